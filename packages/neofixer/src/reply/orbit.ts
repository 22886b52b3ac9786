import {
  MJD_ORIGIN_JD,
  type OrbitalTarget,
  orbitalTarget,
  RefusedError,
  type Reply,
} from "@aeon/core";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { inOrder } from "./fields.ts";
import { resultOf } from "./rpc.ts";

const optional = z.number().nullish();

const orbitSchema = z.looseObject({
  /** The unpacked designation. */
  object: z.string(),
  /** The designation in the MPC's packed form. */
  packed: z.string(),
  /** Angles are in degrees and distances in au. Most have an uncertainty, such as `"a sigma"`. */
  elements: z.looseObject({
    /** What the object orbits, such as `Sun` or `Earth`. */
    "central body": z.string(),
    /** The frame of the elements, such as `J2000 ecliptic`. */
    frame: z.string(),
    /** A Julian date in Terrestrial Time. */
    epoch: z.number(),
    /** Eccentricity. */
    e: z.number(),
    /** Perihelion distance, in au. */
    q: z.number(),
    /** Inclination, in degrees. */
    i: z.number(),
    /** Argument of perihelion, in degrees. */
    arg_per: z.number(),
    /** Longitude of the ascending node, in degrees. */
    asc_node: z.number(),
    /** Time of perihelion, as a Julian date in Terrestrial Time. */
    Tp: z.number(),
    /** Semi-major axis, in au. */
    a: optional,
    /** Mean anomaly. Absent for an open orbit, as are `P` and `Q`. */
    M: optional,
    /** Mean motion, in degrees per day. */
    n: optional,
    /** Period, in days. */
    P: optional,
    /** Aphelion distance, in au. */
    Q: optional,
    /** Absolute magnitude. */
    H: optional,
    /** Slope parameter of the magnitude. */
    G: optional,
    /** The MPC's uncertainty parameter. Lower is better known. */
    U: optional,
    /** In arcseconds. */
    rms_residual: optional,
    /** In per cent. */
    p_NEO: optional,
    /** By planet. */
    MOIDs: z.record(z.string(), z.number().nullable()).optional(),
  }),
  /** The astrometry behind the orbit. */
  observations: z
    .looseObject({
      /** How many observations there are. */
      count: optional,
      /** How many of them the fit used. */
      used: optional,
    })
    .optional(),
});

/** An orbit in the fields of Find_Orb, which computes NEOfixer's. Unknown keys are kept. */
export type Orbit = z.output<typeof orbitSchema>;

export const readOrbits = (reply: Reply, object?: unknown): Orbit[] =>
  inOrder(orbitSchema, resultOf(reply, object));

/**
 * Makes an orbit a target for `visibility` or a request. Above an eccentricity of 0.9 it has the
 * comet form.
 * @throws RefusedError unless the orbit is around the Sun and on the J2000 ecliptic.
 * @example
 * ```ts
 * import { neofixer, orbitToTarget } from "@aeon/neofixer";
 *
 * const orbit = await neofixer().orbit("2026 FA1");
 * console.log(orbitToTarget(orbit));
 * ```
 */
export function orbitToTarget({ object: name, elements }: Orbit): OrbitalTarget {
  const { "central body": centre, frame, a, M } = elements;
  if (!/^sun$/i.test(centre)) {
    throw new RefusedError(
      `The orbit of ${name} is around ${centre}, and a target's elements must be around the Sun. Point at it from an ephemeris.`,
      { service: SERVICE },
    );
  }
  if (!/^J2000 ecliptic$/i.test(frame)) {
    throw new RefusedError(
      `The elements of ${name} are in the frame "${frame}", and a target's must be on the J2000 ecliptic.`,
      { service: SERVICE },
    );
  }
  return orbitalTarget({
    name,
    epochMjdTt: elements.epoch - MJD_ORIGIN_JD,
    eccentricity: elements.e,
    inclinationDeg: elements.i,
    ascendingNodeDeg: elements.asc_node,
    argPerihelionDeg: elements.arg_per,
    perihelionAu: elements.q,
    perihelionMjdTt: elements.Tp - MJD_ORIGIN_JD,
    semiMajorAxisAu: a ?? undefined,
    meanAnomalyDeg: M ?? undefined,
  });
}
