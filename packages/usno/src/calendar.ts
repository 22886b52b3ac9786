import { DAY_MS } from "@aeon/core";

/** USNO counts in the Julian calendar before 15 October 1582. */
export type Calendar = "gregorian" | "julian";

/** A day in USNO's calendar. Year 0 is 1 BC. */
export interface Day {
  year: number;
  month: number;
  day: number;
}

const FIRST_GREGORIAN = 1582_10_15;
const LAST_JULIAN = 1582_10_04;

const ordinal = ({ year, month, day }: Day): number => year * 10_000 + month * 100 + day;
const padded = (value: number, width = 2): string => `${value}`.padStart(width, "0");

export function calendarOf(day: Day): Calendar {
  return ordinal(day) < FIRST_GREGORIAN ? "julian" : "gregorian";
}

/** The day's first instant at Greenwich. A month or day that is too large runs on. */
export function midnightMs(given: Day, calendar = calendarOf(given)): number {
  const { year, month, day } = given;
  const gregorianMs = new Date(0).setUTCFullYear(year, month - 1, day);
  if (calendar === "gregorian") return gregorianMs;
  // The calendars agree in the third century, and part at the end of each February that only one lengthens.
  const century = Math.floor((month > 2 ? year : year - 1) / 100);
  return gregorianMs + (century - Math.floor(century / 4) - 2) * DAY_MS;
}

export function exists(given: Day): boolean {
  const { month, day } = given;
  if (month < 1 || month > 12 || day < 1) return false;
  if (ordinal(given) > LAST_JULIAN && ordinal(given) < FIRST_GREGORIAN) return false;
  const calendar = calendarOf(given);
  const nextMonthMs = midnightMs({ ...given, month: month + 1, day: 1 }, calendar);
  return midnightMs(given, calendar) < nextMonthMs;
}

/** The Gregorian day on which an instant falls at Greenwich. */
export function dayOf(time: Date): Day {
  return { year: time.getUTCFullYear(), month: time.getUTCMonth() + 1, day: time.getUTCDate() };
}

/** `2024-03-05`. */
export function dayText({ year, month, day }: Day): string {
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

/** `05:13:05.512`, with only the decimals that are needed. */
export function clockText(microseconds: number): string {
  const seconds = Math.floor(microseconds / 1e6);
  const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fraction = `.${padded(microseconds % 1e6, 6)}`.replace(/\.?0*$/, "");
  return clock.map((part) => padded(part)).join(":") + fraction;
}
