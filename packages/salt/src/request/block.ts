import { findDesignation, InputError, type OrbitalTarget, quote, type Target } from "@aeon/core";
import { SERVICE } from "../facts/site.ts";
import type { Block } from "./schema.ts";
import { BANDS, type BlockTarget } from "./target.ts";

/** What SALT asks of a target beyond its place. */
export interface TargetDetails
  extends Partial<
    Pick<BlockTarget, "type" | "magnitude" | "horizonsId" | "ephemerisStepMin" | "tracking">
  > {}

/** A block whose target comes from any of Aeon's resolvers, lists or builders. */
export interface BlockOptions extends Omit<Block, "name" | "target"> {
  /** Default: the target's name. */
  name?: string | undefined;
  /** What it observes. */
  target: Target;
  /**
   * Default: the magnitude is the target's own in U, B, V, R or I, and the Horizons identifier of a
   * moving target is the designation in its name.
   */
  targetDetails?: TargetDetails | undefined;
}

export function magnitudeOf(target: Target): BlockTarget["magnitude"] | undefined {
  const known = (target.kind === "sidereal" && target.magnitudes) || [];
  return BANDS.flatMap((band) =>
    // SALT's schema has no room for the few stars that are brighter than 0.
    known
      .filter((one) => one.band === band)
      .map(({ value }) => ({ band, min: Math.max(value, 0) })),
  )[0];
}

function horizonsIdOf({ name }: OrbitalTarget): string {
  const { kind, unpacked = "" } = findDesignation(name) ?? {};
  // Without the semicolon, Horizons takes a low number for a planet or a moon.
  if (kind === "numbered") return `${unpacked.replace(/\D/g, "")};`;
  if (kind === "provisional") return unpacked;
  const isFragment = /-[A-Z]+$/.test(unpacked);
  if (kind?.endsWith("-comet")) return `DES=${unpacked};CAP${isFragment ? "" : ";NOFRAG"}`;
  throw new InputError(
    `SALT follows a moving target by its JPL Horizons identifier, and ${quote(name)} holds no designation. Give its horizonsId.`,
    { service: SERVICE },
  );
}

function blockTarget(target: Target, details: TargetDetails = {}): BlockTarget {
  const { name } = target;
  const magnitude = details.magnitude ?? magnitudeOf(target);
  if (!magnitude) {
    throw new InputError(
      `SALT needs the brightness of ${quote(name)} in U, B, V, R or I. Give targetDetails: { magnitude: { min, max } }.`,
      { service: SERVICE },
    );
  }
  if (target.kind === "orbital") {
    const horizonsId = details.horizonsId ?? horizonsIdOf(target);
    return { name, ...details, magnitude, horizonsId, orbit: target };
  }
  const { raDeg, decDeg, pmRaMasYr, pmDecMasYr, epochYear } = target;
  const motion = pmRaMasYr || pmDecMasYr ? { pmRaMasYr, pmDecMasYr, epochYear } : {};
  return { name, ra: raDeg, dec: decDeg, ...motion, ...details, magnitude };
}

/**
 * Makes a block for a target, sidereal or moving.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { block } from "@aeon/salt";
 *
 * const images = block({
 *   target: siderealTarget({ name: "M83", ra: "13:37:01", dec: "-29:51:57" }),
 *   targetDetails: { type: "Galaxy", magnitude: { min: 7.5 } },
 *   priority: 2,
 *   instrument: { name: "Salticam", exposures: [{ filter: "SDSS r'", exposureTimeS: 60 }] },
 * });
 * console.log(images.target);
 * ```
 * @throws InputError if the target's magnitude or Horizons identifier cannot be told.
 */
export function block({ target, targetDetails, name = target.name, ...rest }: BlockOptions): Block {
  return { name, target: blockTarget(target, targetDetails), ...rest };
}
