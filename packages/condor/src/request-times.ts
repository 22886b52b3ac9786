import { formatTime, InputError, isRecord, parseTime, quote, type TimeInput } from "@aeon/core";

/**
 * Any of core's times, or a Unix timestamp in seconds or microseconds, also as the text
 * `UNIX 1623329053` or `UNIX_US 1623329053000000`. A bare number could be any of three, and is refused.
 */
export type CondorTime =
  | TimeInput
  | {
      /** Seconds since 1970 in UTC. */
      unixS: number;
    }
  | {
      /** Microseconds since 1970 in UTC. */
      unixUs: number;
    };

const UNIX_TEXT = /^UNIX(_US)?[ :=]*(\d+(?:\.\d+)?)$/i;
/** The server can tell its numeric forms apart only by size, so small numbers are never sent. */
const FIRST_PLAIN_US = Date.UTC(2002, 0) * 1000;
const LAST_US = Date.UTC(2200, 0) * 1000;

function microsecondsOf(time: CondorTime, now: Date | undefined): number {
  const [, micro, figure] = (typeof time === "string" && UNIX_TEXT.exec(time.trim())) || [];
  if (figure) return Number(figure) * (micro ? 1 : 1e6);
  if (isRecord(time) && "unixUs" in time)
    return typeof time.unixUs === "number" ? time.unixUs : Number.NaN;
  if (isRecord(time) && "unixS" in time)
    return typeof time.unixS === "number" ? time.unixS * 1e6 : Number.NaN;
  if (/^(string|number)$/.test(typeof time) && /^\d+(\.\d*)?$/.test(`${time}`)) {
    throw new InputError(
      `${quote(time)} is a bare number, not a time. Put JD, MJD, UNIX or UNIX_US before it.`,
    );
  }
  return parseTime(time, now).getTime() * 1000;
}

/**
 * Reads a time into Unix microseconds.
 * @throws InputError
 */
export function readTimeUs(time: CondorTime, now?: Date): number {
  const unixUs = Math.round(microsecondsOf(time, now));
  if (unixUs >= 0 && unixUs < LAST_US) return unixUs;
  throw new InputError(`${quote(time)} is not a time from 1970 to 2199. Is its unit right?`);
}

/** ISO text where whole seconds will do, since only that is documented, and otherwise microseconds. */
export function timeParameter(unixUs: number): string {
  if (unixUs % 1e6 !== 0 && unixUs >= FIRST_PLAIN_US) return String(unixUs);
  return formatTime(new Date(Math.floor(unixUs / 1e6) * 1000));
}
