/**
 * Las Cumbres Observatory, SOAR and Blanco.
 * @module @aeon/lco
 */
export type { Aggregate, ArchiveProfile, LcoArchive } from "./archive/archive.ts";
export type { AggregateFilters, FrameFilters, SkyRegion } from "./archive/filters.ts";
export type { Frame } from "./archive/frame.ts";
export type { FrameSearchOptions } from "./archive/search.ts";
export type { LcoThumbnails, Thumbnail, ThumbnailStyle } from "./archive/thumbnails.ts";
export * from "./instruments.generated.ts";
export { blanco, type LcoFacility, type LcoOptions, lco, soar } from "./lco.ts";
export type { WeatherDatum } from "./weather/datum.ts";
export type { WeatherQuery, WeatherSample } from "./weather/weather.ts";
