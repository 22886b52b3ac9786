/**
 * The `aeon neofixer` commands.
 * @module @aeon/neofixer/cli
 */
import type { Plugin } from "@aeon/core/cli";
import {
  client,
  designationCommand,
  ephemCommand,
  followCommand,
  obsCommand,
  orbitCommand,
  reportCommand,
  uncertCommand,
} from "./objects.ts";
import { probe } from "./probe.ts";
import { targetsCommand } from "./targets.ts";

/** What `@aeon/neofixer` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { neofixer: client },
  probes: { neofixer: probe },
  commands: {
    neofixer: [
      targetsCommand,
      orbitCommand,
      ephemCommand,
      obsCommand,
      uncertCommand,
      reportCommand,
      followCommand,
      designationCommand,
    ],
  },
};
