/**
 * NASA's Satellite Situation Center: where spacecraft are, and when they meet.
 * @module @aeon/ssc
 */
export type { CachedList, ListCache } from "./calls/cache.ts";
export type {
  ClientLibrary,
  ObservatoriesOptions,
  SscFacility,
  SscOptions,
} from "./calls/facility.ts";
export type { LocationsOptions } from "./calls/locations/fetch.ts";
export {
  checkRequest,
  requestFromXml,
  requestToXml,
  type SscCheckOptions,
  type SscVerdict,
} from "./check/check.ts";
export { type CoordinateSystem, xyz } from "./facts/vocabulary.ts";
export {
  type Conjunction,
  type ConjunctionPoint,
  type Conjunctions,
  type Footpoint,
  type Position,
  parseConjunctions,
} from "./reply/conjunctions.ts";
export type { GroundStation, Observatory } from "./reply/lists.ts";
export { type Locations, parseLocations } from "./reply/locations/parse.ts";
export {
  type NumberColumn,
  type RegionColumn,
  type Track,
  type TrackRow,
  trackRows,
} from "./reply/locations/track.ts";
export type { XmlSource } from "./reply/read.ts";
export type { SscFile, SscResult } from "./reply/result.ts";
export type { QueryRequest } from "./request/conjunctions.ts";
export type { LocationsInput, RequestKind, SscRequests } from "./request/kinds.ts";
export type { DataRequest, LocationQuery } from "./request/locations.ts";
export type { GraphRequest, KmlRequest } from "./request/pictures.ts";
export { ssc } from "./ssc.ts";
