/**
 * The `aeon spice` commands.
 * @module @aeon/spice/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { spice } from "../spice.ts";
import { fetchCommand, kernelsCommand } from "./catalogue.ts";
import { bodyCommand, stateCommand, timeCommand } from "./compute.ts";
import { briefCommand, commentsCommand } from "./inspect.ts";
import { probe } from "./probe.ts";

/** What `@aeon/spice` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { spice: () => spice() },
  probes: { spice: probe },
  commands: {
    spice: [
      stateCommand,
      bodyCommand,
      timeCommand,
      briefCommand,
      commentsCommand,
      kernelsCommand,
      fetchCommand,
    ],
  },
};
