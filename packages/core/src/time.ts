import { InputError } from "./errors.ts";
import { isRecord, quote } from "./words.ts";

/**
 * An instant, in UTC unless the text has a zone:
 * - a `Date`;
 * - `2026-03-22T14:26:08Z`, `2017-3-22 14:26:08`, `2026-03-22`;
 * - `{ jd }`, `{ mjd }`, `JD 2460800.5`, `MJD 60800`;
 * - `now`, or an offset from now in s, m, h, d or w: `+7d`, `-90m`, `now+1.5h`.
 */
export type TimeInput = Date | string | { jd: number } | { mjd: number };

/** A stretch of time. */
export interface TimeWindow {
  start: Date;
  end: Date;
}

/** Milliseconds in a day of 86,400 s. */
export const DAY_MS = 86_400_000;
/** A Julian date less this is a modified Julian date. */
export const MJD_ORIGIN_JD = 2_400_000.5;

const UNIX_EPOCH_MJD = 40_587;
const LONGEST_TEXT = 64;
const UNIT_MS: Record<string, number> = {
  s: 1000,
  m: 60_000,
  min: 60_000,
  h: 3_600_000,
  d: DAY_MS,
  w: 7 * DAY_MS,
};

const CALENDAR =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:T| +)(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?)? ?(Z|UTC?|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const TAGGED = /^(M?JD)[ :=]*(-?\d+(?:\.\d*)?)$/i;
const OFFSET = /^(?:now *)?([+-]) *(\d+(?:\.\d+)?) *(s|min|m|h|d|w)$/;

/** The modified Julian date of an instant, in days of UTC. */
export function toMjd(time: Date): number {
  return time.getTime() / DAY_MS + UNIX_EPOCH_MJD;
}

/** The Julian date of an instant, in days of UTC. */
export function toJd(time: Date): number {
  return toMjd(time) + MJD_ORIGIN_JD;
}

function fromMjd(mjd: number): Date {
  return new Date(Math.round((mjd - UNIX_EPOCH_MJD) * DAY_MS));
}

function zoneOffsetMs(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  if (+hours > 23 || +minutes > 59) return Number.NaN;
  return (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes) * 60_000;
}

function fromCalendar(match: RegExpExecArray): Date {
  const [text, year = 0, month = 0, day = 0, hour, minute = 0, second = 0, fraction, zone] = match;
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  const dayExists = date.getUTCMonth() === +month - 1 && date.getUTCDate() === +day;
  // In `2026-03-22-05` the tail is more likely an hour than a zone.
  const zoneIsDoubtful = hour === undefined && /^[+-]/.test(zone ?? "");
  if (!dayExists || zoneIsDoubtful || +(hour ?? 0) > 23 || +minute > 59 || +second > 59) {
    throw new InputError(`${quote(text)} is not a date and time that exists.`);
  }
  const milliseconds = Number((fraction ?? "").padEnd(3, "0").slice(0, 3));
  const clockMs = ((+(hour ?? 0) * 60 + +minute) * 60 + +second) * 1000 + milliseconds;
  return new Date(date.getTime() + clockMs - zoneOffsetMs(zone ?? ""));
}

function fromText(text: string, now: Date | undefined): Date | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const calendar = CALENDAR.exec(text);
  if (calendar) return fromCalendar(calendar);
  const [, tag, days] = TAGGED.exec(text) ?? [];
  if (tag) return fromMjd(Number(days) - (tag.length === 2 ? MJD_ORIGIN_JD : 0));
  const nowMs = now?.getTime() ?? Date.now();
  if (text.toLowerCase() === "now") return new Date(nowMs);
  const [, sign, amount, unit = ""] = OFFSET.exec(text) ?? [];
  const unitMs = UNIT_MS[unit];
  return unitMs ? new Date(nowMs + Math.round(Number(`${sign}${amount}`) * unitMs)) : undefined;
}

function fromTag(input: Record<string, unknown>): Date | undefined {
  if (Object.keys(input).length !== 1) return undefined;
  if (typeof input.mjd === "number") return fromMjd(input.mjd);
  return typeof input.jd === "number" ? fromMjd(input.jd - MJD_ORIGIN_JD) : undefined;
}

/**
 * Reads an instant, to the millisecond. A bare number is refused: it could be a JD or an MJD.
 * @param now - What `now` and offsets count from. Default: the clock.
 * @throws InputError
 */
export function parseTime(input: TimeInput, now?: Date): Date {
  let time: Date | undefined;
  if (input instanceof Date) time = input;
  else if (typeof input === "string") time = fromText(input.trim(), now);
  else if (isRecord(input)) time = fromTag(input);
  if (time && !Number.isNaN(time.getTime())) return time;

  const bare = /^(string|number)$/.test(typeof input) && /^\d+(\.\d*)?$/.test(`${input}`);
  throw new InputError(
    bare
      ? `${quote(input)} is a bare number, not a time. Tag it: "JD ${input}" or "MJD ${input}".`
      : `${quote(input)} is not a time. Write 2026-03-22T14:26:08, "MJD 61121.6", now or +7d.`,
  );
}

/** ISO 8601 text in UTC, with milliseconds only where there are any. */
export function formatTime(time: Date): string {
  return time.toISOString().replace(".000Z", "Z");
}

/** A length of time, given in seconds, for people: `45 s`, `13 min 4 s`, `2 h 5 min`. */
export function formatDuration(durationS: number): string {
  const seconds = Math.round(durationS);
  const minutes = Math.round(seconds / 60);
  const [large, largeUnit, small, smallUnit] =
    seconds < 3600
      ? [Math.floor(seconds / 60), "min", seconds % 60, "s"]
      : [Math.floor(minutes / 60), "h", minutes % 60, "min"];
  if (large === 0) return `${small} ${smallUnit}`;
  return small === 0 ? `${large} ${largeUnit}` : `${large} ${largeUnit} ${small} ${smallUnit}`;
}
