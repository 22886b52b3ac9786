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
  /** Marks the greatest value in a listing. Default false. */
  Maximum: off,
  /** In km or degrees, as is `UpperLimit`. */
  LowerLimit: real().optional(),
  /** The greatest value to keep, in the unit of `LowerLimit`. */
  UpperLimit: real().optional(),
});
const openFilter = filter.prefault({});

const spaceRegionFlags = Object.fromEntries(SPACE_REGIONS.map((region) => [region, off])) as Record<
  (typeof SPACE_REGIONS)[number],
  typeof off
>;

export const dataRequestSchema = z.strictObject({
  ...satelliteRequestFields,
  /** The columns to give. */
  OutputOptions: z.strictObject({
    /** Whether a sample must pass every filter, or only one. */
    AllLocationFilters: on,
    /** The coordinates to give. `xyz("Gse")` makes the three of one system. */
    CoordinateOptions: list(
      coordinateOption.extend({
        /** Keeps only the samples in which this coordinate lies within limits. */
        Filter: filter.optional(),
      }),
    ),
    /** The names of regions to give. */
    RegionOptions: z
      .strictObject({
        /** The region of space that the satellite is in. Default false. */
        Spacecraft: off,
        /** The region of the point straight beneath it. Default false. */
        RadialTracedFootpoint: off,
        /** The region of its northern magnetic footpoint. Default false. */
        NorthBTracedFootpoint: off,
        /** The region of its southern magnetic footpoint. Default false. */
        SouthBTracedFootpoint: off,
      })
      .optional(),
    /** Further quantities to give. */
    ValueOptions: valueOptions.optional(),
    /** Distances from boundaries to give. */
    DistanceFromOptions: distanceOptions.optional(),
    /** How many points are used to find a minimum or a maximum. Default 2. */
    MinMaxPoints: whole(0).default(2),
    /** Magnetic field lines to trace to the ground. */
    BFieldTraceOptions: z.array(traceOption).optional(),
  }),
  /** Keeps only the samples in the given regions. */
  RegionFilterOptions: z
    .strictObject({
      /** Regions of space that the satellite is in. */
      SpaceRegions: z.strictObject(spaceRegionFlags).prefault({}),
      /** Regions of the point straight beneath the satellite. */
      RadialTraceRegions: footpointRegions.prefault({}),
      /** Regions of the satellite's magnetic footpoints. */
      MagneticTraceRegions: footpointRegions.prefault({}),
    })
    .optional(),
  /** Keeps only the samples within the given limits. */
  LocationFilterOptions: z
    .strictObject({
      /** Whether a sample must pass every filter, or only one. Default true. */
      AllFilters: on,
      /** Limits on the distance from the Earth's centre. */
      DistanceFromCenterOfEarth: openFilter,
      /** Limits on the strength of the field. */
      MagneticFieldStrength: openFilter,
      /** Limits on the distance from the neutral sheet. */
      DistanceFromNeutralSheet: openFilter,
      /** Limits on the distance from the bow shock. */
      DistanceFromBowShock: openFilter,
      /** Limits on the distance from the magnetopause. */
      DistanceFromMagnetopause: openFilter,
      /** Limits on the dipole L value. */
      DipoleLValue: openFilter,
      /** Limits on the dipole invariant latitude. */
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
  /** The last time wanted. */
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
