/**
 * JPL's Horizons: ephemerides, orbits and close approaches, and a parser of its every table.
 * @module @aeon/horizons
 */
export type { HorizonsOptions } from "./connection.ts";
export {
  type Ambiguity,
  AmbiguousNameError,
  type Candidate,
  type EphemerisLimit,
  HorizonsError,
  NoMatchError,
  OutOfRangeError,
} from "./errors.ts";
export { type HorizonsFacility, horizons } from "./horizons.ts";
export { elementsToTarget } from "./orbit.ts";
export { parseHorizons } from "./parse/reply.ts";
export type { Quantity } from "./quantities.ts";
export type {
  ApproachesQuery,
  ElementsQuery,
  LookupQuery,
  ObserverQuery,
  SpkQuery,
  VectorsQuery,
} from "./query/schemas.ts";
export type {
  ApproachRow,
  ElementsRow,
  HorizonsReply,
  HorizonsTable,
  LabelledColumn,
  LookupMatch,
  ObjectData,
  ObserverRow,
  OutputUnits,
  RowTime,
  SpkFile,
  TimeScale,
  UnitSuffixes,
  VectorParts,
  VectorRow,
} from "./tables.ts";
