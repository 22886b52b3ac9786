/**
 * The `aeon ssc` commands.
 * @module @aeon/ssc/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { ssc } from "../ssc.ts";
import { conjunctions } from "./conjunctions.ts";
import { graphs, kml } from "./files.ts";
import { example, observatories, stations, wadl } from "./lists.ts";
import { locations } from "./locations.ts";
import { probe } from "./probe.ts";

/** What `@aeon/ssc` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { ssc: ({ env }) => ssc({ env }) },
  probes: { ssc: probe },
  commands: { ssc: [locations, conjunctions, graphs, kml, observatories, stations, example, wadl] },
};
