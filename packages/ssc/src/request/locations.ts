import { timeField } from "@aeon/core/schema";
import * as z from "zod";
import { type CoordinateSystem, findSystem, SPACE_REGIONS } from "../facts/vocabulary.ts";
import {
  coordinateOption,
  coordinateSystem,
  distanceOptions,
  footpointRegions,
  formatOptions,
  id,
  list,
  off,
  on,
  real,
  satelliteRequestFields,
  traceOption,
  valueOptions,
  whole,
} from "./parts.ts";

const filter = z.strictObject({
  /** Marks the least value in a listing, as `Maximum` does the greatest. */
  Minimum: off,
  Maximum: off,
  /** In km or degrees, as is `UpperLimit`. */
  LowerLimit: real().optional(),
  UpperLimit: real().optional(),
});
const openFilter = filter.prefault({});

const spaceRegionFlags = Object.fromEntries(SPACE_REGIONS.map((region) => [region, off])) as Record<
  (typeof SPACE_REGIONS)[number],
  typeof off
>;

export const dataRequestSchema = z.strictObject({
  ...satelliteRequestFields,
  OutputOptions: z.strictObject({
    /** Whether a sample must pass every filter, or only one. */
    AllLocationFilters: on,
    CoordinateOptions: list(coordinateOption.extend({ Filter: filter.optional() })),
    RegionOptions: z
      .strictObject({
        Spacecraft: off,
        RadialTracedFootpoint: off,
        NorthBTracedFootpoint: off,
        SouthBTracedFootpoint: off,
      })
      .optional(),
    ValueOptions: valueOptions.optional(),
    DistanceFromOptions: distanceOptions.optional(),
    MinMaxPoints: whole(0).default(2),
    BFieldTraceOptions: z.array(traceOption).optional(),
  }),
  RegionFilterOptions: z
    .strictObject({
      SpaceRegions: z.strictObject(spaceRegionFlags).prefault({}),
      RadialTraceRegions: footpointRegions.prefault({}),
      MagneticTraceRegions: footpointRegions.prefault({}),
    })
    .optional(),
  LocationFilterOptions: z
    .strictObject({
      AllFilters: on,
      DistanceFromCenterOfEarth: openFilter,
      MagneticFieldStrength: openFilter,
      DistanceFromNeutralSheet: openFilter,
      DistanceFromBowShock: openFilter,
      DistanceFromMagnetopause: openFilter,
      DipoleLValue: openFilter,
      DipoleInvariantLatitude: openFilter,
    })
    .optional(),
  /** Asks for a file, a listing or a CDF, in place of columns. */
  FormatOptions: formatOptions.optional(),
});

const systemInAnyCase = z.preprocess(
  (name) => findSystem(name) ?? name,
  coordinateSystem,
) as z.ZodType<CoordinateSystem, CoordinateSystem | Lowercase<CoordinateSystem>>;

export const locationQuerySchema = z.strictObject({
  /** Ids from `observatories()`. */
  satellites: list(id),
  /** Read to the second, as is `end`. Both are included. */
  start: timeField(),
  end: timeField(),
  /** Default: `Gse`. */
  systems: list(systemInAnyCase).default(["Gse"]),
  /** Keeps one sample in so many. */
  resolutionFactor: whole(1).default(1),
  /** Asks for a text file in place of columns. */
  listing: off,
});

/** Locations with field models, tracing, regions and filters, in NASA's own field names. */
export type DataRequest = z.input<typeof dataRequestSchema>;

/** Plain locations: every component of each system, and no field model. It travels as a GET. */
export type LocationQuery = z.input<typeof locationQuerySchema>;
