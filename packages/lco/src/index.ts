/**
 * Las Cumbres Observatory, SOAR and Blanco.
 * @module @aeon/lco
 */

// # Make a client

export { blanco, type LcoFacility, type LcoOptions, lco, soar } from "./lco.ts";

// # Write a request

export {
  calculateExposure,
  type ExposureEstimate,
  type ExposureQuestion,
} from "./check/exposure.ts";
export * from "./facts/instruments.generated.ts";

// # Find and download data

export type { Aggregate, ArchiveProfile, LcoArchive } from "./calls/archive/archive.ts";
export type { FrameSearchOptions } from "./calls/archive/search.ts";
export type { LcoThumbnails, Thumbnail, ThumbnailStyle } from "./calls/archive/thumbnails.ts";
export type { Frame } from "./reply/archive/frame.ts";
export type { AggregateFilters, FrameFilters, SkyRegion } from "./request/archive/filters.ts";

// # Read the weather

export type { WeatherQuery, WeatherSample } from "./calls/weather.ts";
export type { WeatherDatum } from "./facts/weather.ts";
