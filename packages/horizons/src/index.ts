/**
 * JPL's Horizons: ephemerides, orbits and close approaches, and a parser of its every table.
 * @module @aeon/horizons
 */

// # Make a client

export type { HorizonsOptions } from "./calls/connection.ts";
export { type HorizonsFacility, horizons } from "./horizons.ts";

// # Ask for a table

export type { Quantity } from "./facts/quantities.ts";
export type { OutputUnits, TimeScale, VectorParts } from "./facts/table-settings.ts";
export type {
  ApproachesQuery,
  ElementsQuery,
  LookupQuery,
  ObserverQuery,
  SpkQuery,
  VectorsQuery,
} from "./request/schemas.ts";

// # Read a reply

export { elementsToTarget } from "./reply/orbit.ts";
export { parseHorizons } from "./reply/reply.ts";
export type {
  ApproachRow,
  ElementsRow,
  HorizonsReply,
  HorizonsTable,
  LabelledColumn,
  LookupMatch,
  ObjectData,
  ObserverRow,
  RowTime,
  SpkFile,
  UnitSuffixes,
  VectorRow,
} from "./reply/tables.ts";

// # Handle errors

export {
  type Ambiguity,
  AmbiguousNameError,
  type Candidate,
  type EphemerisLimit,
  HorizonsError,
  NoMatchError,
  OutOfRangeError,
} from "./facts/errors.ts";
export type { QuantityList } from "./request/quantities.ts";
