import {
  MJD_ORIGIN_JD,
  type OrbitalTarget,
  orbitalTarget,
  type ProgressOptions,
  RefusedError,
  type Reply,
} from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { type Connection, resultOf, SERVICE } from "../calls/connection.ts";
import { inOrder, objectField, siteField } from "../request/fields.ts";
import { orbitsOfBodies } from "./identity.ts";

/** Keeps a URL under 2,000 characters. */
const OBJECTS_PER_CALL = 75;

const optional = z.number().nullish();

const orbitSchema = z.looseObject({
  /** The unpacked designation. */
  object: z.string(),
  packed: z.string(),
  /** Angles are in degrees and distances in au. Most have an uncertainty, such as `"a sigma"`. */
  elements: z.looseObject({
    "central body": z.string(),
    frame: z.string(),
    /** A Julian date in Terrestrial Time. */
    epoch: z.number(),
    e: z.number(),
    q: z.number(),
    i: z.number(),
    arg_per: z.number(),
    asc_node: z.number(),
    /** Time of perihelion, as a Julian date in Terrestrial Time. */
    Tp: z.number(),
    a: optional,
    /** Mean anomaly. Absent for an open orbit, as are `P` and `Q`. */
    M: optional,
    /** Mean motion, in degrees per day. */
    n: optional,
    /** Period, in days. */
    P: optional,
    Q: optional,
    H: optional,
    G: optional,
    U: optional,
    /** In arcseconds. */
    rms_residual: optional,
    /** In per cent. */
    p_NEO: optional,
    /** By planet. */
    MOIDs: z.record(z.string(), z.number().nullable()).optional(),
  }),
  observations: z.looseObject({ count: optional, used: optional }).optional(),
});

/** An orbit in the fields of Find_Orb, which computes NEOfixer's. Unknown keys are kept. */
export type Orbit = z.output<typeof orbitSchema>;

/** Some objects, by designations in any form, or all on a site's list. Site `500` has every NEO. */
export type OrbitQuery = { objects: readonly (string | number)[] } | { site: string };

const querySchema = z
  .strictObject({ objects: z.array(objectField).optional(), site: siteField.optional() })
  .refine(({ objects, site }) => !objects !== !site, {
    message: "Give either objects or site.",
    params: { code: "exclusive" },
  });

export const readOrbits = (reply: Reply, object?: unknown): Orbit[] =>
  inOrder(orbitSchema, resultOf(reply, object));

export async function fetchOrbits(
  { get }: Connection,
  query: OrbitQuery,
  options: ProgressOptions = {},
): Promise<Orbit[]> {
  const { objects, site } = parseInput(querySchema, query, SERVICE);
  if (!objects) return readOrbits(await get("orbit", { site }, options));
  const orbits: Orbit[] = [];
  for (let done = 0; done < objects.length; done += OBJECTS_PER_CALL) {
    options.onProgress?.({ label: "Fetching", done, total: objects.length, unit: "orbits" });
    const batch = objects.slice(done, done + OBJECTS_PER_CALL);
    const fetch = async (ids: readonly string[]): Promise<Orbit[]> =>
      readOrbits(await get("orbit", { "object[]": ids }, options));
    orbits.push(...(await orbitsOfBodies(batch, fetch)));
  }
  return orbits;
}

/**
 * Makes an orbit a target for `visibility` or a request. Above an eccentricity of 0.9 it has the
 * comet form.
 * @throws RefusedError unless the orbit is around the Sun and on the J2000 ecliptic.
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
