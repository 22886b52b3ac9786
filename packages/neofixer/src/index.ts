/**
 * NEOfixer's target lists, orbits and reports, with the MPC's designations and astrometry in 80 columns or ADES.
 * @module @aeon/neofixer
 */

// # Make a client

export type { NeofixerOptions } from "./calls/connection.ts";
export { type NeofixerFacility, neofixer } from "./neofixer.ts";

// # Choose targets

export type { LinkResult } from "./reply/link.ts";
export type { ListedTarget } from "./reply/targets.ts";
export type { TargetQuery } from "./request/target-query.ts";

// # Get orbits and ephemerides

export type { EphemerisEntry } from "./reply/ephem.ts";
export { type Orbit, orbitToTarget } from "./reply/orbit.ts";
export type { UncertaintyMap } from "./reply/uncert.ts";
export type { EphemQuery } from "./request/ephem.ts";
export type { OrbitQuery } from "./request/orbit.ts";
export type { UncertQuery } from "./request/uncert.ts";

// # Read astrometry

export type {
  Astrometry,
  Observation,
  ObservationBase,
  Observations,
  OpticalObservation,
  RadarObservation,
  RovingObservation,
  SpacecraftObservation,
  UnreadRecord,
} from "./reply/astrometry/observation.ts";
export { parseObservations } from "./reply/astrometry/parse.ts";

// # Report your observing

export type { StatusReport } from "./request/report.ts";

// # Convert designations

export {
  type Designation,
  type DesignationKind,
  packDesignation,
  parseDesignation,
  unpackDesignation,
} from "@aeon/core";
