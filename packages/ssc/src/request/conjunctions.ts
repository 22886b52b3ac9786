import * as z from "zod";
import { SPACE_REGIONS, TRACE_SYSTEMS } from "../facts/vocabulary.ts";
import {
  coordinateSystem,
  footpointRegions,
  formatOptions,
  id,
  list,
  off,
  on,
  real,
  requestFields,
  text,
  whole,
} from "./parts.ts";

/** As narrow as the pattern in SSC.xsd, which has no room for an underscore. */
const EMAIL = /^[a-z\d]+(?:[-+.'][a-z\d]+)*@[a-z\d]+(?:-[a-z\d]+)*\.[a-z\d]+(?:[-.][a-z\d]+)*$/i;

const traceSystem = z.enum(TRACE_SYSTEMS).default("Geo");
const traceType = z.enum(["BField", "Radial"]);
const operator = z.enum(["All", "Any"]).default("All");

const satellites = list(
  z.strictObject({
    /** A satellite's id, from `observatories()`. */
    Id: id,
    /** The hemisphere to which its field line is traced. */
    BFieldTraceDirection: z
      .enum([
        "SameHemisphere",
        "OppositeHemisphere",
        "NorthHemisphere",
        "SouthHemisphere",
        "EitherHemisphere",
      ])
      .optional(),
  }),
);

const area = z.discriminatedUnion("type", [
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("BoxConjunctionArea"),
    /** The coordinate system. Default `Geo`. */
    CoordinateSystem: traceSystem,
    /** In degrees, as is `DeltaLongitude`. */
    DeltaLatitude: real(0, 180),
    /** The box's extent in longitude, in degrees. */
    DeltaLongitude: real(0, 360),
  }),
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("DistanceConjunctionArea"),
    /** In km. */
    Radius: real(0),
  }),
]);

const groundStation = z.strictObject({
  /** The station's id, as in `groundStations()`. */
  Id: id,
  /** The station's name. */
  Name: text,
  /** In degrees, north and east. */
  Location: z.strictObject({
    /** In degrees north. */
    Latitude: real(-90, 90),
    /** In degrees east. */
    Longitude: real(-180, 360),
  }),
  /** How near a footpoint must come. */
  ConjunctionArea: area,
});

const condition = z.discriminatedUnion("type", [
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("SatelliteCondition"),
    /** The satellites that the condition is about. */
    Satellite: satellites,
    /** How many of the satellites must match. */
    SatelliteCombination: whole(1).default(1),
  }),
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("GroundStationCondition"),
    /** One to four stations. */
    GroundStation: list(groundStation, 4),
    /** The coordinate system. Default `Geo`. */
    CoordinateSystem: traceSystem,
    /** Whether a satellite is traced along its field line, or straight down. */
    TraceType: traceType,
  }),
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("LeadSatelliteCondition"),
    /** The satellites that the condition is about. */
    Satellite: satellites,
    /** How near a footpoint must come. */
    ConjunctionArea: area,
    /** Whether a satellite is traced along its field line, or straight down. */
    TraceType: traceType,
  }),
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("RegionCondition"),
    /** Whether all of the regions must match, or any. Default `All`. */
    ConditionOperator: operator,
    /** Regions of space that the satellite is in. */
    SpaceRegions: z
      .strictObject({
        /** The names of the regions. */
        SpacecraftRegion: list(z.enum(SPACE_REGIONS), SPACE_REGIONS.length),
      })
      .optional(),
    /** Regions of the point straight beneath the satellite. */
    RadialTraceRegions: footpointRegions.optional(),
    /** Regions of the satellite's magnetic footpoints. */
    BFieldTraceRegions: footpointRegions.optional(),
  }),
]);

export const queryRequestSchema = z.strictObject({
  ...requestFields,
  /** The service ignores these, and always makes the caller wait. */
  ExecuteOptions: z
    .strictObject({
      /** Whether to wait for the result. Default true. */
      WaitForResult: on,
      /** Where to send the result. */
      ResultEmailAddress: text.regex(EMAIL, "SSC.xsd allows no such address.").optional(),
    })
    .prefault({}),
  /** The form of the result. */
  ResultOptions: z
    .strictObject({
      /** Whether the result repeats the query. Default false. */
      IncludeQueryInResult: off,
      /** `Listing` asks for a text file in place of conjunctions. */
      QueryResultType: z.enum(["Xml", "Listing"]).default("Xml"),
      /** How a listing is written. */
      FormatOptions: formatOptions.optional(),
      /** The system of the footpoints. Default `Geo`. */
      TraceCoordinateSystem: traceSystem,
      /** The system of the satellites' positions. Default `Geo`. */
      SubSatelliteCoordinateSystem: coordinateSystem.default("Geo"),
      /** Whether those positions are angles and a radius, or X, Y and Z. Default `Spherical`. */
      SubSatelliteCoordinateSystemType: z.enum(["Spherical", "Cartesian"]).default("Spherical"),
    })
    .prefault({}),
  /** Whether all of the conditions must hold, or any. Default `All`. */
  ConditionOperator: operator,
  /** One `SatelliteCondition`, with a ground-station, lead-satellite or region condition. */
  Conditions: list(condition, 9),
});

/** A search for conjunctions, in NASA's own field names. */
export type QueryRequest = z.input<typeof queryRequestSchema>;
