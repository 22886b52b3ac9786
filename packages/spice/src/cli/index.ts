/**
 * The `aeon spice` commands.
 * @module @aeon/spice/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { spice } from "../spice.ts";
import { fetchCommand, kernelsCommand } from "./catalogue.ts";
import { clockCommand } from "./clock.ts";
import { bodyCommand, timeCommand } from "./compute.ts";
import { framesCommand, rotationCommand } from "./frames.ts";
import { briefCommand, commentsCommand } from "./inspect.ts";
import { probe } from "./probe.ts";
import { stateCommand } from "./state.ts";

/** What `@aeon/spice` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { spice: () => spice() },
  probes: { spice: probe },
  commands: {
    spice: [
      stateCommand,
      rotationCommand,
      framesCommand,
      bodyCommand,
      timeCommand,
      clockCommand,
      briefCommand,
      commentsCommand,
      kernelsCommand,
      fetchCommand,
    ],
  },
};
