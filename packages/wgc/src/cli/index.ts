/**
 * The `aeon wgc` commands.
 * @module @aeon/wgc/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { wgc } from "../wgc.ts";
import { calculationCommands } from "./calculations.ts";
import { catalogueCommands } from "./catalogue.ts";
import { probe } from "./probe.ts";
import { stateCommand } from "./state.ts";

/** What `@aeon/wgc` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { wgc: ({ env }) => wgc({ env }) },
  probes: { wgc: probe },
  commands: { wgc: [...calculationCommands, stateCommand, ...catalogueCommands] },
};
