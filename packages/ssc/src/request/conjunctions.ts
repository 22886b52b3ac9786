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
    Id: id,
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
    type: z.literal("BoxConjunctionArea"),
    CoordinateSystem: traceSystem,
    /** In degrees, as is `DeltaLongitude`. */
    DeltaLatitude: real(0, 180),
    DeltaLongitude: real(0, 360),
  }),
  z.strictObject({
    type: z.literal("DistanceConjunctionArea"),
    /** In km. */
    Radius: real(0),
  }),
]);

const groundStation = z.strictObject({
  Id: id,
  Name: text,
  /** In degrees, north and east. */
  Location: z.strictObject({ Latitude: real(-90, 90), Longitude: real(-180, 360) }),
  ConjunctionArea: area,
});

const condition = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("SatelliteCondition"),
    Satellite: satellites,
    /** How many of the satellites must match. */
    SatelliteCombination: whole(1).default(1),
  }),
  z.strictObject({
    type: z.literal("GroundStationCondition"),
    GroundStation: list(groundStation, 4),
    CoordinateSystem: traceSystem,
    TraceType: traceType,
  }),
  z.strictObject({
    type: z.literal("LeadSatelliteCondition"),
    Satellite: satellites,
    ConjunctionArea: area,
    TraceType: traceType,
  }),
  z.strictObject({
    type: z.literal("RegionCondition"),
    ConditionOperator: operator,
    SpaceRegions: z
      .strictObject({ SpacecraftRegion: list(z.enum(SPACE_REGIONS), SPACE_REGIONS.length) })
      .optional(),
    RadialTraceRegions: footpointRegions.optional(),
    BFieldTraceRegions: footpointRegions.optional(),
  }),
]);

export const queryRequestSchema = z.strictObject({
  ...requestFields,
  /** The service ignores these, and always makes the caller wait. */
  ExecuteOptions: z
    .strictObject({
      WaitForResult: on,
      ResultEmailAddress: text.regex(EMAIL, "SSC.xsd allows no such address.").optional(),
    })
    .prefault({}),
  ResultOptions: z
    .strictObject({
      IncludeQueryInResult: off,
      /** `Listing` asks for a text file in place of conjunctions. */
      QueryResultType: z.enum(["Xml", "Listing"]).default("Xml"),
      FormatOptions: formatOptions.optional(),
      TraceCoordinateSystem: traceSystem,
      SubSatelliteCoordinateSystem: coordinateSystem.default("Geo"),
      SubSatelliteCoordinateSystemType: z.enum(["Spherical", "Cartesian"]).default("Spherical"),
    })
    .prefault({}),
  ConditionOperator: operator,
  /** One `SatelliteCondition`, with a ground-station, lead-satellite or region condition. */
  Conditions: list(condition, 9),
});

/** A search for conjunctions, in NASA's own field names. */
export type QueryRequest = z.input<typeof queryRequestSchema>;
