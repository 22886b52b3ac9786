import {
  formatDec,
  formatRa,
  InputError,
  InvalidRequestError,
  type Issue,
  isRecord,
  parseDec,
  parseRa,
  type QueryParameters,
  type Target,
} from "@aeon/core";
import { decField, inspect, numeric, parsedBy, raField } from "@aeon/core/schema";
import * as z from "zod";
import { type CondorFilter, FILTERS, SERVICE, TRANSFER_STATUSES } from "./facts.ts";
import { type CondorTime, readTimeUs, timeParameter } from "./request-times.ts";

/** The server's own default of 5 would make a long list very slow. */
const PAGE_SIZE = 100;

const text = z.string().min(1).max(1000);
const index = numeric(z.int().min(0));
const telescopeId = numeric(z.int().min(0).max(5));

/** Condor's documentation prints these names with typographic apostrophes. */
const filter = z.preprocess(
  (name: CondorFilter) => (typeof name === "string" ? name.replace(/[’′]/, "'") : name),
  z.enum(FILTERS),
);

function positionOf(target: Target): { ra: number; dec: number } {
  if (isRecord(target) && target.kind === "sidereal") {
    return { ra: parseRa(target.raDeg), dec: parseDec(target.decDeg) };
  }
  throw new InputError("A cone search needs a sidereal target, which has a fixed position.");
}

const rawFields = {
  /** The kind of frame, such as `science`. */
  camera_frame_type: text,
  /** The filter, as the wheel names it. */
  filter_wheel_name: text,
  /** The observing program's first comment. */
  program_comment_1: text,
  /** The observing program's second comment. */
  program_comment_2: text,
  /** The observing program's third comment. */
  program_comment_3: text,
  /** The kind of observation, as the program names it. */
  program_observation_type: text,
  /** The id of the observing program. */
  program_program_id: z.union([text, z.int()]),
  /** The name of the observing program. */
  program_program_name: text,
  /** The user who owns the observing program. */
  program_program_user: text,
  /** The target's name in the observing program. */
  program_target_name: text,
  /** When the exposure began, as a Unix time in microseconds. */
  system_exposure_start_timestamp_microsecond: index,
  /** How far the transfer of the file has come. */
  system_file_transfer_status: text,
  /** How far the transfer of the preview has come. */
  system_preview_transfer_status: text,
  /** The telescope's number, as the record holds it. */
  system_telescope_id: telescopeId,
  /** The state of the astrometric solution, as the record holds it. */
  system_wcs_status: text,
};

const time = parsedBy("time", (given: CondorTime) => readTimeUs(given));

const querySchema = z
  .strictObject({
    /** The number of an array. */
    array_id: index,
    /** The number of an element of the array. */
    element_id: index,
    /** The number of a telescope of the array. */
    telescope_id: telescopeId,
    /** The filter's name, such as `g'`. */
    filter,
    /** How far the transfer of the file has come. */
    file_transfer_status: z.enum(TRANSFER_STATUSES),
    /** The three of `file_transfer_status`; Condor's pipeline also sets `calibrated` and `uncalibrated`. */
    wcs_status: text,
    /** The earliest time of exposure. */
    min_datetime: time,
    /** The latest time of exposure. */
    max_datetime: time,
    /** Which exposures come first. */
    ordering: z.enum(["newest", "oldest"]),
    /** Degrees, or sexagesimal hours. */
    ra: raField(),
    /** Declination in degrees, decimal or sexagesimal. */
    dec: decField(),
    /** In place of `ra` and `dec`. */
    target: parsedBy("target", positionOf),
    /** The cone's radius. */
    delta_deg: numeric(z.number().positive().max(180)),
    /** Exposures in each page. It does not end the list. Default 100. */
    limit: numeric(z.int().min(1)),
    /** Exposures to skip. */
    offset: index,
    ...rawFields,
  })
  .partial();

/** Which exposures, under Condor's names. Raw database fields match by equality. */
export type ExposureQuery = z.input<typeof querySchema>;

function fault(code: string, key: string, message: string): Issue {
  return { severity: "error", code, path: [key], message };
}

/** The server ignores a cone that lacks a part, and would answer with the whole sky. */
function coneIssues(query: Record<string, unknown>): Issue[] {
  const given = ["target", "ra", "dec", "delta_deg"].filter((key) => query[key] !== undefined);
  const byTarget = given.includes("target");
  if (byTarget && (given.includes("ra") || given.includes("dec"))) {
    return [fault("exclusive", "target", "Give either target, or ra and dec.")];
  }
  const needed = given.length === 0 ? [] : byTarget ? ["delta_deg"] : ["ra", "dec", "delta_deg"];
  const reason = `Condor would ignore ${given.join(" and ")} without it.`;
  return needed
    .filter((key) => !given.includes(key))
    .map((key) => fault("partial-cone", key, `${key} is missing. ${reason}`));
}

/**
 * Checks a query and puts it in Condor's forms.
 * @throws InvalidRequestError with every problem.
 */
export function toParameters(query: ExposureQuery): QueryParameters {
  const inspection = inspect(querySchema, query);
  const issues = [...inspection.issues, ...(isRecord(query) ? coneIssues(query) : [])];
  const { min_datetime: fromUs, max_datetime: toUs } = inspection.value ?? {};
  if (fromUs !== undefined && toUs !== undefined && toUs < fromUs) {
    issues.push(fault("time-order", "max_datetime", "max_datetime is before min_datetime."));
  }
  if (!inspection.ok || issues.length > 0)
    throw new InvalidRequestError(issues, { service: SERVICE });

  const {
    target,
    ra = target?.ra,
    dec = target?.dec,
    limit = PAGE_SIZE,
    ...rest
  } = inspection.value;
  return {
    ...rest,
    limit,
    ra: ra === undefined ? ra : formatRa(ra, { decimals: 0 }),
    dec: dec === undefined ? dec : formatDec(dec, { decimals: 0 }),
    min_datetime: fromUs === undefined ? fromUs : timeParameter(fromUs),
    max_datetime: toUs === undefined ? toUs : timeParameter(toUs),
  };
}
