import { InputError, parseTime, quote, type TimeInput } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";
import { forSpice } from "./foreign-time.ts";

/**
 * A time in the request's `timeSystem` and `timeFormat`. Text may be anything that SPICE reads.
 * A `Date`, a tagged JD or MJD, a zone, `now` and `+7d` are UTC, so they need UTC and CALENDAR.
 */
export type RequestTime = TimeInput | number;

/** How a request's times are to be understood. */
export interface TimeBase {
  system: string;
  format: string;
}

const LONGEST_TEXT = 200;
const ISO = /^(\d{4}-\d\d?-\d\d?)(?:[T ](\d\d?:\d\d?)(?::(\d\d?)(\.\d+)?)?)? ?(Z|[+-]\d\d:?\d\d)?$/;
const ONLY_OURS = /^(now|[+-]|MJD)/i;
const NUMERIC_FORMAT = /^(JULIAN|SECONDS_PAST_\w+|SPACECRAFT_CLOCK_TICKS)$/;
const JULIAN_MARKS = /\b(JD|UTC|TDB|TDT|TT)\b/gi;

/** An instant as SPICE reads it, which is without a zone. */
export const spiceText = (time: Date): string => time.toISOString().slice(0, -1);

/** The instant of ISO text as if it were UTC. A leap second counts as the second before it. */
function instantOf([text = ""]: RegExpExecArray): Date {
  return parseTime(text.replace(/:59:60(?!\d)/, ":59:59"));
}

function calendarText(time: TimeInput, system: string, now: Date | undefined): string {
  const needUtc = (): void => {
    if (system === "UTC") return;
    throw new InputError(
      `${quote(time)} is a UTC instant, but timeSystem is ${system}. Write the ${system} date as text with no zone.`,
    );
  };
  if (typeof time !== "string" || ONLY_OURS.test(time)) {
    const instant = parseTime(time, now);
    needUtc();
    return spiceText(instant);
  }
  const iso = ISO.exec(time);
  if (!iso) {
    if (/\d/.test(time)) return forSpice(time, system);
    throw new InputError(`${quote(time)} is not a date. Write 2012-10-19T08:24:00.`);
  }
  const instant = instantOf(iso);
  const [, , , second, fraction = "", zone] = iso;
  if (!zone) return time;
  needUtc();
  if (zone === "Z") return time.slice(0, -1).trimEnd();
  // Zones differ by whole minutes, so the seconds keep all their digits.
  return `${spiceText(instant).slice(0, 17)}${(second ?? "").padStart(2, "0")}${fraction}`;
}

/**
 * The text to send for a time.
 * @throws InputError
 */
export function timeText(given: RequestTime, { system, format }: TimeBase, now?: Date): string {
  const time = typeof given === "string" ? given.trim() : given;
  if (typeof time === "string" && time.length > LONGEST_TEXT) {
    throw new InputError(`${quote(time)} is longer than ${LONGEST_TEXT} characters.`);
  }
  if (NUMERIC_FORMAT.test(format)) {
    const marked = format === "JULIAN" && typeof time === "string";
    const figure = numberFromText(marked ? time.replace(JULIAN_MARKS, "") : time);
    if (Number.isFinite(figure)) return String(time);
    throw new InputError(`${quote(time)} is not a number, but timeFormat is ${format}.`);
  }
  if (format === "CALENDAR") {
    if (typeof time !== "number") return calendarText(time, system, now);
    throw new InputError(
      `${time} is a number, but timeFormat is CALENDAR. Set it to JULIAN or SECONDS_PAST_J2000.`,
    );
  }
  // As a number, the clock reading 1729329441.040 would lose its last digit.
  if (typeof time === "string" && /\d/.test(time) && !/^\d{4}-\d\d-\d\d(T| |$)/.test(time)) {
    return time;
  }
  throw new InputError(`${quote(time)} is not ${format} text. Write the reading in quotes.`);
}

/** Whether one sent time is plainly after another. False where that takes SPICE to tell. */
export function isAfter(first: string, second: string, { format }: TimeBase): boolean {
  const rank = (time: string): number => {
    if (NUMERIC_FORMAT.test(format)) return Number(time);
    const iso = format === "CALENDAR" && ISO.exec(time);
    return iso && iso[3] !== "60" ? instantOf(iso).getTime() : Number.NaN;
  };
  return rank(first) > rank(second);
}
