import type { CallOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import { calendarOf } from "@aeon/core/time";
import * as z from "zod";
import { type Calendar, dayText } from "../facts/calendar.ts";
import { clock, dayFields, type LocalTime, localTime, measure, zoneH } from "../reply/values.ts";
import { DST_YEARS, TOO_EARLY_FOR_DST, yearField, zoneFields } from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";

const seasonsQuery = z
  .strictObject({
    /** The year, such as 2026. */
    year: yearField([1700, 2100]),
    ...zoneFields,
  })
  .refine(({ year, dst }) => !dst || year >= DST_YEARS[0], TOO_EARLY_FOR_DST);

/** A `year`. `tz` (hours east) and `dst` (US daylight saving) bear on `local` alone. */
export type SeasonsQuery = z.input<typeof seasonsQuery>;

/** An equinox, a solstice, or an end of the Earth's orbit. */
export interface Season extends LocalTime {
  /** Which event it is. */
  event: "Equinox" | "Solstice" | "Perihelion" | "Aphelion" | (string & {});
}

const seasonsReply = z.object({
  tz: zoneH,
  data: z.array(z.looseObject({ ...dayFields, phenom: z.string(), time: clock })),
});

export async function seasons(
  ask: Ask,
  query: SeasonsQuery,
  options?: CallOptions,
): Promise<Season[]> {
  const { dst, ...sent } = parseInput(seasonsQuery, query, SERVICE);
  const { tz, data } = await ask(
    "seasons",
    { ...sent, dst: dst || undefined },
    seasonsReply,
    options,
  );
  return data.map(({ year, month, day, phenom, time, ...rest }) => ({
    ...rest,
    event: phenom,
    ...localTime({ year, month, day }, time, tz),
  }));
}

/** The day on which US daylight saving time starts or ends. */
export interface ClockChange {
  /** In USNO's words. */
  event: string;
  /** `2026-03-08`. */
  date: string;
}

const changesReply = z.object({
  data: z.array(z.looseObject({ ...dayFields, event: z.string() })),
});

export async function daylightSaving(
  ask: Ask,
  query: { year: number },
  options?: CallOptions,
): Promise<ClockChange[]> {
  const sent = parseInput(z.strictObject({ year: yearField(DST_YEARS) }), query, SERVICE);
  const { data } = await ask("daylightsaving", sent, changesReply, options);
  return data.map(({ year, month, day, ...rest }) => ({
    ...rest,
    date: dayText({ year, month, day }),
  }));
}

const observancesQuery = z.discriminatedUnion("religion", [
  z.strictObject({ religion: z.literal("christian"), year: yearField([1583, 9999]) }),
  z.strictObject({ religion: z.literal("jewish"), year: yearField([360, 9999]) }),
  z.strictObject({ religion: z.literal("islamic"), year: yearField([622, 9999]) }),
]);

/** A `religion`, and a `year` of the civil calendar. */
export interface ObservancesQuery {
  /** Whose observances to list. */
  religion: "christian" | "jewish" | "islamic";
  /** The year, such as 2026. */
  year: number;
}

/** A religious feast or fast. */
export interface Observance {
  /** USNO's name for it. */
  name: string;
  /** `2026-04-05`, in `calendar`. */
  date: string;
  /** The calendar in which the date is written. */
  calendar: Calendar;
  /** The year of the Jewish or Islamic calendar. Null for Christian observances. */
  religiousYear: number | null;
}

const observancesReply = z.object({
  data: z.array(
    z.looseObject({
      ...dayFields,
      observance: z.string(),
      jewishyear: measure(),
      islamicyear: measure(),
    }),
  ),
});

export async function observances(
  ask: Ask,
  query: ObservancesQuery,
  options?: CallOptions,
): Promise<Observance[]> {
  const { religion, ...sent } = parseInput(observancesQuery, query, SERVICE);
  const { data } = await ask(`observances/${religion}`, sent, observancesReply, options);
  return data.map(({ year, month, day, observance, jewishyear, islamicyear, ...rest }) => ({
    ...rest,
    name: observance,
    date: dayText({ year, month, day }),
    calendar: calendarOf({ year, month, day }),
    religiousYear: jewishyear ?? islamicyear,
  }));
}
