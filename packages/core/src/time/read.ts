import { InputError } from "../errors.ts";
import { isRecord, quote } from "../words.ts";
import {
  calendarDay,
  calendarOf,
  DAY_MINUTES,
  DAY_MS,
  dayNumber,
  MJD_ORIGIN_JD,
  type Reckoning,
  UNIX_EPOCH_MJD,
  weekdayOf,
} from "./calendar.ts";
import { readCalendarText, readCommonText, type WrittenTime } from "./calendar-text.ts";
import { clockAfter } from "./clock-text.ts";
import type { WrittenDate } from "./date-text.ts";
import { fail, NOT_A_TIME, TimeFault } from "./fault.ts";
import { type TimeScale, takeLabels } from "./labels.ts";

/** A time with all its digits, on whatever scale it was given in. */
export interface TimeReading {
  /** Whole minutes from 1970, at Greenwich. */
  minutes: number;
  /** Into that minute. 60 and more claims a leap second, which nobody has checked yet. */
  seconds: number;
  /** The scale that the text names in a word. `Z` and an offset name a zone only. */
  scale: TimeScale | undefined;
  /** The zone that the text names, in minutes east of Greenwich. */
  zoneMinutes: number | undefined;
  /** A `date` has no time, zone or scale, a `count` is a JD or an MJD, and `relative` counts from now. */
  form: "date" | "clock" | "count" | "relative";
  /** The Julian date, where one was given. */
  jd?: number;
}

/** What a service takes for granted in a time. */
export interface ReadTimeOptions {
  /** What `now` and offsets count from. Default: the clock. */
  now?: Date | undefined;
  /** For dates before 15 October 1582. By default they are refused, unless in ISO 8601's form. */
  reckoning?: Reckoning | undefined;
  /** The same for dates that are all figures with the year first. Default `gregorian`. */
  isoReckoning?: Reckoning | undefined;
  /** The era, where it is given apart from the text. */
  era?: "AD" | "BC" | undefined;
}

const LONGEST_TEXT = 100;
/** As far from 1970 as a `Date` reaches. */
const MOST_MINUTES = 1e8 * DAY_MINUTES;
const UNIT_S = { s: 1, m: 60, min: 60, h: 3600, d: 86_400, w: 604_800 };
const OFFSET = /^(?:now *)?([+-]) *(\d+(?:\.\d+)?) *(s|min|m|h|d|w)$/;
const COUNT = /^(M?JD)[ :=]*(-?\d+(?:\.\d*)?)$|^(-?\d+(?:\.\d*)?) ?\(?(M?JD)\)?$/;
const JULIAN_EPOCH = /^J(\d{4}(?:\.\d*)?)$/;
/** No JD, MJD or Unix time of interest has the eight digits of `20260322`. */
const BARE_NUMBER = /^(?!(?:19|20)\d{6}$)\d+(\.\d*)?$/;

function fromMs(ms: number, form: TimeReading["form"]): TimeReading {
  const minutes = Math.floor(ms / 60_000);
  const seconds = (ms - minutes * 60_000) / 1000;
  return { minutes, seconds, scale: undefined, zoneMinutes: undefined, form };
}

function fromMjd(mjd: number, scale?: TimeScale): TimeReading {
  const day = Math.floor(mjd);
  const clock = clockAfter((day - UNIX_EPOCH_MJD) * DAY_MINUTES, ((mjd - day) * DAY_MS) / 1000);
  return { ...clock, scale, zoneMinutes: undefined, form: "count" };
}

const fromJd = (jd: number, scale?: TimeScale): TimeReading => ({
  ...fromMjd(jd - MJD_ORIGIN_JD, scale),
  jd,
});

/** Days from 1970 to a date, without its fraction. */
function daysTo(date: WrittenDate, options: ReadTimeOptions): number {
  const era = date.era ?? options.era;
  if (era !== (options.era ?? era)) fail(`is not in the era ${options.era}.`);
  if (era && date.year < 1) fail("is not a date: the year before A.D. 1 is 1 B.C.");
  const year = era === "BC" ? 1 - date.year : date.year;
  const { month = 1, day } = date;
  const given = date.isIso ? (options.isoReckoning ?? "gregorian") : options.reckoning;
  if (!given && calendarOf({ year, month, day }) === "julian") {
    fail("may be in the Julian or the Gregorian calendar. Give a JD, or a Gregorian ISO date.");
  }
  const reckoning = given ?? "gregorian";
  const days =
    date.month !== undefined
      ? dayNumber({ year, month, day }, reckoning)
      : dayNumber({ year, month, day: 1 }, reckoning) + day - 1;
  const found = calendarDay(days, reckoning);
  const fits = date.month === undefined || (found.month === month && found.day === day);
  return fits && found.year === year ? days : fail("is not a day that exists.");
}

function fromWritten(written: WrittenTime, options: ReadTimeOptions): TimeReading {
  const { date, clock, scale, zoneMinutes, weekday } = written;
  const days = daysTo(date, options);
  if (weekday !== undefined && weekday !== weekdayOf(days)) fail("names the wrong weekday.");
  const digits = date.fraction;
  if (clock && digits) fail("has both a fraction of a day and a time of day.");
  const { minutes, seconds } = clock ?? clockAfter(0, (Number(`0.${digits || 0}`) * DAY_MS) / 1000);
  const form = clock || digits || scale || zoneMinutes !== undefined ? "clock" : "date";
  const start = days * DAY_MINUTES - (zoneMinutes ?? 0);
  return { minutes: start + minutes, seconds, scale, zoneMinutes, form };
}

function fromText(given: string, options: ReadTimeOptions): TimeReading {
  const common = readCommonText(given);
  if (common) return fromWritten(common, options);
  if (given.length > LONGEST_TEXT) fail(NOT_A_TIME);
  if (BARE_NUMBER.test(given)) failAsBare(given);

  // Text pasted from a paper or a web page has its own dashes and blanks.
  const text = given.replace(/[\u2010-\u2015\u2212]/g, "-").replace(/\s+/g, " ");
  const [, sign, amount, unit] = OFFSET.exec(text) ?? [];
  if (unit || text.toLowerCase() === "now") {
    const offsetMs = unit ? Number(`${sign}${amount}`) * UNIT_S[unit as "s"] * 1000 : 0;
    return fromMs((options.now?.getTime() ?? Date.now()) + Math.round(offsetMs), "relative");
  }

  const labels = takeLabels(text.toUpperCase());
  const [, tagBefore, after, before, tagAfter] = COUNT.exec(labels.rest) ?? [];
  const [, epoch] = JULIAN_EPOCH.exec(labels.rest) ?? [];
  const tag = tagBefore ?? tagAfter;
  if (!tag && !epoch) return fromWritten(readCalendarText(labels), options);
  if (labels.zoneMinutes || labels.weekday !== undefined) fail(NOT_A_TIME);
  if (epoch) return fromMjd(51_544.5 + (+epoch - 2000) * 365.25, labels.scale ?? "TT");
  return (tag === "JD" ? fromJd : fromMjd)(Number(after ?? before), labels.scale);
}

function failAsBare(figure: string | number): never {
  return fail(`is a bare number, not a time. Tag it: "JD ${figure}" or "MJD ${figure}".`);
}

function fromAny(input: unknown, options: ReadTimeOptions): TimeReading {
  if (typeof input === "string") return fromText(input.trim(), options);
  if (input instanceof Date) return fromMs(input.getTime(), "clock");
  if (typeof input === "number" && input >= 0) failAsBare(input);
  if (!isRecord(input) || Object.keys(input).length !== 1) fail(NOT_A_TIME);
  if (typeof input.mjd === "number") return fromMjd(input.mjd);
  return typeof input.jd === "number" ? fromJd(input.jd) : fail(NOT_A_TIME);
}

/**
 * Reads any `TimeInput`, and leaves its scale to the caller. `parseTime` gives a `Date` in UTC.
 * @throws InputError
 */
export function readTime(input: unknown, options: ReadTimeOptions = {}): TimeReading {
  try {
    const reading = fromAny(input, options);
    return Math.abs(reading.minutes) <= MOST_MINUTES ? reading : fail(NOT_A_TIME);
  } catch (error) {
    throw error instanceof TimeFault ? new InputError(`${quote(input)} ${error.message}`) : error;
  }
}
