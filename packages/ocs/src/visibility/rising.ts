import { DAY_MS, type SiderealTarget, type Site, type TimeWindow } from "@aeon/core";
import { intersectWindows, planner, targetAt } from "@aeon/sky";
import { DEG } from "./plan.ts";
import { widen } from "./steps.ts";

const SIDEREAL_RATE = 1.002_737_909;
/** An edge outside the range by less than this may be moved into it. */
const REACH_MS = 1_800_000;

/**
 * When the portal takes a star to be above the site's horizon. It guesses each crossing from the
 * sky at 0 h UT and corrects it once (Meeus, Astronomical Algorithms, ch. 15). That correction is
 * meant for the true horizon and overshoots above it: by up to a minute at airmass 1.6, five at 1.1.
 */
export function timesAbove(star: SiderealTarget, site: Site, range: TimeWindow): TimeWindow[] {
  const { latitudeDeg, horizonDeg = 0 } = site;
  const swing = 360 * Math.cos(star.decDeg * DEG) * Math.cos(latitudeDeg * DEG);
  const [wider = range] = widen([range], REACH_MS);

  function asFound(crossing: Date): Date {
    if (crossing <= wider.start || crossing >= wider.end) return crossing;
    const midnightMs = Math.floor(crossing.getTime() / DAY_MS) * DAY_MS;
    const guessMs = midnightMs + (crossing.getTime() - midnightMs) * SIDEREAL_RATE;
    // It finds one of each kind a day, and so misses a second just before midnight.
    if (guessMs >= midnightMs + DAY_MS) return new Date(midnightMs + DAY_MS);
    const { altitudeDeg, hourAngleH } = targetAt(star, site, new Date(guessMs));
    const days = (altitudeDeg - horizonDeg) / (swing * Math.sin(hourAngleH * 15 * DEG));
    return new Date(guessMs + Math.min(Math.max(days * DAY_MS, -REACH_MS), REACH_MS));
  }

  const found = planner(site, { ...wider, twilight: "none" })
    .windows(star)
    .map(({ start, end }) => ({ start: asFound(start), end: asFound(end) }));
  return intersectWindows(found, [range]);
}
