import type { CommandContext, RequestFiles, Wishes } from "@aeon/core/cli";
import type { Drafting } from "../calls/drafting.ts";
import { combineGroups, starterRequest } from "../check/build/starter.ts";
import type { OcsFacility } from "../ocs.ts";
import type { RequestGroup } from "../request/group.ts";
import { requestJsonSchema } from "../request/json-schema.ts";
import { type FacilityFactory, setUpFacility } from "./setup.ts";

/** A facility that `ocs` did not make may lack the starter that knows its ways. */
type Portal = OcsFacility & Partial<Drafting>;

const HEEDED = [
  "target",
  "filters",
  "exposureTimesS",
  "exposureCount",
  "window",
  "windows",
  "proposal",
  "maxAirmass",
] as const;

/**
 * What `aeon schema` and `aeon init` write for the facility that `create` makes.
 * @param alsoHeeds - The wishes that the observatory's `tailor` adds.
 */
export function portalRequestFiles(
  create: FacilityFactory,
  alsoHeeds: readonly (keyof Wishes)[] = [],
): RequestFiles {
  // Each target of a list asks for a starter, and the instruments are read once for all.
  const ofRun = new WeakMap<CommandContext["env"], Portal>();
  return {
    schema: async (context, setup) =>
      requestJsonSchema((await setUpFacility(create, context, setup)).catalogue),
    async starter(instrument, context, setup, wishes) {
      const { env, now, warn: onWarning } = context;
      const facility: Portal = ofRun.get(env) ?? (await setUpFacility(create, context, setup));
      ofRun.set(env, facility);
      return (
        facility.starter?.(instrument, wishes, { now, onWarning }) ??
        starterRequest(facility.catalogue, instrument, now, { wishes, onWarning })
      );
    },
    heeds: [...HEEDED, ...alsoHeeds],
    combine([first, ...others]) {
      return combineGroups(first as RequestGroup, others as RequestGroup[]);
    },
  };
}
