import { DAY_MS, formatTime, InputError, quote, type Site, type TimeWindow } from "@aeon/core";
import { Observer } from "../bodies/observer.ts";
import { instantMs } from "../limits.ts";
import { type Span, toWindow } from "../math/spans.ts";
import { nightSpans } from "../night.ts";
import { sunDown } from "./darkness.ts";
import { type NightQuery, SUN_BELOW_DEG, sunLimitDeg, type VisibilityQuery } from "./query.ts";

const LONGEST_DAYS = 3660;
const HOUR_MS = DAY_MS / 24;

export const isByNight = (query: VisibilityQuery | NightQuery): query is NightQuery =>
  "date" in query && query.date !== undefined;

function rangeOfNights(query: NightQuery & Partial<VisibilityQuery>, site: Site): Span {
  const { date, nights = 1, now } = query;
  if ((query.start ?? query.end) !== undefined) {
    throw new InputError("Give a date, or a start and an end, not both.");
  }
  if (!Number.isInteger(nights) || nights < 1 || nights > LONGEST_DAYS) {
    throw new InputError(
      `The number of nights is ${quote(nights)}, but must be whole, from 1 to ${LONGEST_DAYS}.`,
    );
  }
  const noons = nightSpans(site, date, nights, now).flat();
  return [Math.min(...noons), Math.max(...noons)];
}

/** The time that a query searches at a site. */
export function rangeOf(query: VisibilityQuery | NightQuery, site: Site): Span {
  if (isByNight(query)) return rangeOfNights(query, site);
  if ("nights" in query && query.nights !== undefined) {
    throw new InputError("A number of nights needs a date to count from.");
  }
  const now = query.now ?? new Date();
  const [start, end] = [instantMs(query.start, now), instantMs(query.end, now)];
  if (end <= start) {
    const [from, to] = [start, end].map((ms) => formatTime(new Date(ms)));
    throw new InputError(`The end, ${to}, must come after the start, ${from}.`);
  }
  if (end - start > LONGEST_DAYS * DAY_MS) {
    const days = Math.ceil((end - start) / DAY_MS);
    throw new InputError(`The range is ${days} days long, but the limit is ${LONGEST_DAYS}.`);
  }
  return [start, end];
}

/**
 * The time that is worth showing of a query. Nights run from a little before the first sunset to a
 * little after the last sunrise, or from noon to noon where daylight counts or the Sun stays up.
 * @example
 * ```ts
 * import { nightRange } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * console.log(nightRange(findSite("la palma"), { date: "2026-03-26", nights: 3 }));
 * ```
 * @throws InputError
 */
export function nightRange(site: Site, query: VisibilityQuery | NightQuery): TimeWindow {
  const range = rangeOf(query, site);
  if (!isByNight(query) || sunLimitDeg(query) > SUN_BELOW_DEG.sunset) return toWindow(range);
  const down = sunDown(new Observer(site), SUN_BELOW_DEG.sunset, range);
  const [sunset, sunrise] = [down[0]?.[0] ?? range[0], down.at(-1)?.[1] ?? range[1]];
  return toWindow([
    Math.max(range[0], sunset - HOUR_MS / 2),
    Math.min(range[1], sunrise + HOUR_MS / 2),
  ]);
}
