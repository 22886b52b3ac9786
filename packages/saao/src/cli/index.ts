/**
 * The `aeon saao` commands.
 * @module @aeon/saao/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { portalCommands, portalProbe, portalRequestFiles, setUpFacility } from "@aeon/ocs/cli";
import { saao } from "../saao.ts";

/** What `@aeon/saao` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { saao: (context, setup) => setUpFacility(saao, context, setup) },
  probes: { saao: portalProbe(saao) },
  requestFiles: { saao: portalRequestFiles(saao) },
  commands: { saao: portalCommands(saao) },
};
