import {
  type AngleInput,
  DAY_MS,
  InputError,
  isRecord,
  parseDec,
  parseRa,
  quote,
} from "@aeon/core";
import { encodeFilters, type Filters, type FilterTable } from "@aeon/ocs";

export const aggregateFilters = {
  proposal_id: { type: "text", summary: "of this proposal" },
  site_id: { type: "text", summary: "such as lsc", letterCase: "lower" },
  telescope_id: { type: "text", summary: "such as 1m0a", letterCase: "lower" },
  instrument_id: { type: "text", summary: "one camera, such as fa15" },
  primary_optical_element: { type: "text", summary: "the filter or slit" },
  configuration_type: { type: "text", summary: "such as EXPOSE or SKYFLAT", letterCase: "upper" },
  start: { type: "time", summary: "exposed at or after this" },
  end: { type: "time", summary: "exposed at or before this" },
} as const satisfies FilterTable;

const ORDER_FIELDS = [
  "id",
  "basename",
  "observation_date",
  "exposure_time",
  "target_name",
  "primary_optical_element",
  "configuration_type",
  "proposal_id",
  "instrument_id",
  "reduction_level",
];

export const frameFilters = {
  request_id: { type: "integer", summary: "of this request, which is not the id of its group" },
  observation_id: { type: "integer", summary: "of this observation" },
  ...aggregateFilters,
  dayobs: { type: "text", summary: "of this night, such as 2026-03-22" },
  basename: { type: "text", summary: "the file's name contains this" },
  basename_exact: { type: "text", summary: "the file's name, without its extension" },
  target_name: { type: "text", summary: "the target's name contains this" },
  target_name_exact: { type: "text", summary: "the target's name, in its own case" },
  submitter: { type: "text", summary: "asked for by this user" },
  reduction_level: { type: "integer", summary: "0 for raw, 91 for reduced" },
  exposure_time: { type: "number", summary: "at least this many seconds" },
  include_configuration_type: {
    type: "text",
    summary: "of any such type",
    letterCase: "upper",
    repeatable: true,
  },
  exclude_configuration_type: {
    type: "text",
    summary: "of no such type",
    letterCase: "upper",
    repeatable: true,
  },
  exclude_calibrations: { type: "boolean", summary: "only science frames" },
  public: { type: "boolean", summary: "false keeps only your own proposals" },
  covers: { type: "text", summary: "the footprint holds this: RA,DEC or a WKT shape" },
  intersects: { type: "text", summary: "the footprint touches this: RA,DEC or a WKT shape" },
  include_thumbnails: { type: "boolean", summary: "add links to stored thumbnails" },
  include_related_frames: { type: "boolean", summary: "false leaves related_frames out" },
  ordering: {
    type: "text",
    summary: "such as observation_date or exposure_time; - for descending",
    sorts: { fields: ORDER_FIELDS, tieBreak: "id" },
  },
} as const satisfies FilterTable;

/**
 * A place on the sky: a sidereal target, coordinates in any form, the text `RA,DEC`, or a WKT
 * shape in degrees such as `POLYGON((...))`.
 */
export type SkyRegion =
  | {
      /** Right ascension, in degrees. */
      raDeg: number;
      /** Declination, in degrees. */
      decDeg: number;
    }
  | {
      /** Right ascension, in degrees or sexagesimal hours. */
      ra: AngleInput;
      /** Declination in degrees, decimal or sexagesimal. */
      dec: AngleInput;
    }
  | string;

/** Which frames to list. */
export type FrameFilters = Omit<Filters<typeof frameFilters>, "covers" | "intersects"> & {
  /** Frames whose footprint holds all of this. */
  covers?: SkyRegion | undefined;
  /** Frames whose footprint touches this. */
  intersects?: SkyRegion | undefined;
};

/** Which frames to sum up. Any other filter needs both `start` and `end`. */
export type AggregateFilters = Filters<typeof aggregateFilters>;

const point = (ra: AngleInput, dec: AngleInput): string => `POINT(${parseRa(ra)} ${parseDec(dec)})`;

function toWkt(region: SkyRegion | undefined): string | undefined {
  if (region === undefined) return undefined;
  if (isRecord(region)) {
    return "raDeg" in region ? point(region.raDeg, region.decDeg) : point(region.ra, region.dec);
  }
  const text = String(region).trim();
  if (/^(MULTI)?(POINT|LINESTRING|POLYGON) ?\(/i.test(text)) return text;
  const [ra, dec, ...rest] = text.split(text.includes(",") ? "," : /\s+/);
  if (ra && dec && rest.length === 0) return point(ra, dec);
  throw new InputError(
    `${quote(region)} is not a place on the sky. Write RA,DEC, such as 322.49,12.17 or 21:29:58,+12:10:01.`,
  );
}

export function encodeFrameFilters(filters: FrameFilters): Record<string, string[]> {
  const [covers, intersects] = [filters.covers, filters.intersects].map(toWkt);
  const query = encodeFilters(frameFilters, { ...filters, covers, intersects });
  // People paste a file's name, but the archive keeps the extension apart.
  for (const key of ["basename", "basename_exact"]) {
    const [name] = query[key] ?? [];
    if (name) query[key] = [name.replace(/(?<=.)\.(?:fits(?:\.fz)?|tar\.gz|pdf)$/i, "")];
  }
  return query;
}

const LONGEST_AGGREGATE_MS = 365 * DAY_MS;

export function encodeAggregateFilters(filters: AggregateFilters): Record<string, string[]> {
  const query = encodeFilters(aggregateFilters, filters);
  const spanMs = Date.parse(`${query.end}`) - Date.parse(`${query.start}`);
  if (Object.keys(query).length === 0 || (spanMs >= 0 && spanMs <= LONGEST_AGGREGATE_MS)) {
    return query;
  }
  throw new InputError("A filtered aggregate needs a start and an end, at most 365 days later.");
}
