import {
  type CallOptions,
  type CheckOptions,
  InvalidRequestError,
  isRecord,
  pathSegment,
} from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { prepareBody } from "../check/check.ts";
import { issuesFromTree } from "../reply/error-tree.ts";
import {
  type IppRange,
  type RequestAirmass,
  readAirmass,
  readIppRanges,
} from "../reply/planning.ts";
import type { OcsConfiguration } from "../request/configuration.ts";
import type { OcsRequest, RequestGroup } from "../request/group.ts";
import type { DitherBody, MosaicBody } from "../request/patterns.ts";
import { spellOut } from "../request/wire.ts";
import type { Connection } from "./connection.ts";

/** What the portal works out for a request. Nothing is submitted. */
export interface PlanningCalls {
  /** @throws InvalidRequestError if the group is not valid. */
  maxAllowableIpp(group: RequestGroup, options?: CheckOptions & CallOptions): Promise<IppRange[]>;
  /** Turns the `cadence` of a group's only request into one request for each visible window. */
  expandCadence(group: RequestGroup, options?: CheckOptions & CallOptions): Promise<RequestGroup>;
  /** Repeats a configuration's exposures at each offset of a pattern. */
  expandDither(dither: DitherBody, options?: CallOptions): Promise<OcsConfiguration>;
  /** Repeats a request's only configuration at each pointing of a pattern. */
  expandMosaic(mosaic: MosaicBody, options?: CheckOptions & CallOptions): Promise<OcsRequest>;
  /** For the id of a submitted request, or for one that is not submitted, which needs no token. */
  airmass(
    request: number | string | OcsRequest,
    options?: CheckOptions & CallOptions,
  ): Promise<RequestAirmass>;
}

const PATTERN_KEYS = [
  "pattern",
  "num_points",
  "point_spacing",
  "line_spacing",
  "orientation",
  "num_rows",
  "num_columns",
  "center",
];

/** The portal would drop a misspelt key without a word, and expand another pattern. */
function refuseUnknownKeys(body: object, keys: string[], service: string): void {
  const shape = Object.fromEntries(keys.map((key) => [key, z.unknown().optional()]));
  parseInput(z.strictObject(shape), body, service);
}

/** A request that stands alone, with Aeon's shorthand spelt out. */
function spellOutRequest<Request>(request: Request, now: Date): Request {
  return (spellOut({ requests: [request] }, now) as { requests: [Request] }).requests[0];
}

const anyObject = (): z.ZodType<Record<string, unknown>> => z.record(z.string(), z.unknown());

export function planningCalls({ transport, requireToken, read }: Connection): PlanningCalls {
  const { service } = transport;
  const refusal = (tree: unknown): InvalidRequestError =>
    new InvalidRequestError(issuesFromTree(tree), { service });

  /** The portal has checked what it returns, and its lists are all that the shape is known by. */
  async function expand<Body>(
    path: string,
    json: unknown,
    list: keyof Body & string,
    signal?: AbortSignal,
  ): Promise<Body> {
    requireToken();
    return (await read(z.looseObject({ [list]: z.array(anyObject()) }), {
      path,
      json,
      signal,
    })) as Body;
  }

  return {
    async maxAllowableIpp(group, { now = new Date(), signal } = {}) {
      requireToken();
      const json = prepareBody(group, now);
      const path = "requestgroups/max_allowable_ipp/";
      const reply = await read(anyObject(), { path, json, signal });
      if (reply.errors) throw refusal(reply.errors);
      return readIppRanges(reply, service);
    },

    expandCadence: async (group, { now = new Date(), signal } = {}) =>
      expand<RequestGroup>("requestgroups/cadence/", prepareBody(group, now), "requests", signal),

    async expandDither(dither, { signal } = {}) {
      refuseUnknownKeys(dither, ["configuration", ...PATTERN_KEYS], service);
      const { configurations } = spellOutRequest(
        { configurations: [dither.configuration] },
        new Date(),
      );
      const json = { ...dither, configuration: configurations[0] };
      return expand<OcsConfiguration>("configurations/dither/", json, "instrument_configs", signal);
    },

    async expandMosaic(mosaic, { now = new Date(), signal } = {}) {
      const overlaps = ["point_overlap_percent", "line_overlap_percent"];
      refuseUnknownKeys(mosaic, ["request", ...PATTERN_KEYS, ...overlaps], service);
      const json = { ...mosaic, request: spellOutRequest(mosaic.request, now) };
      return expand<OcsRequest>("requests/mosaic/", json, "configurations", signal);
    },

    async airmass(request, { now = new Date(), signal } = {}) {
      const submitted = !isRecord(request);
      if (submitted) requireToken();
      const call = submitted
        ? { path: `requests/${pathSegment(request)}/airmass/` }
        : { path: "airmass/", json: spellOutRequest(request, now) };
      const reply = await read(anyObject(), { ...call, signal });
      // An invalid request gets its tree of errors under HTTP 200.
      if (!submitted && !reply.airmass_data) throw refusal(reply);
      return readAirmass(reply, service);
    },
  };
}
