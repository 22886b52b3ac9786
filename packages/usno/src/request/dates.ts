import { InputError, quote, type TimeInput } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import {
  calendarDay,
  calendarOf,
  readTime,
  secondsOnScale,
  type TimeReading,
} from "@aeon/core/time";
import type * as z from "zod";
import type { Day } from "../facts/calendar.ts";

/**
 * Any of core's times: `2024-03-05`, `5 March 2024`, `JD 2460374.5`. One with a time of day, such as
 * a `Date`, stands for its day in UTC, and for that time if there is no `time`.
 */
export type DateInput = TimeInput;

/** The years that a service covers. */
export type Years = readonly [first: number, last: number];

/** A day, and the time of day that came with it. */
export interface Moment extends Day {
  clockUs: number;
}

/** What a service makes of a date. */
interface DateOptions {
  era?: "AD" | "BC" | undefined;
  /** Keeps the day of a time in its own zone, in place of the day at Greenwich. */
  isLocal?: boolean;
}

const DAY_MINUTES = 1440;
const DAY_US = 86_400e6;
/** USNO's own form has a year of any length, and means it. */
const SHORT_YEAR = /^\s*\d{1,3}(?=-\d\d?-\d\d?\s*$)/;
/** A `Date` prints so, and in the Gregorian calendar whatever its year. */
const PRINTED_DATE = /T[\d:.]+Z\s*$/;

/** Reads a date in USNO's calendar. */
function readDate(input: DateInput, { era }: DateOptions): TimeReading {
  if (typeof input !== "string") return readTime(input);
  const text = input.replace(SHORT_YEAR, (year) => year.trim().padStart(4, "0"));
  const isoReckoning = PRINTED_DATE.test(text) ? "gregorian" : "mixed";
  return readTime(text, { era, reckoning: "mixed", isoReckoning });
}

/** USNO counts in UT1, for which UTC stands in. The two are within 0.9 s. */
export function readMoment(input: DateInput, options: DateOptions = {}): Moment {
  const reading = readDate(input, options);
  const seconds = secondsOnScale(reading, reading.scale === "UT1" ? "UT1" : "UTC", input);
  const minutes = reading.minutes + (options.isLocal ? (reading.zoneMinutes ?? 0) : 0);
  const days = Math.floor(minutes / DAY_MINUTES);
  const clockUs = Math.round(((minutes - days * DAY_MINUTES) * 60 + seconds) * 1e6);
  const carry = Math.floor(clockUs / DAY_US);
  const day = calendarDay(days + carry, "mixed");
  if (input instanceof Date && calendarOf(day) === "julian") {
    throw new InputError(
      "A Date is Gregorian, but USNO's days before 1582-10-15 are not. Use text.",
    );
  }
  return { ...day, clockUs: clockUs - carry * DAY_US };
}

export function dateField(
  [first, last]: Years,
  options?: DateOptions,
): z.ZodType<Moment, DateInput> {
  return parsedBy("date", (input: DateInput) => {
    const date = readMoment(input, options);
    if (date.year >= first && date.year <= last) return date;
    throw new InputError(`The year is ${date.year}; this service covers ${first} to ${last}.`);
  });
}

/** A time of day in UT, as it would be read after a date. */
function readClockUs(input: string): number {
  try {
    const { minutes, seconds, scale = "UTC", zoneMinutes } = readTime(`1970-01-01 ${input}`);
    const clockUs = Math.round((minutes * 60 + seconds) * 1e6);
    const isFigureOnly = !/\d.*[:hm]/i.test(input);
    const isUt = scale.startsWith("UT") && !zoneMinutes;
    if (isUt && !isFigureOnly && seconds < 60 && !/\.\d{7}/.test(input)) return clockUs;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new InputError(
    `${quote(input)} is not a time of day in UT. Write 17:13 or 17:13:05.512, with up to six decimals.`,
  );
}

export const timeField = parsedBy("time", readClockUs).optional();
