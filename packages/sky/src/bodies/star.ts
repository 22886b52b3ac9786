import { DAY_MS, type SiderealTarget } from "@aeon/core";
import { within } from "../limits.ts";
import { DEG, plus, type Vector } from "../math/vector.ts";
import { type Earth, J2000_MS } from "./ephemeris.ts";

const MAS = DEG / 3_600_000;
const YEAR_MS = 365.25 * DAY_MS;

/** A sidereal target, ready for many instants. */
export interface Star {
  /** A unit vector at J2000. */
  direction: Vector;
  /** In radians per year. */
  motion: Vector;
  parallaxRad: number;
}

const STILL: Vector = { x: 0, y: 0, z: 0 };

/** A star with neither proper motion nor parallax. The caller checks the angles. */
export function fixedStar(raDeg: number, decDeg: number): Star {
  const ra = raDeg * DEG;
  const dec = decDeg * DEG;
  const cosDec = Math.cos(dec);
  const direction = { x: cosDec * Math.cos(ra), y: cosDec * Math.sin(ra), z: Math.sin(dec) };
  return { direction, motion: STILL, parallaxRad: 0 };
}

export function toStar(target: Omit<SiderealTarget, "kind" | "name">): Star {
  const ra = within("raDeg", target.raDeg, -360, 360) * DEG;
  const dec = within("decDeg", target.decDeg, -90, 90) * DEG;
  const east = within("pmRaMasYr", target.pmRaMasYr ?? 0) * MAS;
  const north = within("pmDecMasYr", target.pmDecMasYr ?? 0) * MAS;
  const years = 2000 - within("epochYear", target.epochYear ?? 2000);
  const sinRa = Math.sin(ra);
  const cosRa = Math.cos(ra);
  const sinDec = Math.sin(dec);
  const cosDec = Math.cos(dec);
  const motion = {
    x: -east * sinRa - north * sinDec * cosRa,
    y: east * cosRa - north * sinDec * sinRa,
    z: north * cosDec,
  };
  return {
    direction: plus({ x: cosDec * cosRa, y: cosDec * sinRa, z: sinDec }, motion, years),
    motion,
    parallaxRad: within("parallaxMas", target.parallaxMas ?? 0) * MAS,
  };
}

/** The astrometric direction from the Earth, with proper motion and parallax. */
export function starFromEarth(star: Star, earth: Earth, ms: number): Vector {
  const moved = plus(star.direction, star.motion, (ms - J2000_MS) / YEAR_MS);
  return plus(moved, earth.position, -star.parallaxRad);
}

/**
 * The `apparentDirection` of `starFromEarth`. It is written out because a first list of stars is
 * half done before the many small functions behind those two are compiled.
 */
export function apparentStar(star: Star, earth: Earth, ms: number): Vector {
  const { direction, motion, parallaxRad } = star;
  const { position, velocity, xAxis, yAxis, zAxis } = earth;
  const years = (ms - J2000_MS) / YEAR_MS;
  let x = direction.x + motion.x * years - position.x * parallaxRad;
  let y = direction.y + motion.y * years - position.y * parallaxRad;
  let z = direction.z + motion.z * years - position.z * parallaxRad;
  const astrometric = Math.sqrt(x * x + y * y + z * z);
  x += velocity.x * astrometric;
  y += velocity.y * astrometric;
  z += velocity.z * astrometric;
  const apparent = Math.sqrt(x * x + y * y + z * z);
  return {
    x: (xAxis.x * x + xAxis.y * y + xAxis.z * z) / apparent,
    y: (yAxis.x * x + yAxis.y * y + yAxis.z * z) / apparent,
    z: (zAxis.x * x + zAxis.y * y + zAxis.z * z) / apparent,
  };
}
