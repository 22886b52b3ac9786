import { AU_KM, DAY_MS } from "@aeon/core";
import { moon, moonPhase, SPIN, sun, type Track } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import type { Condition } from "../math/crossings.ts";
import { angleBetween, DEG, length, unit, type Vector } from "../math/vector.ts";
import { positionOf } from "../positions.ts";
import type { Rules } from "./query.ts";
import { movingInReach } from "./reach.ts";
import type { Skyline } from "./skyline.ts";

/** In two minutes an altitude passes a limit and returns by 2″ at most. */
const ALTITUDE_STEP_MS = 120_000;
const SKYLINE_STEP_MS = 20_000;
const MOON_STEP_MS = 600_000;

// The fastest that each moves among the stars, in radians per millisecond.
const SUN_SPEED = (1.1 * DEG) / DAY_MS;
/** With its daily parallax. */
export const MOON_SPEED = (23 * DEG) / DAY_MS;
/** 15° an hour, which only the closest passes of asteroids exceed. */
const ORBIT_SPEED = SPIN;

const MOON_RADIUS_AU = 1737.4 / AU_KM;
const HORIZON_REFRACTION_RAD = (34 / 60) * DEG;

function altitudeCondition(
  observer: Observer,
  speed: number,
  margin: Condition["margin"],
): Condition {
  return { margin, maxRate: SPIN * observer.cosLatitude + speed, minStepMs: ALTITUDE_STEP_MS };
}

export function sunBelow(observer: Observer, altitudeDeg: number): Condition {
  const limit = Math.sin(altitudeDeg * DEG);
  return altitudeCondition(
    observer,
    SUN_SPEED,
    (ms) => limit - observer.sinAltitude(observer.look(sun, ms)),
  );
}

/** From moonrise to moonset: its upper limb, lifted by refraction, is above a level horizon. */
export function moonUp(observer: Observer): Condition {
  return altitudeCondition(observer, MOON_SPEED, (ms) => {
    const limbRad = MOON_RADIUS_AU / length(moon(ms));
    return observer.sinAltitude(observer.look(moon, ms)) + HORIZON_REFRACTION_RAD + limbRad;
  });
}

export function moonBrighter(phase: number): Condition {
  return {
    margin: (ms) => moonPhase(ms) - phase,
    maxRate: MOON_SPEED / 2,
    minStepMs: MOON_STEP_MS,
  };
}

/** @param direction - A unit vector of date, which does not move. */
export function farFromMoon(observer: Observer, direction: Vector, minDeg: number): Condition {
  return {
    margin: (ms) => angleBetween(direction, unit(observer.position(moon, ms))) - minDeg * DEG,
    maxRate: MOON_SPEED,
    minStepMs: MOON_STEP_MS,
  };
}

/** Above an altitude if `sign` is 1, and below it if -1. */
export function beyond(observer: Observer, track: Track, altitudeDeg: number, sign = 1): Condition {
  const limit = Math.sin(altitudeDeg * DEG);
  return altitudeCondition(
    observer,
    ORBIT_SPEED,
    (ms) => sign * (observer.sinAltitude(observer.look(track, ms)) - limit),
  );
}

export function aboveSkyline(observer: Observer, track: Track, skyline: Skyline): Condition {
  return {
    // A skyline may be as steep as a wall, so only the height beyond all of it allows a long step.
    margin(ms) {
      const { altitudeDeg, azimuthDeg } = positionOf(track, observer, ms);
      const clearDeg =
        Math.max(0, altitudeDeg - skyline.highestDeg) +
        Math.min(0, altitudeDeg - skyline.lowestDeg);
      return (clearDeg + (altitudeDeg - skyline.at(azimuthDeg)) / 1000) * DEG;
    },
    maxRate: SPIN + ORBIT_SPEED,
    minStepMs: SKYLINE_STEP_MS,
  };
}

/** Every rule that depends on where a moving target is. */
export function movingConditions(observer: Observer, rules: Rules, track: Track): Condition[] {
  const { minAltitudeDeg, maxAltitudeDeg, eastRad, westRad, minMoonDeg } = rules;
  const conditions = [beyond(observer, track, minAltitudeDeg)];
  if (maxAltitudeDeg < 90) conditions.push(beyond(observer, track, maxAltitudeDeg, -1));
  const [middle, reach] = [(eastRad + westRad) / 2, (westRad - eastRad) / 2];
  if (reach < Math.PI) {
    conditions.push({
      // cos(H - middle) - cos(reach), times cos(dec) so that it stays smooth at the pole.
      margin(ms) {
        const { x, y } = observer.look(track, ms);
        return x * Math.cos(middle) + y * Math.sin(middle) - Math.hypot(x, y) * Math.cos(reach);
      },
      maxRate: SPIN + 2 * ORBIT_SPEED,
      minStepMs: ALTITUDE_STEP_MS,
    });
  }
  if (minMoonDeg > 0) {
    conditions.push({
      margin: (ms) =>
        angleBetween(observer.look(track, ms), observer.look(moon, ms)) - minMoonDeg * DEG,
      maxRate: MOON_SPEED + ORBIT_SPEED,
      minStepMs: MOON_STEP_MS,
    });
  }
  if (rules.reach) conditions.push(movingInReach(rules.reach, observer, track));
  if (rules.skyline) conditions.push(aboveSkyline(observer, track, rules.skyline));
  return conditions;
}
