import { DAY_MS } from "@aeon/core";
import { sun } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import { where } from "../math/crossings.ts";
import { append, type Span, subtract } from "../math/spans.ts";
import { DEG, TURN, wrapRad } from "../math/vector.ts";
import { Memo } from "../memo.ts";
import { moonBrighter, moonUp, sunBelow } from "./conditions.ts";
import type { Rules } from "./query.ts";

// A day is local, and counted from 1970. Its night runs from the Sun's transit to the next.

const MS_PER_RAD = DAY_MS / TURN;
/** Past 84° of latitude the season can outrun the turning of the Earth. */
const POLAR_COS_LATITUDE = 0.1;
/** The cosine of an hour angle so near a transit that the Sun only grazes the altitude. */
const GRAZING = 0.9;
/** The step after one this short would be of about a millisecond. */
const LAST_STEP_MS = 500;

/** For each place and altitude, its nights. That is a few megabytes at most. */
const places = new Memo<string, Memo<number, Span[]>>(64);
const NIGHTS_PER_PLACE = 400;

/** The Sun's transit on a day. */
function noonOf(observer: Observer, day: number): number {
  const meanNoon = day * DAY_MS + observer.meanNoonMs;
  const { x, y } = observer.look(sun, meanNoon);
  return Math.round(meanNoon - Math.atan2(y, x) * MS_PER_RAD);
}

export const noonsOf = (observer: Observer, day: number): Span => [
  noonOf(observer, day),
  noonOf(observer, day + 1),
];

/** The day of the last transit up to an instant. */
export function dayOf(observer: Observer, ms: number): number {
  const nearest = Math.round((ms - observer.meanNoonMs) / DAY_MS);
  return noonOf(observer, nearest) > ms ? nearest - 1 : nearest;
}

/**
 * When the Sun passes an altitude, from the hour angle at which its declination puts it there.
 * @param side - 1 in the west, and -1 in the east.
 * @returns Undefined unless it passes steeply.
 */
function crossing(observer: Observer, sine: number, side: number, day: number): number | undefined {
  const { sinLatitude, cosLatitude, meanNoonMs } = observer;
  if (cosLatitude < POLAR_COS_LATITUDE) return undefined;
  for (let ms = (day + 0.5 - side / 4) * DAY_MS + meanNoonMs; ; ) {
    const { x, y, z } = observer.look(sun, ms);
    const cosine = (sine - sinLatitude * z) / (cosLatitude * Math.sqrt(x * x + y * y));
    if (!(Math.abs(cosine) < GRAZING)) return undefined;
    const stepMs = wrapRad(side * Math.acos(cosine) - Math.atan2(y, x)) * MS_PER_RAD;
    ms += stepMs;
    if (Math.abs(stepMs) < LAST_STEP_MS) return Math.round(ms);
  }
}

function solveNight(observer: Observer, altitudeDeg: number, day: number): Span[] {
  const sine = Math.sin(altitudeDeg * DEG);
  const dusk = crossing(observer, sine, 1, day);
  const dawn = crossing(observer, sine, -1, day);
  if (dusk !== undefined && dawn !== undefined) return [[dusk, dawn]];
  return where(sunBelow(observer, altitudeDeg), [noonsOf(observer, day)]);
}

/** The parts of a range in which the Sun's centre is below an altitude. */
export function sunDown(observer: Observer, altitudeDeg: number, range: Span): Span[] {
  const [start, end] = range;
  const nights = places.get(`${observer.key} ${altitudeDeg}`, () => new Memo(NIGHTS_PER_PLACE));
  const solve = (day: number): Span[] => solveNight(observer, altitudeDeg, day);
  const found: Span[] = [];
  for (let day = dayOf(observer, start), last = dayOf(observer, end - 1); day <= last; day++) {
    for (const span of nights.get(day, solve)) {
      append(found, Math.max(start, span[0]), Math.min(end, span[1]));
    }
  }
  return found;
}

/** The part of a range that is dark enough, for any target. */
export function darkSpans(observer: Observer, rules: Rules, range: Span): Span[] {
  const { sunBelowDeg, maxMoonPhase } = rules;
  const night = sunBelowDeg < 90 ? sunDown(observer, sunBelowDeg, range) : [range];
  if (maxMoonPhase >= 1) return night;
  return subtract(night, where(moonUp(observer), where(moonBrighter(maxMoonPhase), night)));
}
