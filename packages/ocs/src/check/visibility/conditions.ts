import type { OrbitalTarget, SiderealTarget, Site, Target, TimeWindow } from "@aeon/core";
import { intersectWindows, moonAt, planner, subtractWindows, targetAt } from "@aeon/sky";
import { isNearMidnight, missedMoonlight, moonDown } from "./moonrise.ts";
import { DEG, type Subject } from "./plan.ts";
import { timesAbove } from "./rising.ts";
import { nonNegative, passingSteps } from "./steps.ts";

/** What can keep a request from running, in the order in which they are blamed. */
export const CAUSES = ["altitude", "night", "hour-angle", "zenith", "moon", "phase"] as const;

export type Cause = (typeof CAUSES)[number];

/** When one of the portal's rules is met. */
export interface Condition {
  cause: Cause;
  /** Absent where the rule is the same for all. */
  subject?: Subject;
  /** How finely the portal times it. */
  stepMs: number;
  /** How far the portal's edges may lie from ours, where both find the same at each step. */
  driftMs: number;
  /** Where it was tested. */
  tested: readonly TimeWindow[];
  met: TimeWindow[];
  /** Where the portal may take it to be met, though it is not. */
  astray?(): TimeWindow[];
}

const MINUTE_MS = 60_000;
/** The portal solves for these times, so a minute covers how its sky differs from ours. */
const SOLVED_STEP_MS = MINUTE_MS;
/** More than is seen between the portal's risings and twilights and ours. */
const DRIFT_MS = 5000;
const ORBIT_STEP_MS = 15 * MINUTE_MS;
export const MOON_STEP_MS = 30 * MINUTE_MS;

// In degrees an hour. Only the closest passes of asteroids are faster than the sky turns.
const SKY_RATE = 15.1;
const MOON_RATE = 1;

/** A site with no other limits than these. */
const limitedTo = (
  { code, latitudeDeg, longitudeDeg, heightM }: Site,
  horizonDeg: number,
  hourAngleLimitsH?: Site["hourAngleLimitsH"],
): Site => ({ code, latitudeDeg, longitudeDeg, heightM, horizonDeg, hourAngleLimitsH });

/** The lowest altitude that the telescope and the airmass limit both allow. */
export const lowestDeg = ({ horizonDeg = 0 }: Site, { maxAirmass }: Subject): number =>
  Math.max(horizonDeg, Math.asin(1 / maxAirmass) / DEG);

/** How far {@link altitudeDeg} may be off, for want of precession. */
const ROUGH_DEG = 2;

/** A star's altitude at an hour angle. */
function altitudeDeg(
  { decDeg }: SiderealTarget,
  { latitudeDeg }: Site,
  hourAngleH: number,
): number {
  const [dec, latitude] = [decDeg * DEG, latitudeDeg * DEG];
  const swing = Math.cos(dec) * Math.cos(latitude) * Math.cos(hourAngleH * 15 * DEG);
  return Math.asin(Math.sin(dec) * Math.sin(latitude) + swing) / DEG;
}

/** Nautical night. */
export function nightCondition(site: Site, range: TimeWindow): Condition {
  return {
    cause: "night",
    stepMs: SOLVED_STEP_MS,
    driftMs: DRIFT_MS,
    tested: [range],
    met: planner(site, range).dark(),
  };
}

/** The conditions of one subject at one site. */
class Watch {
  readonly conditions: Condition[] = [];
  readonly #site: Site;
  readonly #range: TimeWindow;
  readonly #subject: Subject;
  readonly #slackDeg: number;

  constructor(site: Site, range: TimeWindow, subject: Subject, slackDeg: number) {
    this.#site = site;
    this.#range = range;
    this.#subject = subject;
    this.#slackDeg = slackDeg;
  }

  #add(
    cause: Cause,
    stepMs: number,
    tested: TimeWindow[],
    met: TimeWindow[],
    driftMs = DRIFT_MS,
  ): TimeWindow[] {
    this.conditions.push({ cause, subject: this.#subject, stepMs, driftMs, tested, met });
    return met;
  }

  /** Gives when a star is high enough: the portal counts later steps from its rising. */
  followStar(star: SiderealTarget): TimeWindow[] {
    const [site, range] = [this.#site, this.#range];
    const [east, west] = site.hourAngleLimitsH ?? [-12, 12];
    const horizonDeg = lowestDeg(site, this.#subject) - this.#slackDeg;
    const reachH = Math.min(-east, west);
    if (reachH < 12 && altitudeDeg(star, site, reachH) > horizonDeg - ROUGH_DEG) {
      // The portal mirrors the limits in the south.
      const hourAngleLimitsH =
        site.latitudeDeg < 0 ? ([-west, -east] as const) : site.hourAngleLimitsH;
      const sky = planner(limitedTo(site, -90, hourAngleLimitsH), {
        start: range.start,
        end: range.end,
        twilight: "none",
      });
      this.#add("hour-angle", SOLVED_STEP_MS, [range], sky.windows(star));
    }
    const up = timesAbove(star, limitedTo(site, horizonDeg), range);
    return this.#add("altitude", SOLVED_STEP_MS, [range], up);
  }

  /** Gives the steps at both ends of which a moving target is within reach. */
  followOrbit(orbit: OrbitalTarget): TimeWindow[] {
    const [site, range] = [this.#site, [this.#range]];
    const [east, west] = site.hourAngleLimitsH ?? [-12, 12];
    const lowest = lowestDeg(site, this.#subject);
    const step = (cause: Cause, marginDeg: (time: Date) => number): TimeWindow[] => {
      const test = nonNegative((time) => marginDeg(time) + this.#slackDeg, 2 * SKY_RATE);
      const met = passingSteps(range, ORBIT_STEP_MS, (from, to) => test(from) && test(to));
      return this.#add(cause, ORBIT_STEP_MS, range, met);
    };
    const up = step("altitude", (time) => targetAt(orbit, site, time).altitudeDeg - lowest);
    if (west - east >= 24) return up;
    const reached = step("hour-angle", (time) => {
      const { hourAngleH } = targetAt(orbit, site, time);
      return 15 * Math.min(hourAngleH - east, west - hourAngleH);
    });
    return intersectWindows(up, reached);
  }

  /** Takes out the minutes at whose start the target is in the blind spot. */
  avoidZenith(target: Target, up: TimeWindow[]): void {
    const { zenithBlindSpotDeg } = this.#site;
    if (!zenithBlindSpotDeg) return;
    const isClear = nonNegative(
      (time) => 90 - zenithBlindSpotDeg - targetAt(target, this.#site, time).altitudeDeg,
      2 * SKY_RATE,
    );
    this.#add("zenith", MINUTE_MS, up, passingSteps(up, MINUTE_MS, isClear), MINUTE_MS);
  }

  /** Gives the steps at whose start the Moon is far enough, be it up or down. */
  avoidMoon(target: Target, up: TimeWindow[]): TimeWindow[] {
    const { minMoonDeg } = this.#subject;
    if (minMoonDeg <= 0.5) return up;
    const moves = target.kind === "orbital";
    const isFar = nonNegative(
      (time) => targetAt(target, this.#site, time).moonDistanceDeg - minMoonDeg + this.#slackDeg,
      MOON_RATE + (moves ? SKY_RATE : 0),
    );
    const stepMs = moves ? ORBIT_STEP_MS : MOON_STEP_MS;
    return this.#add("moon", stepMs, up, passingSteps(up, stepMs, isFar));
  }

  /** Takes out the steps at whose start the Moon is up and too bright. */
  avoidMoonlight(clear: TimeWindow[]): void {
    const { maxMoonPhase } = this.#subject;
    if (maxMoonPhase >= 0.99) return;
    const moonlit = subtractWindows(clear, moonDown(this.#site, this.#range));
    const limitDeg = Math.acos(1 - 2 * maxMoonPhase) / DEG;
    const isBright = nonNegative(
      (time) => moonAt(this.#site, time).elongationDeg - limitDeg - this.#slackDeg,
      MOON_RATE,
    );
    const bright = passingSteps(moonlit, MOON_STEP_MS, isBright);
    const isStepped =
      subtractWindows(moonlit, bright).length > 0 ||
      bright.some(({ start, end }) => isNearMidnight(start) || isNearMidnight(end));
    this.conditions.push({
      cause: "phase",
      subject: this.#subject,
      stepMs: isStepped ? MOON_STEP_MS : 2 * SOLVED_STEP_MS,
      driftMs: SOLVED_STEP_MS,
      tested: clear,
      met: subtractWindows(clear, bright),
      astray: () => missedMoonlight(this.#site, this.#range),
    });
  }
}

/**
 * The portal's rules for one subject, each sampled as the portal samples it.
 * @param slackDeg - By how much an angle may miss its limit.
 */
export function subjectConditions(
  site: Site,
  range: TimeWindow,
  subject: Subject,
  slackDeg: number,
): Condition[] {
  const watch = new Watch(site, range, subject, slackDeg);
  const { target } = subject;
  if (!target) {
    watch.avoidMoonlight([range]);
    return watch.conditions;
  }
  const up = target.kind === "sidereal" ? watch.followStar(target) : watch.followOrbit(target);
  watch.avoidZenith(target, up);
  watch.avoidMoonlight(watch.avoidMoon(target, up));
  return watch.conditions;
}
