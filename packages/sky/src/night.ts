import { DAY_MS, type Site, type TimeInput, type TimeWindow, wrapDeg } from "@aeon/core";
import { readTime } from "@aeon/core/time";
import { moonPhase } from "./bodies/ephemeris.ts";
import { Observer } from "./bodies/observer.ts";
import { instantMs } from "./limits.ts";
import { where } from "./math/crossings.ts";
import { type Span, totalMs, toWindow } from "./math/spans.ts";
import { DEG } from "./math/vector.ts";
import { moonUp } from "./visibility/conditions.ts";
import { dayOf, noonsOf, sunDown } from "./visibility/darkness.ts";
import { SUN_BELOW_DEG } from "./visibility/query.ts";

/** The time for which the Sun is below an altitude. */
export interface Darkness {
  /** When the Sun sinks past it, or null if it does not. */
  dusk: Date | null;
  /** When the Sun climbs past it, or null if it does not. */
  dawn: Date | null;
  /** 0 if the Sun stays above; from noon to noon if it stays below. */
  durationS: number;
}

/** What the Moon does from noon to noon. */
export interface NightMoon {
  /** The first moonrise, or null. */
  rise: Date | null;
  /** The first moonset, or null. */
  set: Date | null;
  /** Every stretch for which it is up. */
  up: TimeWindow[];
  /** The lit fraction of its disc at midnight, from 0 to 1. */
  phase: number;
  /** Whether the lit fraction is growing. */
  waxing: boolean;
}

/** One night at a site, from the Sun's transit to its next. */
export interface Night extends TimeWindow {
  /** The local date of the evening, such as `2026-03-22`. */
  date: string;
  /** Of the upper limb, at a level horizon with 34′ of refraction. Null if there is none. */
  sunset: Date | null;
  /** Likewise. */
  sunrise: Date | null;
  /** From sunset to sunrise. */
  durationS: number;
  /** `day` if the Sun never sets, `night` if it never rises. */
  polar: "day" | "night" | null;
  /** The Sun's centre is 6° down. */
  civil: Darkness;
  /** 12° down. */
  nautical: Darkness;
  /** 18° down. */
  astronomical: Darkness;
  /** Halfway from noon to noon. */
  midnight: Date;
  /** Local apparent sidereal time at `midnight`, in hours. */
  siderealTimeH: number;
  /** Its rising, setting and phase. */
  moon: NightMoon;
}

/** The first start and the first end of some spans that are not just the ends of their range. */
function edgesOf(spans: Span[], [first, last]: Span): [start: Date | null, end: Date | null] {
  const start = spans.find(([start]) => start > first)?.[0];
  const end = spans.find(([, end]) => end < last)?.[1];
  return [start === undefined ? null : new Date(start), end === undefined ? null : new Date(end)];
}

function nightOf(observer: Observer, day: number): Night {
  const range = noonsOf(observer, day);
  const darkness = (altitudeDeg: number): Darkness => {
    const spans = sunDown(observer, altitudeDeg, range);
    const [dusk, dawn] = edgesOf(spans, range);
    return { dusk, dawn, durationS: totalMs(spans) / 1000 };
  };
  const { dusk: sunset, dawn: sunrise, durationS } = darkness(SUN_BELOW_DEG.sunset);
  const midnight = Math.round((range[0] + range[1]) / 2);
  const up = where(moonUp(observer), [range]);
  const [rise, set] = edgesOf(up, range);
  const phase = moonPhase(midnight);
  return {
    date: new Date(day * DAY_MS).toISOString().slice(0, 10),
    ...toWindow(range),
    sunset,
    sunrise,
    durationS,
    polar: sunset || sunrise ? null : durationS > 0 ? "night" : "day",
    civil: darkness(SUN_BELOW_DEG.civil),
    nautical: darkness(SUN_BELOW_DEG.nautical),
    astronomical: darkness(SUN_BELOW_DEG.astronomical),
    midnight: new Date(midnight),
    siderealTimeH: wrapDeg(observer.siderealRad(midnight) / DEG) / 15,
    moon: { rise, set, up: up.map(toWindow), phase, waxing: moonPhase(midnight + 1000) > phase },
  };
}

const NIGHTS_AHEAD = new Map<unknown, number>([
  ["tonight", 0],
  ["tomorrow", 1],
]);

/** The local day, counted from 1970, on whose evening a night begins. */
function eveningOf(observer: Observer, when: TimeInput, now?: Date): number {
  const ahead = NIGHTS_AHEAD.get(typeof when === "string" && when.toLowerCase());
  if (ahead !== undefined) return eveningOf(observer, "now", now) + ahead;
  const ms = instantMs(when, now);
  if (readTime(when).form === "date") return Math.floor(ms / DAY_MS);
  const day = dayOf(observer, ms);
  const range = noonsOf(observer, day);
  const [, sunrise] = edgesOf(sunDown(observer, SUN_BELOW_DEG.sunset, range), range);
  return sunrise !== null && sunrise.getTime() <= ms ? day + 1 : day;
}

/** Some nights in a row, each from noon to noon. */
export function nightSpans(site: Site, when: TimeInput, count: number, now?: Date): Span[] {
  const observer = new Observer(site);
  const first = eveningOf(observer, when, now);
  return Array.from({ length: count }, (_, day) => noonsOf(observer, first + day));
}

/**
 * The Sun, the Moon and the sidereal time for one night.
 * @param when - A bare date, `2026-03-22`, is the night that begins on that local evening. Any
 * other time is the night in progress, or after sunrise the one to come. That is also what
 * `tonight` means, and `tomorrow` is the night after.
 * @param now - What a relative time counts from. Default: the clock.
 * @example
 * ```ts
 * import { night } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const { sunset, astronomical, moon } = night(findSite("paranal"), "2026-03-26");
 * console.log(sunset, astronomical.dusk, moon.phase);
 * ```
 * @throws InputError
 */
export function night(site: Site, when: TimeInput, now?: Date): Night {
  const observer = new Observer(site);
  return nightOf(observer, eveningOf(observer, when, now));
}
