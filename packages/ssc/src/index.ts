/**
 * NASA's Satellite Situation Center: where spacecraft are, and when they meet.
 * @module @aeon/ssc
 */

// # Make a client

export type { CachedList, ListCache } from "./calls/cache.ts";
export type {
  ClientLibrary,
  ObservatoriesOptions,
  SscFacility,
  SscOptions,
} from "./calls/facility.ts";
export { ssc } from "./ssc.ts";

// # Find where spacecraft are

export type { LocationsOptions } from "./calls/locations/fetch.ts";
export { type CoordinateSystem, xyz } from "./facts/vocabulary.ts";
export { type Locations, parseLocations } from "./reply/locations/parse.ts";
export {
  type NumberColumn,
  type RegionColumn,
  type Track,
  type TrackRow,
  trackRows,
} from "./reply/locations/track.ts";
export type { DataRequest, LocationQuery } from "./request/locations.ts";

// # Find conjunctions

export {
  type Conjunction,
  type ConjunctionPoint,
  type Conjunctions,
  type Footpoint,
  type Position,
  parseConjunctions,
} from "./reply/conjunctions.ts";
export type { QueryRequest } from "./request/conjunctions.ts";

// # Ask for plots and files

export type { SscFile, SscResult } from "./reply/result.ts";
export type { GraphRequest, KmlRequest } from "./request/pictures.ts";

// # List spacecraft and stations

export type { GroundStation, Observatory } from "./reply/lists.ts";

// # Check and convert requests

export {
  checkRequest,
  requestFromXml,
  requestToXml,
  type SscCheckOptions,
  type SscVerdict,
} from "./check/check.ts";
export type { XmlSource } from "./reply/read.ts";
export type { LocationsInput, RequestKind, SscRequests } from "./request/kinds.ts";
