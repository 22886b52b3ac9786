import type { RequestFiles } from "@aeon/core/cli";
import { starterRequest } from "../check/build/starter.ts";
import { requestJsonSchema } from "../request/json-schema.ts";
import { type FacilityFactory, setUpFacility } from "./setup.ts";

/** What `aeon schema` and `aeon init` write for the facility that `create` makes. */
export function portalRequestFiles(create: FacilityFactory): RequestFiles {
  return {
    schema: async (context, setup) =>
      requestJsonSchema((await setUpFacility(create, context, setup)).catalogue),
    starter: async (instrument, context, setup) =>
      starterRequest(
        (await setUpFacility(create, context, setup)).catalogue,
        instrument,
        context.now,
      ),
  };
}
