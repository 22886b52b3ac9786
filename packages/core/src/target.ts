import { type AngleInput, parseDec, parseRa, wrapDeg } from "./angle.ts";
import { InputError } from "./errors.ts";

/** A brightness in one band. */
export interface Magnitude {
  /** As its source names it, such as `V`, `r` or `orange`. Case matters: `G` is not `g`. */
  band: string;
  /** In magnitudes. */
  value: number;
  /** When a changing source was this bright, as ISO text in UTC. It may be far from that now. */
  time?: string;
}

/** A star or galaxy: a direction in the ICRS. */
export interface SiderealTarget {
  /** Tells a fixed target from a moving one. */
  kind: "sidereal";
  /** What the target is called. */
  name: string;
  /** Right ascension, in degrees. */
  raDeg: number;
  /** Declination, in degrees. */
  decDeg: number;
  /** Proper motion in right ascension times cos(dec), in mas per Julian year. */
  pmRaMasYr?: number;
  /** Proper motion in declination, in mas per Julian year. */
  pmDecMasYr?: number;
  /** Annual parallax, in milliarcseconds. */
  parallaxMas?: number;
  /** Julian year at which the position holds. Default 2000. */
  epochYear?: number;
  /** How bright it is, where the service that resolved its name says so. */
  magnitudes?: Magnitude[];
}

/** What both forms of an orbit share. Elements are heliocentric, on the J2000 ecliptic. */
export interface OrbitBase {
  /** What the target is called. */
  name: string;
  /** When the elements osculate, as a modified Julian date in Terrestrial Time. */
  epochMjdTt: number;
  /** 0 for a circle, 1 for a parabola, and more for a hyperbola. */
  eccentricity: number;
  /** Inclination to the ecliptic, in degrees. */
  inclinationDeg: number;
  /** Longitude of the ascending node, in degrees. */
  ascendingNodeDeg: number;
  /** Argument of perihelion, in degrees. */
  argPerihelionDeg: number;
}

/** Size and phase of an ellipse, as minor planets have them. */
export interface AsteroidForm {
  /** Semi-major axis, in au. */
  semiMajorAxisAu: number;
  /** At the epoch. */
  meanAnomalyDeg: number;
}

/** Size and phase of any conic, as comets have them. */
export interface CometForm {
  /** Perihelion distance, in au. */
  perihelionAu: number;
  /** Time of perihelion, as a modified Julian date in Terrestrial Time. */
  perihelionMjdTt: number;
}

/** A body on a two-body orbit around the Sun. */
export type OrbitalTarget = {
  /** Tells a fixed target from a moving one. */
  kind: "orbital";
} & OrbitBase &
  (
    | ({
        /** Which elements give the orbit's size and phase. */
        form: "asteroid";
      } & AsteroidForm)
    | ({
        /** Which elements give the orbit's size and phase. */
        form: "comet";
      } & CometForm)
  );

/** Something to point at. One facility's target goes straight into another's request. */
export type Target = SiderealTarget | OrbitalTarget;

/** A sidereal target whose coordinates may be sexagesimal text. */
export interface SiderealInput extends Omit<SiderealTarget, "kind" | "raDeg" | "decDeg"> {
  /** Degrees, or sexagesimal hours. */
  ra: AngleInput;
  /** Degrees, decimal or sexagesimal. */
  dec: AngleInput;
}

/** The astronomical unit, as the IAU defines it. */
export const AU_KM = 149_597_870.7;

/** Above this eccentricity observatories take only the comet form. */
const ASTEROID_MAX_ECCENTRICITY = 0.9;
/** Gauss's gravitational constant. */
const MEAN_MOTION_AT_1_AU_DEG_DAY = 0.985_607_668_6;

/**
 * Makes a sidereal target.
 * @throws InputError if a coordinate cannot be read or is out of range.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * console.log(m42.raDeg.toFixed(3), m42.decDeg.toFixed(3)); // 83.821 -5.391
 * ```
 */
export function siderealTarget({ ra, dec, ...rest }: SiderealInput): SiderealTarget {
  return { kind: "sidereal", ...rest, raDeg: parseRa(ra), decDeg: parseDec(dec) };
}

function cometForm(orbit: OrbitBase, { semiMajorAxisAu, meanAnomalyDeg }: AsteroidForm): CometForm {
  const motionDegDay = MEAN_MOTION_AT_1_AU_DEG_DAY / Math.abs(semiMajorAxisAu) ** 1.5;
  const sinceDeg = orbit.eccentricity < 1 ? wrapDeg(meanAnomalyDeg + 180) - 180 : meanAnomalyDeg;
  return {
    perihelionAu: Math.abs(semiMajorAxisAu * (1 - orbit.eccentricity)),
    perihelionMjdTt: orbit.epochMjdTt - sinceDeg / motionDegDay,
  };
}

/**
 * Makes an orbital target from elements in either form or both.
 * It takes the asteroid form where that is given and the eccentricity is at most 0.9, and
 * otherwise the comet form, derived if need be.
 * @throws InputError if the elements describe no orbit.
 * @example
 * ```ts
 * import { orbitalTarget } from "@aeon/core";
 *
 * const eros = orbitalTarget({
 *   name: "433 Eros",
 *   epochMjdTt: 60800,
 *   semiMajorAxisAu: 1.458,
 *   eccentricity: 0.2228,
 *   inclinationDeg: 10.83,
 *   ascendingNodeDeg: 304.27,
 *   argPerihelionDeg: 178.93,
 *   meanAnomalyDeg: 198.6,
 * });
 * console.log(eros.form); // asteroid
 * ```
 */
export function orbitalTarget(
  elements: OrbitBase & (AsteroidForm | CometForm) & Partial<AsteroidForm & CometForm>,
): OrbitalTarget {
  const { semiMajorAxisAu, meanAnomalyDeg, perihelionAu, perihelionMjdTt, ...base } = elements;
  const asteroid =
    semiMajorAxisAu !== undefined && meanAnomalyDeg !== undefined
      ? { semiMajorAxisAu, meanAnomalyDeg }
      : undefined;
  const comet =
    perihelionAu !== undefined && perihelionMjdTt !== undefined
      ? { perihelionAu, perihelionMjdTt }
      : asteroid && cometForm(base, asteroid);

  const { name, ...numbers } = { ...base, ...comet };
  const allFinite = Object.values(numbers).every(Number.isFinite);
  if (!comet || !allFinite || comet.perihelionAu <= 0 || base.eccentricity < 0) {
    throw new InputError(
      `The elements of ${name} describe no orbit. All must be finite numbers, with an eccentricity of at least 0 and a perihelion distance above 0.`,
    );
  }
  if (asteroid && base.eccentricity <= ASTEROID_MAX_ECCENTRICITY) {
    const wrapped = { ...asteroid, meanAnomalyDeg: wrapDeg(asteroid.meanAnomalyDeg) };
    return { ...base, kind: "orbital", form: "asteroid", ...wrapped };
  }
  return { ...base, kind: "orbital", form: "comet", ...comet };
}
