import { InputError, parseTime, type TimeInput } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";

/** A time in a result, with all its digits and its time system. */
export interface WgcTime {
  /** As the server wrote it: `2012-10-19 08:24:00.000000 UTC`, `1/1729329441.042`. */
  text: string;
  /** `UTC`, `TDB`, `TDT`, `TT`, `GPS` or `SPACECRAFT_CLOCK`. Absent where nothing tells. */
  system?: string;
  /** A calendar date in ISO 8601 form, with its microseconds and no zone, in `system`. */
  iso?: string;
  /** A Julian date, or a count of seconds or ticks, in `system`. */
  value?: number;
  /** The nearest millisecond, for calendar and Julian dates in UTC. Other systems are not UTC. */
  date?: Date;
}

/** What is known about a column's times besides their text. */
export interface TimeHint {
  system?: string | undefined;
  format?: string | undefined;
}

const SYSTEM = /\b(UTC|TDB|TDT|TT|GPS|SCLK)\b/;
const CALENDAR = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d):(\d\d)(\.\d+)?$/;
const LAST_MS_OF_MINUTE = 59_999;

function systemIn(text: string): string | undefined {
  return SYSTEM.exec(text)?.[1]?.replace("SCLK", "SPACECRAFT_CLOCK");
}

/** What a heading such as `TDB seconds past J2000` says about its column. */
export function hintFromLabel(label: string): TimeHint | undefined {
  const system = systemIn(label);
  if (!system) return undefined;
  if (/julian/i.test(label)) return { system, format: "JULIAN" };
  return { system, format: /SCLK string/i.test(label) ? "SPACECRAFT_CLOCK_STRING" : undefined };
}

/** A time's text without the words that name its system, as a request takes it. */
export function bareText(text: string): string {
  return text
    .replace(SYSTEM, "")
    .replace(/\bJD\b/, "")
    .trim();
}

function instant(time: TimeInput, plusMs = 0): { date?: Date } {
  try {
    return { date: new Date(parseTime(time).getTime() + plusMs) };
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

/** Reads a time cell. What cannot be understood still has its text. */
export function readTime(cell: string | number, hint: TimeHint): WgcTime {
  const text = String(cell);
  const system = systemIn(text) ?? hint.system;
  const time = { text, ...(system && { system }) };
  const bare = bareText(text);

  const [, day, clock, second = "", fraction = ""] = CALENDAR.exec(bare) ?? [];
  if (day) {
    const iso = `${day}T${clock}:${second}${fraction}`;
    if (system !== "UTC" || +second > 60) return { ...time, iso };
    // A Date has no leap second, so one stays at the end of its own day.
    const intoMinuteMs =
      second === "60" ? LAST_MS_OF_MINUTE : Math.round(+(second + fraction) * 1000);
    return { ...time, iso, ...instant(`${day}T${clock}`, intoMinuteMs) };
  }

  const value = numberFromText(bare);
  if (typeof value !== "number" || !Number.isFinite(value)) return time;
  if (hint.format === "SPACECRAFT_CLOCK_STRING") return time;
  const isJulian = hint.format === "JULIAN" || /\bJD\b/.test(text);
  return { ...time, value, ...(isJulian && system === "UTC" && instant({ jd: value })) };
}
