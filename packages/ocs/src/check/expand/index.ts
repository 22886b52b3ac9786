import type { CheckOptions } from "@aeon/core";
import type { OcsConfiguration } from "../../request/configuration.ts";
import type { OcsRequest, RequestGroup } from "../../request/group.ts";
import type { DitherBody, MosaicBody } from "../../request/patterns.ts";
import type { OcsCheckOptions } from "../check.ts";
import type { Observatory } from "../observatory.ts";
import { type CadenceExpansion, expandCadence } from "./cadence.ts";
import { expandDither } from "./dither.ts";
import { expandMosaic } from "./mosaic.ts";

/** What the portal's cadence, dither and mosaic endpoints do, offline. Defaults stay unwritten. */
export interface Expansions {
  /**
   * Turns a group's one request with a `cadence` into a request for each window.
   * @throws InvalidRequestError, also if it can run in none.
   */
  cadence(group: RequestGroup, options?: OcsCheckOptions): CadenceExpansion;
  /**
   * Repeats a configuration's exposures at each offset of a pattern.
   * @throws InvalidRequestError
   */
  dither(
    dither: DitherBody,
    options?: Pick<CheckOptions, "strict" | "allowUnknown">,
  ): OcsConfiguration;
  /**
   * Repeats a request's one configuration at each point of a pattern.
   * @throws InvalidRequestError
   */
  mosaic(
    mosaic: MosaicBody,
    options?: Pick<CheckOptions, "now" | "strict" | "allowUnknown">,
  ): OcsRequest;
}

export function createExpansions(observatory: Observatory): Expansions {
  return {
    cadence: (group, options) => expandCadence(group, observatory, options),
    dither: (dither, options) => expandDither(dither, observatory, options),
    mosaic: (mosaic, options) => expandMosaic(mosaic, observatory, options),
  };
}
