/**
 * NEOfixer's target lists, orbits and reports, with the MPC's designations and astrometry in 80 columns or ADES.
 * @module @aeon/neofixer
 */
export {
  type Designation,
  type DesignationKind,
  packDesignation,
  parseDesignation,
  unpackDesignation,
} from "@aeon/core";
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
} from "./astrometry/observation.ts";
export { parseObservations } from "./astrometry/parse.ts";
export type { LinkResult } from "./link.ts";
export type { EphemerisEntry, EphemQuery } from "./methods/ephem.ts";
export { type Orbit, type OrbitQuery, orbitToTarget } from "./methods/orbit.ts";
export type { StatusReport } from "./methods/report.ts";
export type { TargetQuery } from "./methods/target-query.ts";
export type { ListedTarget } from "./methods/targets.ts";
export type { UncertaintyMap, UncertQuery } from "./methods/uncert.ts";
export { type NeofixerFacility, neofixer } from "./neofixer.ts";
export type { NeofixerOptions } from "./rpc.ts";
