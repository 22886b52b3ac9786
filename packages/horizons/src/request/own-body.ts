import { number } from "./fields.ts";

/** Elements and physical parameters that go with `COMMAND: ";"` or an orbital target. */
export const ownBody = {
  /** When a body's own elements osculate, as a Julian date in TDB. */
  EPOCH: number,
  /** Eccentricity. */
  EC: number,
  /** Perihelion distance, in au. It goes with `TP`. */
  QR: number,
  /** Time of perihelion, as a Julian date in TDB. */
  TP: number,
  /** Longitude of the ascending node, in degrees. */
  OM: number,
  /** Argument of perihelion, in degrees. */
  W: number,
  /** Inclination, in degrees. */
  IN: number,
  /** Mean anomaly, in degrees. It goes with `A` or `N`. */
  MA: number,
  /** Semi-major axis, in au. */
  A: number,
  /** Mean motion, in degrees per day. */
  N: number,
  /** The body's radius, in km. */
  RAD: number,
  /** An asteroid's absolute magnitude. */
  H: number,
  /** An asteroid's slope parameter. */
  G: number,
  /** A comet's total absolute magnitude. */
  M1: number,
  /** A comet's nuclear absolute magnitude. */
  M2: number,
  /** The scaling factor of the total magnitude. */
  K1: number,
  /** The scaling factor of the nuclear magnitude. */
  K2: number,
  /** The phase coefficient of the nuclear magnitude. */
  PHCOF: number,
  /** Radial non-gravitational acceleration, in au/day². */
  A1: number,
  /** Transverse non-gravitational acceleration, in au/day². */
  A2: number,
  /** Normal non-gravitational acceleration, in au/day². */
  A3: number,
  /** The non-gravitational model's normalising distance, in au. */
  R0: number,
  /** The non-gravitational model's normalising factor. */
  ALN: number,
  /** The non-gravitational model's exponent m. */
  NM: number,
  /** The non-gravitational model's exponent n. */
  NN: number,
  /** The non-gravitational model's exponent k. */
  NK: number,
  /** How long the non-gravitational force lags behind perihelion, in days. */
  DT: number,
  /** Area over mass, for radiation pressure, in m²/kg. */
  AMRAT: number,
};
