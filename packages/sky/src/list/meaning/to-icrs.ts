import { type SiderealTarget, wrapDeg } from "@aeon/core";
import { DEG, dot, plus, scaled, unit, type Vector } from "../../math/vector.ts";
import type { Frame } from "./frames.ts";

// FK5 J2000 stands for the ICRS here. They differ by 0.03″, less than any such catalogue's errors.

const ARCSEC = DEG / 3600;
const MAS = ARCSEC / 1000;
/** Long enough to keep the digits of a slow motion, and short enough for it to be straight. */
const STEP_YEARS = 10;

/** The galactic pole in FK5 J2000, and the longitude of the celestial pole (Blaauw et al. 1960). */
const GALACTIC = { raDeg: 192.859_481_206_5, decDeg: 27.128_251_180_9, poleDeg: 122.931_918_568 };
/** The elliptic terms of aberration, which FK4 places include. */
const E_TERMS = { x: -1.625_57e-6, y: -0.319_19e-6, z: -0.138_43e-6 };
/** From FK4 B1950 to FK5 J2000, and its drift in a century (Murray 1989, A&A 218, 325). */
const FK4_ROWS = [
  { x: 0.999_925_679_495_7, y: -0.011_181_483_220_5, z: -0.004_859_003_815_4 },
  { x: 0.011_181_483_239_2, y: 0.999_937_484_893_3, z: -0.000_027_162_594_7 },
  { x: 0.004_859_003_772_3, y: -0.000_027_170_293_7, z: 0.999_988_194_602_4 },
] as const;
const FK4_DRIFT = [
  { x: -0.0026e-6, y: -1.154e-6, z: 2.1111e-6 },
  { x: 1.1541e-6, y: -0.0129e-6, z: 0.0236e-6 },
  { x: -2.1113e-6, y: -0.0056e-6, z: 0.0103e-6 },
] as const;

const times = ([x, y, z]: readonly [Vector, Vector, Vector], v: Vector): Vector => ({
  x: dot(x, v),
  y: dot(y, v),
  z: dot(z, v),
});

/** Turns a vector about the pole, tilts it towards the pole, and turns it about the pole again. */
function turned({ x, y, z }: Vector, first: number, tilt: number, last: number): Vector {
  const turn = (a: number, b: number, angle: number): [number, number] => [
    a * Math.cos(angle) - b * Math.sin(angle),
    a * Math.sin(angle) + b * Math.cos(angle),
  ];
  const [x1, y1] = turn(x, y, first);
  const [x2, z2] = turn(x1, z, tilt);
  const [x3, y3] = turn(x2, y1, last);
  return { x: x3, y: y3, z: z2 };
}

/** Undoes the precession of IAU 2006 (Capitaine et al. 2003). */
function fromFk5(v: Vector, equinox: number): Vector {
  const t = (equinox - 2000) / 100;
  const zeta = 2.650_545 + t * (2306.083_227 + t * (0.298_85 + t * 0.018_018));
  const z = -2.650_545 + t * (2306.077_181 + t * (1.092_735 + t * 0.018_268));
  const theta = t * (2004.191_903 - t * (0.429_493 + t * 0.041_823));
  return turned(v, -z * ARCSEC, -theta * ARCSEC, -zeta * ARCSEC);
}

/** Precesses to B1950 by Newcomb's angles, and from there changes the system. */
function fromFk4(v: Vector, equinox: number, epoch: number): Vector {
  const [start, t] = [(equinox - 1850) / 1000, (1950 - equinox) / 1000];
  const rate = 23_035.545 + 139.72 * start;
  const zeta = t * (rate + t * (30.24 + t * 17.995));
  const z = t * (rate + t * (109.48 + t * 18.325));
  const theta = t * (20_051.12 - 85.29 * start - t * (42.65 + t * 41.8));
  const b1950 = turned(v, zeta * ARCSEC, theta * ARCSEC, z * ARCSEC);
  const mean = unit(plus(b1950, E_TERMS, -1));
  return plus(times(FK4_ROWS, mean), times(FK4_DRIFT, mean), (epoch - 1950) / 100);
}

function converted(v: Vector, { system, equinox }: Frame, epoch: number): Vector {
  if (system === "FK4") return unit(fromFk4(v, equinox ?? 1950, epoch));
  if (system !== "galactic") return fromFk5(v, equinox ?? 2000);
  const { raDeg, decDeg, poleDeg } = GALACTIC;
  return turned(v, (180 - poleDeg) * DEG, (decDeg - 90) * DEG, raDeg * DEG);
}

/** A direction, and the directions east and north from it. */
function triad(raDeg: number, decDeg: number): Record<"toward" | "east" | "north", Vector> {
  const [sinRa, cosRa] = [Math.sin(raDeg * DEG), Math.cos(raDeg * DEG)];
  const [sinDec, cosDec] = [Math.sin(decDeg * DEG), Math.cos(decDeg * DEG)];
  return {
    toward: { x: cosDec * cosRa, y: cosDec * sinRa, z: sinDec },
    east: { x: -sinRa, y: cosRa, z: 0 },
    north: { x: -sinDec * cosRa, y: -sinDec * sinRa, z: cosDec },
  };
}

/** Converts a star's place and motion. Without an epoch, the place holds at the equinox. */
export function toIcrs(star: SiderealTarget, frame: Frame): SiderealTarget {
  const { pmRaMasYr = 0, pmDecMasYr = 0 } = star;
  const epoch = frame.epoch ?? frame.equinox ?? (frame.system === "FK4" ? 1950 : 2000);
  const old = triad(star.raDeg, star.decDeg);
  const place = converted(old.toward, frame, epoch);
  const raDeg = wrapDeg(Math.atan2(place.y, place.x) / DEG);
  const decDeg = Math.atan2(place.z, Math.hypot(place.x, place.y)) / DEG;
  // Beside galactic coordinates, a motion in RA and Dec is equatorial already.
  if (frame.system === "galactic" || !(pmRaMasYr || pmDecMasYr)) return { ...star, raDeg, decDeg };

  const motion = plus(scaled(old.east, pmRaMasYr), old.north, pmDecMasYr);
  const later = converted(
    unit(plus(old.toward, motion, STEP_YEARS * MAS)),
    frame,
    epoch + STEP_YEARS,
  );
  const { east, north } = triad(raDeg, decDeg);
  const rate = (axis: Vector): number => dot(later, axis) / (STEP_YEARS * MAS);
  return {
    ...star,
    raDeg,
    decDeg,
    pmRaMasYr: rate(east),
    pmDecMasYr: rate(north),
    epochYear: epoch,
  };
}
