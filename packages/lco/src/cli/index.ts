/**
 * The `aeon lco` commands.
 * @module @aeon/lco/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { portalCommands, setUpFacility } from "@aeon/ocs/cli";
import { lco } from "../lco.ts";

/** What `@aeon/lco` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { lco: (context, setup) => setUpFacility(lco, context, setup) },
  commands: { lco: portalCommands(lco) },
};
