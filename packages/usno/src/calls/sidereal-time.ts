import { DAY_MS, type ProgressOptions, type QueryParameters } from "@aeon/core";
import { numeric, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { clockText, dayOf, dayText, midnightMs } from "../facts/calendar.ts";
import { clock, dayFields, geometry, instant, measure } from "../reply/values.ts";
import { dateField, timeField } from "../request/dates.ts";
import { coordsField, coordsText, type Place } from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";

const LAST_YEAR = 2050;
const STEPS_PER_CALL = 9999;
const MOST_STEPS = 1_000_000;
const DAY_US = DAY_MS * 1000;
const UNIT_US = { days: DAY_US, hours: 3600e6, minutes: 60e6, seconds: 1e6 };

const unitField = z
  .enum(["days", "hours", "minutes", "seconds", "day", "hour", "minute", "second"])
  .default("days")
  .transform((unit) => unit.replace(/s?$/, "s") as keyof typeof UNIT_US);

const fieldsSchema = z.strictObject({
  /** The day, such as `2026-08-12`. */
  date: dateField([1800, LAST_YEAR]),
  /** The time of day in UT1, such as `12:30:00`. */
  time: timeField,
  /** The place: latitude and east longitude in degrees, or a site. */
  coords: coordsField,
  /** How many steps to give. Default 1. */
  reps: numeric(z.int().min(1).max(MOST_STEPS)).default(1),
  /** The length of a step, in `intv_unit`. Default 1. */
  intv_mag: numeric(z.int().min(1)).default(1),
  /** The unit of a step. Default `days`. */
  intv_unit: unitField,
});

type Query = z.output<typeof fieldsSchema>;

/** Counts from the first day's midnight, so that microseconds stay exact. */
function momentOf(query: Query, step: number): { dayMs: number; clockUs: number } {
  const { date, time = date.clockUs, intv_mag, intv_unit } = query;
  const elapsedUs = time + step * intv_mag * UNIT_US[intv_unit];
  const clockUs = elapsedUs % DAY_US;
  return { dayMs: midnightMs(date) + (elapsedUs - clockUs) / 1000, clockUs };
}

const querySchema = fieldsSchema.refine(
  (query) => momentOf(query, query.reps - 1).dayMs < Date.UTC(LAST_YEAR + 1),
  {
    path: ["reps"],
    error: `The steps run past ${LAST_YEAR}, the last year that this service covers.`,
    params: { code: "range" },
    when: ({ issues }) => issues.length === 0,
  },
);

/** `reps` steps (default 1) of `intv_mag` times `intv_unit` (default 1 day) from a UT1 time on. */
export type SiderealTimeQuery = z.input<typeof querySchema>;

/** Sidereal times at one instant, in hours. */
export interface SiderealStep {
  /** In UT1. */
  time: Date;
  /** Greenwich mean sidereal time, in hours. */
  greenwichMeanH: number;
  /** Greenwich apparent sidereal time, in hours. */
  greenwichApparentH: number;
  /** Local mean sidereal time, in hours. */
  localMeanH: number;
  /** Local apparent sidereal time, in hours. */
  localApparentH: number;
  /** Apparent less mean sidereal time, in seconds. */
  equationOfEquinoxesS: number | null;
}

/** Sidereal times at one place. */
export interface SiderealTimes {
  /** The place that the reply is for. */
  place: Place;
  /** One for each time, in order. */
  steps: SiderealStep[];
  /** Whether USNO stopped before the last step. */
  truncated: boolean;
}

const hours = clock.transform(({ seconds }) => seconds / 3600);

const stepSchema = z
  .looseObject({
    ...dayFields,
    ut1time: clock,
    gmst: hours,
    gast: hours,
    lmst: hours,
    last: hours,
    eqofeq: measure(),
  })
  .transform(
    ({ year, month, day, ut1time, gmst, gast, lmst, last, eqofeq, ...rest }): SiderealStep => ({
      ...rest,
      time: instant({ year, month, day }, ut1time),
      greenwichMeanH: gmst,
      greenwichApparentH: gast,
      localMeanH: lmst,
      localApparentH: last,
      equationOfEquinoxesS: eqofeq,
    }),
  );

const replySchema = z.object({ geometry, properties: z.object({ data: z.array(stepSchema) }) });

function parametersFrom(query: Query, step: number, reps: number): QueryParameters {
  const { dayMs, clockUs } = momentOf(query, step);
  const { coords, intv_mag, intv_unit } = query;
  const date = dayText(dayOf(new Date(dayMs)));
  return { date, time: clockText(clockUs), coords: coordsText(coords), reps, intv_mag, intv_unit };
}

export async function siderealTime(
  ask: Ask,
  given: SiderealTimeQuery,
  options: ProgressOptions = {},
): Promise<SiderealTimes> {
  const query = parseInput(querySchema, given, SERVICE);
  const steps: SiderealStep[] = [];
  while (true) {
    const reps = Math.min(STEPS_PER_CALL, query.reps - steps.length);
    const sent = parametersFrom(query, steps.length, reps);
    const { geometry: place, properties } = await ask("siderealtime", sent, replySchema, options);
    steps.push(...properties.data.slice(0, reps));
    const done = steps.length;
    options.onProgress?.({ label: "Sidereal times", done, total: query.reps, unit: "steps" });
    const truncated = properties.data.length < reps;
    if (truncated || done === query.reps) return { place, steps, truncated };
  }
}
