import { InputError, isRecord, quote } from "@aeon/core";
import { XRT_MODES } from "../../facts/modes.ts";
import type { ProtocolVersion } from "../../facts/service.ts";
import { wireTime } from "../../facts/time.ts";
import { parseUtc } from "../input.ts";
import type { WireFields } from "../wire-fields.ts";
import { inVersion2Units } from "./cadence.ts";
import { exposureOf } from "./exposure.ts";
import type { ParsedRequest } from "./request.ts";
import { VERSION1_NAMES } from "./version1-names.ts";

/** Version 2 wants a cadence even for one visit, where it means nothing. */
const CADENCE_OF_ONE_VISIT = "1 day";

function forVersion2(request: ParsedRequest, now: Date): WireFields {
  const { obs_n: _kind, slew_in_place: _slew, grb_triggertime: trigger, ...rest } = request;
  const split = exposureOf(request);
  return {
    ...{ uvot_just: "", proposal: false, tiling: false },
    ...{ debug: false, validate_only: false, quiet: true },
    ...rest,
    grb_triggertime: trigger && wireTime(parseUtc(trigger, now)).replace(" ", "T"),
    exposure: split?.totalS,
    exp_time_per_visit: split?.perVisitS,
    monitoring_freq: inVersion2Units(request.monitoring_freq ?? CADENCE_OF_ONE_VISIT),
    xrt_mode: XRT_MODES[request.xrt_mode],
  };
}

function forVersion1(request: ParsedRequest, now: Date): WireFields {
  const { target_name, target_type, grb_triggertime: trigger, ...rest } = request;
  const split = exposureOf(request);
  const isSeries = request.num_of_visits > 1;
  return {
    source_name: target_name,
    source_type: target_type,
    ...{ poserr: 0, quiet: false },
    ...rest,
    grb_triggertime: trigger && wireTime(parseUtc(trigger, now)),
    exposure: split?.totalS,
    exp_time_per_visit: isSeries ? split?.perVisitS : request.exp_time_per_visit,
    obs_n: isSeries ? "multiple" : "single",
  };
}

/** A request as a version takes it, with the defaults that its official client sends. */
export function spellOut(request: ParsedRequest, version: ProtocolVersion, now: Date): WireFields {
  return (version === "2" ? forVersion2 : forVersion1)(request, now);
}

function plainValue(key: string, value: unknown): WireFields[string] {
  if (value instanceof Date) return wireTime(parseUtc(value));
  if (value === null || value === undefined) return undefined;
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
    return value;
  }
  throw new InputError(`${quote(key)} holds ${quote(value)}, which a TOO request cannot carry.`);
}

/** A body as it is, but for the two names that the versions spell differently. */
export function asGiven(body: unknown, version: ProtocolVersion): WireFields {
  if (!isRecord(body)) throw new InputError(`A TOO request is an object, not ${quote(body)}.`);
  const pairs = Object.entries(VERSION1_NAMES);
  const names = new Map<string, string>(version === "2" ? pairs.map(([a, b]) => [b, a]) : pairs);
  return Object.fromEntries(
    Object.entries(body).map(([key, value]) => [names.get(key) ?? key, plainValue(key, value)]),
  );
}
