import { DAY_MS, dayNumber } from "./calendar.ts";

/** No field can be out of range, but for a day past the end of its month. */
const PLAIN_UTC = /^\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\dZ$/;
const ZERO = 48;

const twoDigits = (text: string, at: number): number =>
  10 * (text.charCodeAt(at) - ZERO) + text.charCodeAt(at + 1) - ZERO;

/**
 * Milliseconds since 1970 of a time as `formatTime` writes it: `2026-03-22T14:26:08Z`. Any other
 * text, a leap second and a day that does not exist are left to `readTime`.
 */
export function plainUtcMs(text: string): number | undefined {
  if (!PLAIN_UTC.test(text)) return undefined;
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const days = dayNumber({ year, month, day: twoDigits(text, 8) }, "gregorian");
  const next =
    month < 12 ? { year, month: month + 1, day: 1 } : { year: year + 1, month: 1, day: 1 };
  if (days >= dayNumber(next, "gregorian")) return undefined;
  const seconds = 3600 * twoDigits(text, 11) + 60 * twoDigits(text, 14) + twoDigits(text, 17);
  return days * DAY_MS + seconds * 1000;
}
