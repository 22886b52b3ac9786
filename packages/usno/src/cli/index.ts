/**
 * The `aeon usno` commands.
 * @module @aeon/usno/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { calendarCommands } from "./calendar.ts";
import { probe } from "./probe.ts";
import { client } from "./shared.ts";
import { skyCommands } from "./sky.ts";

/** What `@aeon/usno` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { usno: client },
  probes: { usno: probe },
  commands: { usno: [...skyCommands, ...calendarCommands] },
};
