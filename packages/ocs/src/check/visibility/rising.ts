import { DAY_MS, type SiderealTarget, type Site, type TimeWindow } from "@aeon/core";
import { planner, targetAt } from "@aeon/sky";
import { DEG } from "./plan.ts";
import { overlap, widen } from "./steps.ts";

const SIDEREAL_RATE = 1.002_737_909;
/** An edge outside the range by less than this may be moved into it. */
const REACH_MS = 1_800_000;

/** Radians in a millisecond, at one turn a day. */
const SPIN = (2 * Math.PI) / DAY_MS;

const clamp = (value: number, limit: number): number => Math.min(Math.max(value, -limit), limit);

/** In radians. */
function apparentDec(star: SiderealTarget, site: Site, time: Date): number {
  const { altitudeDeg, azimuthDeg } = targetAt(star, site, time);
  const [altitude, latitude] = [altitudeDeg * DEG, site.latitudeDeg * DEG];
  const north = Math.cos(altitude) * Math.cos(azimuthDeg * DEG);
  return Math.asin(clamp(Math.sin(latitude) * Math.sin(altitude) + Math.cos(latitude) * north, 1));
}

/**
 * When the portal takes a star to be above the site's horizon. It guesses each crossing from the
 * sky at 0 h UT and corrects it once (Meeus, Astronomical Algorithms, ch. 15). That correction is
 * meant for the true horizon and overshoots above it: by up to a minute at airmass 1.6, five at 1.1.
 */
export function timesAbove(star: SiderealTarget, site: Site, range: TimeWindow): TimeWindow[] {
  const [latitude, horizon] = [site.latitudeDeg * DEG, (site.horizonDeg ?? 0) * DEG];
  const dec = apparentDec(star, site, range.start);
  // The sine of the altitude is `level + swing * cos(hour angle)`.
  const [level, swing] = [Math.sin(dec) * Math.sin(latitude), Math.cos(dec) * Math.cos(latitude)];
  const setsAt = Math.acos(clamp((Math.sin(horizon) - level) / swing, 1));
  const [wider = range] = widen([range], REACH_MS);

  function asFound(crossing: Date, hourAngle: number): Date {
    const ms = crossing.getTime();
    if (ms <= wider.start.getTime() || ms >= wider.end.getTime()) return crossing;
    const midnightMs = Math.floor(ms / DAY_MS) * DAY_MS;
    const guessMs = midnightMs + (ms - midnightMs) * SIDEREAL_RATE;
    // It finds one of each kind a day, and so misses a second just before midnight.
    if (guessMs >= midnightMs + DAY_MS) return new Date(midnightMs + DAY_MS);
    const guessed = hourAngle + (guessMs - ms) * SIDEREAL_RATE * SPIN;
    const above = Math.asin(clamp(level + swing * Math.cos(guessed), 1)) - horizon;
    const correctionMs = above / (swing * Math.sin(guessed) * SPIN);
    return new Date(guessMs + clamp(correctionMs || 0, REACH_MS));
  }

  const found = planner(site, { start: wider.start, end: wider.end, twilight: "none" })
    .windows(star)
    .map(({ start, end }) => ({ start: asFound(start, -setsAt), end: asFound(end, setsAt) }));
  return overlap(found, [range]);
}
