import { InputError } from "./errors.ts";
import { DAY_MS, MJD_ORIGIN_JD, UNIX_EPOCH_MJD } from "./time/calendar.ts";
import { NOT_A_TIME } from "./time/fault.ts";
import { plainUtcMs } from "./time/plain.ts";
import { readTime } from "./time/read.ts";
import { secondsOnScale } from "./time/scales.ts";
import { quote } from "./words.ts";

export { DAY_MS, MJD_ORIGIN_JD };

/**
 * An instant, in UTC unless the text names a zone or a time scale:
 * - a `Date`;
 * - `2026-03-22T14:26:08Z`, `2017-3-22 14:26:08`, `2026-03-22`, `20260322T142608`, `2026-081T14:26`;
 * - `2026-Mar-22 14:26`, `Mar 22, 2026`, `22 March 2026 2:26 pm HST`, `2026 Mar 22.6 TT`;
 * - `{ jd }`, `{ mjd }`, `JD 2460800.5`, `MJD 60800`, `JD 2451545.0 TDB`;
 * - `now`, or an offset from now in s, m, h, d or w: `+7d`, `-90m`, `now+1.5h`.
 */
export type TimeInput =
  | Date
  | string
  | {
      /** A Julian date in UTC. */
      jd: number;
    }
  | {
      /** A modified Julian date in UTC. */
      mjd: number;
    };

/** A stretch of time. */
export interface TimeWindow {
  /** When it starts. */
  start: Date;
  /** When it ends. */
  end: Date;
}

/** The modified Julian date of an instant, in days of UTC. */
export function toMjd(time: Date): number {
  return time.getTime() / DAY_MS + UNIX_EPOCH_MJD;
}

/** The Julian date of an instant, in days of UTC. */
export function toJd(time: Date): number {
  return toMjd(time) + MJD_ORIGIN_JD;
}

/**
 * Reads an instant, to the millisecond. TDB, TT, TAI and GPS are converted to UTC. A `Date` has no
 * leap second, so one counts as the second after it. What has two readings is refused: a bare
 * number, `3/4/2026`, a year of two digits.
 * @param now - What `now` and offsets count from. Default: the clock.
 * @throws InputError
 * @example
 * ```ts
 * import { parseTime } from "@aeon/core";
 *
 * console.log(parseTime("MJD 61121.5").toISOString()); // 2026-03-22T12:00:00.000Z
 * console.log(parseTime("+7d"));
 * ```
 */
export function parseTime(input: TimeInput, now?: Date): Date {
  if (input instanceof Date && !Number.isNaN(input.getTime())) return input;
  const plainMs = typeof input === "string" ? plainUtcMs(input) : undefined;
  if (plainMs !== undefined) return new Date(plainMs);
  const reading = readTime(input, { now });
  const exactMs = secondsOnScale(reading, "UTC", input) * 1000;
  // Digits that were written are cut, so that 23:59:59.9999 stays in its day.
  const isWritten = reading.form !== "count" && (reading.scale ?? "UTC") === "UTC";
  const ms = isWritten ? Math.floor(exactMs + 1e-10) : Math.round(exactMs);
  const time = new Date(reading.minutes * 60_000 + ms);
  if (Number.isNaN(time.getTime())) throw new InputError(`${quote(input)} ${NOT_A_TIME}`);
  return time;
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
