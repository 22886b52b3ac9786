import { DAY_MS, InputError, type OrbitalTarget, toMjd } from "@aeon/core";
import { DEG, length, plus, scaled, TURN, type Vector } from "../math/vector.ts";
import { type Earth, terrestrialMs } from "./ephemeris.ts";

/** Gauss's gravitational constant, in au^1.5 per day. */
export const GAUSS = 0.017_202_098_95;
const LIGHT_AU_DAY = 173.144_632_674;
/** The obliquity that defines the J2000 ecliptic of JPL and the Minor Planet Center. */
const OBLIQUITY_RAD = (84_381.448 / 3600) * DEG;
const UNIX_EPOCH_MJD = toMjd(new Date(0));
const MOST_ROUNDS = 60;

/** A conic around the Sun. */
export interface Orbit {
  eccentricity: number;
  perihelionAu: number;
  perihelionMjdTt: number;
  /** Unit vectors in the ICRS: to the perihelion, and along the motion there. */
  towards: Vector;
  along: Vector;
}

/** The direction in the ICRS at an angle from the ascending node, within the orbit's plane. */
function inPlane(target: OrbitalTarget, fromNodeDeg: number): Vector {
  const [angle, node] = [fromNodeDeg * DEG, target.ascendingNodeDeg * DEG];
  const across = Math.sin(angle) * Math.cos(target.inclinationDeg * DEG);
  const y = Math.cos(angle) * Math.sin(node) + across * Math.cos(node);
  const z = Math.sin(angle) * Math.sin(target.inclinationDeg * DEG);
  return {
    x: Math.cos(angle) * Math.cos(node) - across * Math.sin(node),
    y: y * Math.cos(OBLIQUITY_RAD) - z * Math.sin(OBLIQUITY_RAD),
    z: y * Math.sin(OBLIQUITY_RAD) + z * Math.cos(OBLIQUITY_RAD),
  };
}

function perihelionOf(target: OrbitalTarget): [distanceAu: number, mjdTt: number] {
  if (target.form === "comet") return [target.perihelionAu, target.perihelionMjdTt];
  const axisAu = Math.abs(target.semiMajorAxisAu);
  const sinceDays = (target.meanAnomalyDeg * DEG * axisAu ** 1.5) / GAUSS;
  return [axisAu * Math.abs(1 - target.eccentricity), target.epochMjdTt - sinceDays];
}

export function toOrbit(target: OrbitalTarget): Orbit {
  const { eccentricity, argPerihelionDeg } = target;
  const [perihelionAu, perihelionMjdTt] = perihelionOf(target);
  const towards = inPlane(target, argPerihelionDeg);
  const along = inPlane(target, argPerihelionDeg + 90);
  const orbit = { eccentricity, perihelionAu, perihelionMjdTt, towards, along };
  const isConic = eccentricity >= 0 && perihelionAu > 0;
  if (isConic && Number.isFinite(length(heliocentric(orbit, UNIX_EPOCH_MJD)))) return orbit;
  throw new InputError(`The elements of ${target.name} describe no orbit.`);
}

/** Stumpff's functions c2 and c3. Near 0 their closed forms lose digits, so a series serves. */
function stumpff(z: number): { c2: number; c3: number } {
  if (Math.abs(z) < 0.01) {
    return {
      c2: (1 - (z / 12) * (1 - (z / 30) * (1 - (z / 56) * (1 - z / 90)))) / 2,
      c3: (1 - (z / 20) * (1 - (z / 42) * (1 - (z / 72) * (1 - z / 110)))) / 6,
    };
  }
  const root = Math.sqrt(Math.abs(z));
  const cosine = z > 0 ? Math.cos(root) : Math.cosh(root);
  const sine = z > 0 ? Math.sin(root) : Math.sinh(root);
  return { c2: (1 - cosine) / z, c3: (1 - sine / root) / z };
}

/**
 * The position in au, by Kepler's equation in universal variables, `q χ + e χ³ c3(α χ²) = τ`,
 * which holds alike for ellipse, parabola and hyperbola.
 */
export function heliocentric(orbit: Orbit, mjdTt: number): Vector {
  const { eccentricity: e, perihelionAu: q } = orbit;
  const alpha = (1 - e) / q;
  const root = Math.sqrt(Math.abs(alpha));
  let signedTau = GAUSS * (mjdTt - orbit.perihelionMjdTt);
  if (alpha > 0) {
    const period = TURN / (alpha * root);
    signedTau -= period * Math.round(signedTau / period);
  }
  const tau = Math.abs(signedTau);

  // The left side is convex, so Newton's method descends surely from any upper bound.
  let chi = tau / q;
  if (e > 0) chi = Math.min(chi, Math.cbrt((Math.PI ** 2 * tau) / e));
  if (alpha !== 0) chi = Math.min(chi, (alpha > 0 ? Math.PI : Math.asinh((tau * root) / q)) / root);
  let c = stumpff(alpha * chi * chi);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const step = (chi * (q + e * chi * chi * c.c3) - tau) / (q + e * chi * chi * c.c2);
    if (Math.abs(step) <= 1e-12 * chi) break;
    chi -= step;
    c = stumpff(alpha * chi * chi);
  }
  const ahead = Math.sqrt(q * (1 + e)) * chi * (1 - alpha * chi * chi * c.c3);
  return plus(
    scaled(orbit.towards, q - chi * chi * c.c2),
    orbit.along,
    Math.sign(signedTau) * ahead,
  );
}

/** The astrometric position from the Earth, in au: where the body was when its light left. */
export function orbitFromEarth(orbit: Orbit, earth: Earth, ms: number): Vector {
  const mjdTt = terrestrialMs(ms) / DAY_MS + UNIX_EPOCH_MJD;
  const geometric = plus(heliocentric(orbit, mjdTt), earth.position, -1);
  return plus(heliocentric(orbit, mjdTt - length(geometric) / LIGHT_AU_DAY), earth.position, -1);
}
