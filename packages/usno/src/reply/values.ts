/** USNO writes most measurements as text, often with a unit. These schemas read them. */
import { numberFromText, numeric } from "@aeon/core/schema";
import * as z from "zod";
import { type Day, midnightMs } from "../facts/calendar.ts";
import type { Place } from "../request/inputs.ts";

const HOUR_MS = 3_600_000;
const NO_VALUE = /^-*$/;
const CLOCK = /^(\d\d?):([0-5]\d)(?::([0-6]\d(?:\.\d+)?))?\s*(ST|DT)?$/;
const DURATION = /^(?=.)(?:(\d+)h)? *(?:(\d+)m)? *(?:(\d+(?:\.\d+)?)s)?$/;

const blankToNull = (value: unknown): unknown =>
  typeof value === "string" && NO_VALUE.test(value.trim()) ? null : (value ?? null);

/** A number that may be text with a unit, such as `"46%"`. Dashes and blanks are null. */
export function measure(unit = ""): z.ZodType<number | null> {
  return z.preprocess((value) => {
    const text = typeof value === "string" && unit ? value.trim() : "";
    const bare = text.endsWith(unit) && text ? text.slice(0, -unit.length) : value;
    return numberFromText(blankToNull(bare));
  }, z.number().nullable());
}

/** `"2h 32m 22.4s"`, in seconds. */
export const durationS = z.preprocess((value) => {
  const match = typeof value === "string" ? DURATION.exec(value.trim()) : null;
  if (!match) return blankToNull(value);
  const [, hours = 0, minutes = 0, seconds = 0] = match;
  return Math.round(((+hours * 60 + +minutes) * 60 + +seconds) * 1000) / 1000;
}, z.number().nullable());

/** Text in which a blank is null. */
export const label = z.preprocess(blankToNull, z.string().nullable());

/** A time of day, and whether it is marked as daylight time (`DT`), standard (`ST`), or neither. */
export interface Clock {
  seconds: number;
  daylight: boolean | undefined;
}

export const clock = z
  .string()
  .trim()
  .regex(CLOCK, "it is not a time of day.")
  .transform((text): Clock => {
    const [, hour = 0, minute = 0, second = 0, mark] = CLOCK.exec(text) ?? [];
    return {
      seconds: (+hour * 60 + +minute) * 60 + +second,
      daylight: mark ? mark === "DT" : undefined,
    };
  })
  .refine(({ seconds }) => seconds <= 86_400, "The time is past the end of the day.");

export const dayOfMonth = numeric(z.int().min(1).max(31));

export const dayFields = {
  year: numeric(z.int().min(-9999).max(10_000)),
  month: numeric(z.int().min(1).max(12)),
  day: dayOfMonth,
};

export const zoneH = numeric(z.number().min(-24).max(24));

/** GeoJSON has the longitude first. */
export const geometry = z
  .object({ coordinates: z.tuple([z.number(), z.number()], z.unknown()), height: measure("m") })
  .transform(
    ({ coordinates: [longitudeDeg, latitudeDeg], height }): Place => ({
      latitudeDeg,
      longitudeDeg,
      ...(height !== null && { heightM: height }),
    }),
  );

/** An instant, and how it reads on a clock in the zone that was asked for. */
export interface LocalTime {
  /** The instant. */
  time: Date;
  /** ISO 8601 with the zone's offset, daylight saving included: `2024-03-05T06:34-05:00`. */
  local: string;
}

/** The instant of a time of day at Greenwich. */
export function instant(day: Day, { seconds }: Clock): Date {
  return new Date(midnightMs(day) + Math.round(seconds * 1000));
}

/** @param isDst - What to assume of a time that is not marked. */
export function localTime(day: Day, time: Clock, standardH: number, isDst = false): LocalTime {
  const offsetMs = Math.round((standardH + ((time.daylight ?? isDst) ? 1 : 0)) * HOUR_MS);
  const wall = instant(day, time);
  const offset = new Date(Math.abs(offsetMs)).toISOString().slice(11, 16);
  return {
    time: new Date(wall.getTime() - offsetMs),
    local: `${wall.toISOString().slice(0, -8)}${offsetMs < 0 ? "-" : "+"}${offset}`,
  };
}
