/**
 * The `aeon lco`, `aeon soar` and `aeon blanco` commands.
 * @module @aeon/lco/cli
 */
import type { Command, Plugin } from "@aeon/core/cli";
import {
  type FacilityFactory,
  portalCommands,
  portalRequestFiles,
  setUpFacility,
} from "@aeon/ocs/cli";
import { blanco, type LcoFacility, lco, soar } from "../lco.ts";
import { archiveCommands } from "./archive.ts";
import { exposureCommand } from "./exposure.ts";
import { frameCommands } from "./frames.ts";
import { probes } from "./probes.ts";
import { weatherCommand } from "./weather.ts";

const commandsOf = (create: FacilityFactory<LcoFacility>): Command[] =>
  [portalCommands, frameCommands, archiveCommands].flatMap((commands) => commands(create));

/** What `@aeon/lco` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: {
    lco: (context, setup) => setUpFacility(lco, context, setup),
    soar: (context, setup) => setUpFacility(soar, context, setup),
    blanco: (context, setup) => setUpFacility(blanco, context, setup),
  },
  probes,
  requestFiles: {
    lco: portalRequestFiles(lco, ["snr", "magnitudes", "moon"]),
    soar: portalRequestFiles(soar),
    blanco: portalRequestFiles(blanco),
  },
  commands: {
    lco: [...commandsOf(lco), exposureCommand, weatherCommand],
    soar: commandsOf(soar),
    blanco: commandsOf(blanco),
  },
};
