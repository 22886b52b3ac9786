/**
 * Sesame for `aeon resolve` and `--target`.
 * @module @aeon/sesame/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { sesame } from "../sesame.ts";
import { probe } from "./probe.ts";

/** What `@aeon/sesame` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { sesame: ({ env }) => sesame({ env }) },
  probes: { sesame: probe },
};
