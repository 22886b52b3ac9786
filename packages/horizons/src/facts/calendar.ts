import { DAY_MS, InputError, quote } from "@aeon/core";
import { readTime } from "@aeon/core/time";
import type { TimeScale } from "./table-settings.ts";

const UNIX_EPOCH_JD = 2_440_587.5;
const [MIXED, GREGORIAN] = [{ reckoning: "mixed" }, { reckoning: "gregorian" }] as const;

/**
 * Reads a date as milliseconds since 1970, with their fraction, on whatever scale it is in.
 * @param mixed - Whether dates before 15 October 1582 are Julian.
 */
export function calendarMs(text: string, mixed = true): number {
  try {
    const { minutes, seconds, form } = readTime(text, mixed ? MIXED : GREGORIAN);
    if (form === "clock" || form === "date") return minutes * 60_000 + seconds * 1000;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  // Core's advice on what to write is no use for a reply.
  throw new InputError(`${quote(text.trim())} is not a date.`);
}

export const jdToMs = (jd: number): number => (jd - UNIX_EPOCH_JD) * DAY_MS;
export const msToJd = (ms: number): number => ms / DAY_MS + UNIX_EPOCH_JD;

/** Rows come day by day, and `toISOString` for each would take a fifth of the parse. */
let lastDay = { startMs: Number.NaN, text: "" };
/** Nearly every table steps by whole minutes, so that its rows can share these. */
const wholeMinutes = new Array<string | undefined>(DAY_MS / 60_000);

const padded = (value: number, figures = 2): string =>
  `${Math.floor(value)}`.padStart(figures, "0");

const clockText = (ms: number): string =>
  `${padded(ms / 3_600_000)}:${padded((ms / 60_000) % 60)}:${padded((ms / 1000) % 60)}.${padded(ms % 1000, 3)}`;

/** ISO text with no zone, to the millisecond. */
export function isoText(exactMs: number): string {
  const ms = Math.round(exactMs);
  const startMs = Math.floor(ms / DAY_MS) * DAY_MS;
  if (startMs !== lastDay.startMs) {
    lastDay = { startMs, text: new Date(startMs).toISOString().slice(0, -"00:00:00.000Z".length) };
  }
  const clockMs = ms - startMs;
  const minute = Math.floor(clockMs / 60_000);
  if (clockMs > minute * 60_000) return lastDay.text + clockText(clockMs);
  wholeMinutes[minute] ??= clockText(clockMs);
  return lastDay.text + wholeMinutes[minute];
}

/** The scale that a label or a message names. Older replies say CT, and some say TD, for TDB. */
export function timeScaleIn(text: string): TimeScale {
  if (/TT/.test(text)) return "TT";
  return /UT|ZONE/.test(text) ? "UT" : "TDB";
}
