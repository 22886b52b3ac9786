import { DAY_MS } from "@aeon/core";
import { type CalendarDay, calendarDay, dayNumber } from "@aeon/core/time";

/** USNO counts in the Julian calendar before 15 October 1582. */
export type Calendar = "gregorian" | "julian";

/** A day in USNO's calendar. Year 0 is 1 BC. */
export type Day = CalendarDay;

const padded = (value: number, width = 2): string => `${value}`.padStart(width, "0");

/** The day's first instant at Greenwich. */
export const midnightMs = (day: Day): number => dayNumber(day, "mixed") * DAY_MS;

/** The day on which an instant falls at Greenwich. */
export const dayOf = (time: Date): Day => calendarDay(Math.floor(time.getTime() / DAY_MS), "mixed");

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
