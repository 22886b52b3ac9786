import { orbitalTarget, type SiderealTarget, type Target } from "@aeon/core";
import { defined } from "./fields.ts";
import { type OcsTarget, type ParsedTarget, SCHEME_FIELDS } from "./target.ts";

/** Gauss's gravitational constant, in degrees a day. */
const MOTION_AT_1_AU = 0.985_607_668_601_425;

/**
 * The least `dailymot` of a planet, if it has less. From a slower motion the portal infers a
 * negative mass, and cannot place the planet.
 */
export function missedMotion(target: Partial<ParsedTarget> | undefined): number | undefined {
  if (target?.type !== "ORBITAL_ELEMENTS" || target.scheme !== "JPL_MAJOR_PLANET") return undefined;
  const least = MOTION_AT_1_AU / (target.meandist ?? Number.NaN) ** 1.5;
  return Number.isFinite(least) && (target.dailymot ?? least) < least ? least : undefined;
}

/**
 * Writes any facility's target in the portal's fields.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { toOcsTarget } from "@aeon/ocs";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * console.log(toOcsTarget(m42).type); // ICRS
 * ```
 */
export function toOcsTarget(target: Target): OcsTarget {
  const { name } = target;
  if (target.kind === "sidereal") {
    return defined({
      type: "ICRS",
      name,
      ra: target.raDeg,
      dec: target.decDeg,
      proper_motion_ra: target.pmRaMasYr,
      proper_motion_dec: target.pmDecMasYr,
      parallax: target.parallaxMas,
      epoch: target.epochYear,
    });
  }
  const orbit = {
    type: "ORBITAL_ELEMENTS",
    name,
    epochofel: target.epochMjdTt,
    eccentricity: target.eccentricity,
    orbinc: target.inclinationDeg,
    longascnode: target.ascendingNodeDeg,
    argofperih: target.argPerihelionDeg,
  } as const;
  return target.form === "comet"
    ? {
        ...orbit,
        scheme: "MPC_COMET",
        perihdist: target.perihelionAu,
        epochofperih: target.perihelionMjdTt,
      }
    : {
        ...orbit,
        scheme: "MPC_MINOR_PLANET",
        meandist: target.semiMajorAxisAu,
        meananom: target.meanAnomalyDeg,
      };
}

/**
 * Reads a target that has the fields of its type. One that is fixed to the ground, as a satellite
 * is, has no counterpart.
 * @throws InputError if its elements describe no orbit.
 */
export function fromOcsTarget(target: ParsedTarget): Target | undefined {
  const { name } = target;
  const field = (key: keyof ParsedTarget): number => Number(target[key] ?? Number.NaN);
  if (target.type === "ICRS") {
    const star: SiderealTarget = {
      kind: "sidereal",
      name,
      raDeg: field("ra"),
      decDeg: field("dec"),
    };
    if (target.proper_motion_ra != null) star.pmRaMasYr = target.proper_motion_ra;
    if (target.proper_motion_dec != null) star.pmDecMasYr = target.proper_motion_dec;
    if (target.parallax != null) star.parallaxMas = target.parallax;
    if (target.epoch) star.epochYear = target.epoch;
    return star;
  }
  if (target.type !== "ORBITAL_ELEMENTS" || !target.scheme) return undefined;
  const byLongitudes = target.scheme === "ASA_MAJOR_PLANET";
  return orbitalTarget({
    name,
    epochMjdTt: field("epochofel"),
    eccentricity: field("eccentricity"),
    inclinationDeg: field("orbinc"),
    ascendingNodeDeg: field("longascnode"),
    argPerihelionDeg: byLongitudes
      ? field("longofperih") - field("longascnode")
      : field("argofperih"),
    ...(SCHEME_FIELDS[target.scheme] === SCHEME_FIELDS.MPC_COMET
      ? { perihelionAu: field("perihdist"), perihelionMjdTt: field("epochofperih") }
      : {
          semiMajorAxisAu: field("meandist"),
          meanAnomalyDeg: byLongitudes
            ? field("meanlong") - field("longofperih")
            : field("meananom"),
        }),
  });
}
