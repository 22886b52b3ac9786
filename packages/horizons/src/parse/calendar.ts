import { DAY_MS, InputError, quote } from "@aeon/core";
import type { TimeScale } from "../tables.ts";

const UNIX_EPOCH_JD = 2_440_587.5;
const FIRST_GREGORIAN_DAY = 1582_10_15;
const MONTHS = new Map(
  "jan feb mar apr may jun jul aug sep oct nov dec".split(" ").map((name, at) => [name, at + 1]),
);
const LAST_DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** `A.D. 2022-Jun-10 00:00:00.0000`, `b2016-Feb-18 12:00` and `A.D. 2029 Apr 13.90709`. */
const CALENDAR =
  /^ *(A\.D\. |B\.C\. |b)? *(\d{1,4})[- ]([A-Za-z]{3})[- ](\d\d)(?:(\.\d+)| ([01]\d|2[0-3]):([0-5]\d)(?::([0-6]\d(?:\.\d+)?))?) *$/;

/** Days since 1970, by the formulas of Fliegel and Van Flandern (1968) with March as month 0. */
function dayNumber(year: number, month: number, day: number, julian: boolean): number {
  const years = year + 4800 - (month < 3 ? 1 : 0);
  const leapDays = julian ? -38 : Math.floor(years / 400) - Math.floor(years / 100);
  const inYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day;
  return inYear + 365 * years + Math.floor(years / 4) + leapDays - 2_472_633;
}

/**
 * Reads a date as milliseconds since 1970, with their fraction, on whatever scale it is in.
 * @param mixed - Whether dates before 15 October 1582 are Julian.
 */
export function calendarMs(text: string, mixed = true): number {
  const match = CALENDAR.exec(text);
  const month = MONTHS.get(match?.[3]?.toLowerCase() ?? "") ?? 0;
  const day = Number(match?.[4]);
  if (!match || !(day >= 1 && day <= (LAST_DAYS[month - 1] ?? 0))) {
    throw new InputError(`${quote(text.trim())} is not a date.`);
  }
  const [, era, digits, , , fraction = 0, hour = 0, minute = 0, second = 0] = match;
  // There is no year 0: 1 B.C. is followed by A.D. 1.
  const year = era === undefined || era === "A.D. " ? Number(digits) : 1 - Number(digits);
  const julian = mixed && year * 10_000 + month * 100 + day < FIRST_GREGORIAN_DAY;
  const clockMs = ((+hour * 60 + +minute) * 60 + +second) * 1000 + +fraction * DAY_MS;
  return dayNumber(year, month, day, julian) * DAY_MS + clockMs;
}

export const jdToMs = (jd: number): number => (jd - UNIX_EPOCH_JD) * DAY_MS;
export const msToJd = (ms: number): number => ms / DAY_MS + UNIX_EPOCH_JD;

/** Rows come day by day, and `toISOString` for each would take a fifth of the parse. */
let lastDay = { startMs: Number.NaN, text: "" };
const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => `${value}`.padStart(2, "0"));
const MINUTES = TWO_DIGITS.slice(0, 24).flatMap((hour) =>
  TWO_DIGITS.map((minute) => `${hour}:${minute}:`),
);

/** ISO text with no zone, to the millisecond. */
export function isoText(exactMs: number): string {
  const ms = Math.round(exactMs);
  const startMs = Math.floor(ms / DAY_MS) * DAY_MS;
  if (startMs !== lastDay.startMs) {
    lastDay = { startMs, text: new Date(startMs).toISOString().slice(0, -"00:00:00.000Z".length) };
  }
  const clockMs = ms - startMs;
  const seconds = TWO_DIGITS[Math.floor(clockMs / 1000) % 60];
  const clock = `${MINUTES[Math.floor(clockMs / 60_000)]}${seconds}.${`${clockMs % 1000}`.padStart(3, "0")}`;
  return lastDay.text + clock;
}

/** The scale that a label or a message names. Older replies say CT, and some say TD, for TDB. */
export function timeScaleIn(text: string): TimeScale {
  if (/TT/.test(text)) return "TT";
  return /UT|ZONE/.test(text) ? "UT" : "TDB";
}
