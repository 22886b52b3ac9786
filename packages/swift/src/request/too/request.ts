import {
  InputError,
  quote,
  suggestChoice,
  type Target,
  type TimeInput,
  UnsupportedError,
} from "@aeon/core";
import { decField, numeric, parsedBy, raField } from "@aeon/core/schema";
import * as z from "zod";
import { FILTER_OF_THE_DAY, XRT_MODE_NAMES, type XrtMode, xrtModeName } from "../../facts/modes.ts";
import { SERVICE } from "../../facts/service.ts";
import { parseUtc } from "../input.ts";
import { parseUvotMode } from "../uvot-mode.ts";
import { parseCadence } from "./cadence.ts";

const LONGEST_TEXT = 20_000;
const TILINGS = ["4", "7", "19", "37", "Other"] as const;

/** Text is trimmed before it gets here, and blank text counts as absent. */
const text = z.string().max(LONGEST_TEXT);
const seconds = numeric(z.int().min(1));

/** Text, of which people write some as a bare number. */
const figure = z.preprocess(
  (value: string | number) => (Number.isFinite(value) ? `${value}` : value),
  text,
);

const countRate = figure.refine((rate) => !(Number(rate) < 0), {
  error: "A count rate cannot be negative.",
  params: { code: "range" },
});

function parseXrtMode(input: XrtMode | number): XrtMode {
  const name = xrtModeName(input);
  if (name) return name;
  throw new InputError(
    `${quote(input)} is not an XRT mode. ${suggestChoice(input, XRT_MODE_NAMES)}`,
  );
}

/** Words are left to the planners, but what starts as a code must be one. */
function parseUvotWish(input: number | string): string {
  const isWords = typeof input === "string" && !/^\s*(0x|-?\d+\s*$)/i.test(input);
  return isWords && input.length <= LONGEST_TEXT ? input.trim() : parseUvotMode(input);
}

export const tooRequest = z.strictObject({
  /** Must be the client's own user, which is also the default. */
  username: text.optional(),
  /** Version 1.2's `source_name` is read too. */
  target_name: figure,
  /** Free text, such as `AGN`. Version 1.2's `source_type` is read too. */
  target_type: text,
  /** J2000: degrees, or sexagesimal hours. */
  ra: raField(),
  /** J2000: degrees, decimal or sexagesimal. */
  dec: decField(),
  /** Error of the position in arcminutes, at 90 % confidence. */
  poserr: numeric(z.number().min(0)).optional(),
  /** The instrument that matters most. Default `XRT`. */
  instrument: z.enum(["XRT", "UVOT", "BAT"]).default("XRT"),
  /** What is to be measured. */
  obs_type: z.enum(["Spectroscopy", "Light Curve", "Position", "Timing"]),
  /** 0 at once, 1 within 4 h, 2 within 24 h, 3 (default) within a week, 4 within a month. */
  urgency: numeric(z.int().min(0).max(4)).default(3),

  /** Counts as a brightness only with `opt_filt`. */
  opt_mag: figure.optional(),
  /** The filter in which `opt_mag` holds. */
  opt_filt: text.optional(),
  /** Counts per second. */
  xrt_countrate: countRate.optional(),
  /** Counts per second. */
  bat_countrate: countRate.optional(),
  /** The brightness in any other terms. */
  other_brightness: figure.optional(),

  /** In UTC. Needed, with `grb_detector`, where `target_type` is `GRB`. */
  grb_triggertime: parsedBy("time", (time: TimeInput) => parseUtc(time) && time).optional(),
  /** The mission or instrument that detected the burst. */
  grb_detector: text.optional(),

  /** What the observation is to achieve, in brief. */
  immediate_objective: text,
  /** The scientific case. */
  science_just: text,
  /** Seconds over all visits. Default: `exp_time_per_visit` × `num_of_visits`. */
  exposure: seconds.optional(),
  /** Why it needs this exposure. */
  exp_time_just: text,
  /** Seconds. Default: an equal share of `exposure`. */
  exp_time_per_visit: seconds.optional(),
  /** How many visits to make. Default 1. */
  num_of_visits: numeric(z.int().min(1)).default(1),
  /** Such as `2 days`. Needed for more than one visit. */
  monitoring_freq: parsedBy("cadence", parseCadence).optional(),
  /** Version 1.2 sends it, and it follows from `num_of_visits`. */
  obs_n: z.enum(["single", "multiple"]).optional(),

  /** Whether this triggers a Guest Investigator program. */
  proposal: z.boolean().optional(),
  /** The id of the Guest Investigator program. */
  proposal_id: figure.optional(),
  /** That program's principal investigator. */
  proposal_pi: text.optional(),
  /** Why the program's criteria for a trigger are met. */
  proposal_trigger_just: text.optional(),

  /** `PC` (default), `WT` or `Auto`, or their numbers 7, 6 and 0. */
  xrt_mode: parsedBy("xrt-mode", parseXrtMode).default("PC"),
  /** A code or words. Any but the default, `0x9999`, needs `uvot_just`. */
  uvot_mode: parsedBy("uvot-mode", parseUvotWish).default(FILTER_OF_THE_DAY),
  /** Why it needs this UVOT mode. */
  uvot_just: text.optional(),
  /** A second slew that centres the target, as for a grism. Version 1.2 only. */
  slew_in_place: z.boolean().optional(),

  /** Whether to cover the error region with several pointings. */
  tiling: z.boolean().optional(),
  /** Default: the planners choose from `poserr`. */
  number_of_tiles: z
    .preprocess(
      (tiles: 4 | 7 | 19 | 37 | (typeof TILINGS)[number]) =>
        typeof tiles === "number" ? `${tiles}` : tiles,
      z.enum(TILINGS),
    )
    .optional(),
  /** Seconds. */
  exposure_time_per_tile: seconds.optional(),
  /** Why it needs tiling. */
  tiling_justification: text.optional(),

  /** Goes through the motions, with a TOO id and an e-mail, but files nothing. */
  debug: z.boolean().optional(),
  /** Has the service check the request, and file nothing. */
  validate_only: z.boolean().optional(),
  /** Default: true in version 2, false in version 1.2. */
  quiet: z.boolean().optional(),
});

/** A target-of-opportunity request, in the field names of version 2. It serves both versions. */
export type TooRequest = z.input<typeof tooRequest>;

export type ParsedRequest = z.output<typeof tooRequest>;

/**
 * The fields of a request that name any facility's target: `{ ...tooTarget(target), … }`.
 * @throws UnsupportedError for a target on an orbit.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { tooTarget } from "@aeon/swift";
 *
 * console.log(tooTarget(siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" })));
 * ```
 */
export function tooTarget(target: Target): Pick<TooRequest, "target_name" | "ra" | "dec"> {
  if (target.kind === "sidereal") {
    return { target_name: target.name, ra: target.raDeg, dec: target.decDeg };
  }
  throw new UnsupportedError(
    `${quote(target.name)} is on an orbit, and Swift takes a fixed position.`,
    {
      service: SERVICE,
    },
  );
}
