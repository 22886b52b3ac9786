/** Milliseconds in a day of 86,400 s. */
export const DAY_MS = 86_400_000;
/** A Julian date less this is a modified Julian date. */
export const MJD_ORIGIN_JD = 2_400_000.5;
export const UNIX_EPOCH_MJD = 40_587;
export const DAY_MINUTES = 1440;

/**
 * How days are counted. `gregorian` runs back without end, as in ISO 8601, `Date` and SPICE.
 * `mixed` is Julian before 15 October 1582, as in almanacs, Horizons and USNO.
 */
export type Reckoning = "gregorian" | "mixed";

/** A day of the calendar. Year 0 is 1 B.C., and January is month 1. */
export interface CalendarDay {
  /** The astronomical year. */
  year: number;
  /** From 1 to 12. */
  month: number;
  /** The day of the month, from 1. */
  day: number;
}

const FIRST_GREGORIAN = { ordinal: 1582_10_15, dayNumber: -141_427 };
/** From 1 March of the year -4800, where the formulas start, to 1970. */
const DAYS_TO_1970 = 2_472_632;

/** The calendar that was in use on a day. */
export function calendarOf({ year, month, day }: CalendarDay): "gregorian" | "julian" {
  return year * 10_000 + month * 100 + day < FIRST_GREGORIAN.ordinal ? "julian" : "gregorian";
}

/** Days since 1970, by the formulas of Fliegel and Van Flandern (1968) with March as month 0. */
export function dayNumber(given: CalendarDay, reckoning: Reckoning): number {
  const { year, month, day } = given;
  const years = year + 4800 - (month < 3 ? 1 : 0);
  const isJulian = reckoning === "mixed" && calendarOf(given) === "julian";
  const centuryDays = isJulian ? -38 : Math.floor(years / 400) - Math.floor(years / 100);
  const inYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return inYear + 365 * years + Math.floor(years / 4) + centuryDays - DAYS_TO_1970;
}

/** The day that lies so many days after 1 January 1970. */
export function calendarDay(days: number, reckoning: Reckoning): CalendarDay {
  const isJulian = reckoning === "mixed" && days < FIRST_GREGORIAN.dayNumber;
  const elapsed = days + DAYS_TO_1970 + (isJulian ? 38 : 0);
  const centuries = isJulian ? 0 : Math.floor((4 * elapsed + 3) / 146_097);
  const inCentury = elapsed - Math.floor((146_097 * centuries) / 4);
  const years = Math.floor((4 * inCentury + 3) / 1461);
  const inYear = inCentury - Math.floor((1461 * years) / 4);
  const months = Math.floor((5 * inYear + 2) / 153);
  return {
    year: 100 * centuries + years - 4800 + (months > 9 ? 1 : 0),
    month: ((months + 2) % 12) + 1,
    day: inYear - Math.floor((153 * months + 2) / 5) + 1,
  };
}

/** The day of the week, from 0 for Monday. */
export const weekdayOf = (days: number): number => (((days + 3) % 7) + 7) % 7;
