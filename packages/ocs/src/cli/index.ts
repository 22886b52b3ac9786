/**
 * The `aeon ocs` commands, and the parts from which an observatory builds its own plugin.
 * @module @aeon/ocs/cli
 */
import { ConfigurationError } from "@aeon/core";
import type { Command, Plugin } from "@aeon/core/cli";
import { ocs } from "../ocs.ts";
import { accountCommands } from "./accounts.ts";
import { againCommands } from "./again.ts";
import { generateCommand } from "./generate.ts";
import { networkCommands } from "./network.ts";
import { offlineCommands } from "./offline.ts";
import { planningCommands } from "./planning.ts";
import { portalProbe } from "./probe.ts";
import { recordCommands } from "./records.ts";
import { portalRequestFiles } from "./request-files.ts";
import { type FacilityFactory, setUpFacility } from "./setup.ts";

export { filterOptions, gather, givenFilters, limitOption } from "./filters.ts";
export { type FacilityFactory, portalProbe, portalRequestFiles, setUpFacility };

/** The commands that every portal has, for the facility that `create` makes. */
export function portalCommands(create: FacilityFactory): Command[] {
  const families = [
    offlineCommands,
    accountCommands,
    recordCommands,
    againCommands,
    planningCommands,
    networkCommands,
  ];
  return families.flatMap((commands) => commands(create));
}

const NO_INSTRUMENTS = { date: "", instruments: {} };

/** A portal that Aeon knows nothing about, at `AEON_OCS_API_ROOT`. */
const anyPortal: FacilityFactory = (options) =>
  ocs({ id: "ocs", name: "Observatory Control System", catalogue: NO_INSTRUMENTS }, options);

/** What `@aeon/ocs` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: {
    async ocs(context, setup) {
      const facility = await setUpFacility(anyPortal, context, setup);
      if (facility.catalogue !== NO_INSTRUMENTS) return facility;
      const check = (): never => {
        throw new ConfigurationError(
          "The instruments of this portal are not known. Give --instruments FILE, or set AEON_OCS_API_ROOT and run `aeon ocs instruments --refresh`.",
        );
      };
      return { ...facility, requests: { ...facility.requests, check } };
    },
  },
  probes: { ocs: portalProbe(anyPortal, { needs: ["API_ROOT"] }) },
  requestFiles: { ocs: portalRequestFiles(anyPortal) },
  commands: { ocs: [generateCommand, ...portalCommands(anyPortal)] },
};
