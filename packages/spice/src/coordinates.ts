import { InputError, quote, type Vector3 } from "@aeon/core";
import { footOf } from "./ellipsoid.ts";
import { DEGREE } from "./frames/matrix.ts";

/** A position in km, or a state that has one. */
export type Position =
  | Readonly<Vector3>
  | {
      /** X, Y and Z from the observer, in km. */
      positionKm: Readonly<Vector3>;
    };

/** A place as seen from a body's centre. */
export interface Planetocentric {
  /** Latitude in degrees, north positive. */
  latitudeDeg: number;
  /** East, from -180 to 180. */
  longitudeDeg: number;
  radiusKm: number;
}

/** A place over a body's spheroid. */
export interface Planetodetic {
  /** Of the normal to the spheroid. */
  latitudeDeg: number;
  /** East, from -180 to 180. */
  longitudeDeg: number;
  altitudeKm: number;
}

/** A direction on the sky, and a distance. */
export interface RaDec {
  /** From 0 to 360. */
  raDeg: number;
  /** Declination, in degrees. */
  decDeg: number;
  rangeKm: number;
}

/** A direction over a horizon, and a distance. */
export interface AzimuthElevation {
  /** From north through east, from 0 to 360. */
  azimuthDeg: number;
  /** Without refraction. */
  elevationDeg: number;
  rangeKm: number;
}

function vectorOf(position: Position): Readonly<Vector3> {
  const vector = (position as { positionKm?: Vector3 })?.positionKm ?? (position as Vector3);
  if (vector?.length === 3 && vector.every(Number.isFinite)) return vector;
  throw new InputError(`${quote(position)} is neither a state nor three numbers.`);
}

/** Adding zero turns a negative zero into a plain one. */
const degrees = (y: number, x: number): number => Math.atan2(y + 0, x + 0) / DEGREE;

const fullCircle = (angleDeg: number): number => (angleDeg < 0 ? (angleDeg + 360) % 360 : angleDeg);

/** The latitude and longitude of a state from a body's centre, in that body's frame. */
export function planetocentric(position: Position): Planetocentric {
  const [x, y, z] = vectorOf(position);
  const latitudeDeg = degrees(z, Math.hypot(x, y));
  return { latitudeDeg, longitudeDeg: degrees(y, x), radiusKm: Math.hypot(x, y, z) };
}

/**
 * The geodetic latitude, longitude and altitude of a state from a body's centre, in that body's frame.
 * @param body - A body of the facility, or anything with its radii. As in SPICE, the spheroid has
 * the first radius and the polar one.
 * @example
 * ```ts
 * import { planetodetic } from "@aeon/spice";
 * import { openSpice } from "@aeon/spice/node";
 *
 * const ephemeris = await openSpice(["./de440s.bsp", "./pck00011.tpc"]);
 * const state = ephemeris.state({ target: "Moon", observer: "Earth", frame: "IAU_EARTH" }, "2026-03-22");
 * const { latitudeDeg, altitudeKm } = planetodetic(state, ephemeris.body("Earth"));
 * ```
 */
export function planetodetic(
  position: Position,
  body: {
    /** The body's name, for messages. */
    name?: string | undefined;
    radiiKm: Readonly<Vector3> | undefined;
  },
): Planetodetic {
  const [equatorial = 0, , polar = 0] = body?.radiiKm ?? [];
  if (!(equatorial > 0 && polar > 0)) {
    throw new InputError(
      `Planetodetic coordinates need the radii of ${body?.name ?? "the body"}. Load a text PCK, such as pck00011.tpc.`,
    );
  }
  const [x, y, z] = vectorOf(position);
  const { normal, scale } = footOf([Math.hypot(x, y), 0, z], [equatorial, equatorial, polar]);
  const [outwards = 0, , upwards = 0] = normal;
  const altitudeKm = scale * Math.hypot(outwards, upwards);
  return { latitudeDeg: degrees(upwards, outwards), longitudeDeg: degrees(y, x), altitudeKm };
}

/** The right ascension and declination of a state, against the equator and equinox of its frame. */
export function raDec(position: Position): RaDec {
  const { latitudeDeg, longitudeDeg, radiusKm } = planetocentric(position);
  return { raDeg: fullCircle(longitudeDeg), decDeg: latitudeDeg, rangeKm: radiusKm };
}

/**
 * The azimuth and elevation of a state in a topocentric frame, whose x axis points north.
 * @param options - `zAxis` is `up` (the default) in NAIF's `_TOPO` frames, and `down` in the
 * local level frames of landers.
 */
export function azimuthElevation(
  position: Position,
  { zAxis = "up" }: { zAxis?: "up" | "down" | undefined } = {},
): AzimuthElevation {
  if (zAxis !== "up" && zAxis !== "down") {
    throw new InputError(`zAxis must be "up" or "down", not ${quote(zAxis)}.`);
  }
  const [x, y, z] = vectorOf(position);
  const { raDeg, decDeg, rangeKm } = raDec(zAxis === "up" ? [x, -y, z] : [x, y, -z]);
  return { azimuthDeg: raDeg, elevationDeg: decDeg, rangeKm };
}
