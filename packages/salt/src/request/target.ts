import { InputError, isRecord, type OrbitalTarget, orbitalTarget, type Target } from "@aeon/core";
import { decField, numeric, parsedBy, raField } from "@aeon/core/schema";
import * as z from "zod";
import { TARGET_TYPES } from "../facts/names.generated.ts";
import { between, text, whole } from "./fields.ts";

export const BANDS = ["V", "R", "B", "I", "U"] as const;

function readOrbit(orbit: OrbitalTarget): OrbitalTarget {
  if (!isRecord(orbit)) {
    throw new InputError("An orbit must be an object with elements, as orbitalTarget makes it.");
  }
  const { kind, form, ...elements } = orbit;
  return orbitalTarget(elements);
}

export const targetSchema = () =>
  z.strictObject({
    /** What the target is called. */
    name: text(),
    /** One of SALT's SIMBAD-like classes, such as `Galaxy` or `SN`. Default `Unknown`. */
    type: z.enum(TARGET_TYPES).default("Unknown"),
    /** How bright it may be when it is observed. */
    magnitude: z.strictObject({
      /** Default `V`. */
      band: z.enum(BANDS).default("V"),
      /** The brightest. SALT takes none below 0. */
      min: numeric(z.number().min(0)),
      /** The faintest. Default: `min`. */
      max: numeric(z.number().min(0)).optional(),
    }),
    /** J2000, in degrees or sexagesimal hours. Give `ra` and `dec`, or `horizonsId`. */
    ra: raField().optional(),
    /** J2000, in degrees, decimal or sexagesimal. */
    dec: decField().optional(),
    /** Proper motion in right ascension times cos(dec), in mas per year. Default 0. */
    pmRaMasYr: numeric(z.number()).optional(),
    /** Proper motion in declination, in mas per year. Default 0. */
    pmDecMasYr: numeric(z.number()).optional(),
    /** The Julian year at which the position holds. Default 2000. */
    epochYear: between(1800, 2200).optional(),
    /** For a moving target: what JPL Horizons calls it, such as `433;` or `2013 XZ8`. */
    horizonsId: text().optional(),
    /** The step of a moving target's ephemeris, from 1 to 1,440 minutes. Default 10. */
    ephemerisStepMin: whole(1, 1440).optional(),
    /** Whether the telescope follows a moving target or the stars. Default `Non-sidereal`. */
    tracking: z.enum(["Non-sidereal", "Sidereal"]).optional(),
    /** A moving target's elements, for the offline check alone. They are not sent. */
    orbit: parsedBy("orbit", readOrbit).meta({ type: "object" }).optional(),
  });

/** What a block observes, as a request holds it. */
export interface BlockTarget extends z.input<ReturnType<typeof targetSchema>> {}

export type CheckedTarget = z.output<ReturnType<typeof targetSchema>>;

/** Undefined for a moving target that has no elements. */
export function coreTarget(target: CheckedTarget): Target | undefined {
  const { name, ra, dec, pmRaMasYr, pmDecMasYr, epochYear, orbit } = target;
  if (ra === undefined || dec === undefined) return orbit && { ...orbit, name };
  const motion = (pmRaMasYr || pmDecMasYr) && { pmRaMasYr, pmDecMasYr, epochYear };
  return { kind: "sidereal", name, raDeg: ra, decDeg: dec, ...(motion || {}) };
}
