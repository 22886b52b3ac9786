import * as z from "zod";
import {
  coordinateOption,
  coordinateSystem,
  distanceOptions,
  id,
  list,
  off,
  on,
  real,
  satelliteRequestFields,
  text,
  traceOption,
  valueOptions,
  whole,
} from "./parts.ts";

const graphFormat = z.strictObject({
  CustomLabelOptions: z
    .strictObject({
      DayOfYearLabelFrequency: whole(0).default(1),
      MonthDayOfMonthLabel: off,
      HourLabelFrequency: whole(0).default(12),
      HourTickMarkFrequency: whole(0).default(6),
      MinuteLabelFrequency: whole(0).default(0),
      MinuteTickMarkFrequency: whole(0).default(0),
    })
    .optional(),
  CharSize: real(0).default(1.2),
  SymbolSize: real(0).default(0.8),
});

const low = whole().default(-60);
const high = whole().default(60);

const orbitGraph = z.strictObject({
  type: z.literal("OrbitGraphOptions"),
  CoordinateSystem: coordinateSystem.default("Gse"),
  Combined: on,
  XyView: on,
  XzView: on,
  YzView: on,
  XrView: on,
  SunToRight: off,
  ManualScale: z
    .strictObject({
      MinX: low,
      MaxX: high,
      MinY: low,
      MaxY: high,
      MinZ: low,
      MaxZ: high,
      MinR: low,
      MaxR: high,
    })
    .optional(),
  EvenAxesScale: off,
  ShowBowShockMagnetopause: on,
  /** In nPa. */
  SolarWindPressure: real(0).optional(),
  /** In nT. */
  ImfBz: real().optional(),
  FormatOptions: graphFormat.optional(),
});

const mapGraph = z.strictObject({
  type: z.literal("MapProjectionGraphOptions"),
  Trace: z.enum(["BFieldNorth", "BFieldSouth", "Radial"]),
  CoordinateSystem: z.enum(["Geo", "Gm", "Sm"]).default("Geo"),
  ShowContinents: on,
  Projection: z
    .enum(["Azimuthal", "Cylindrical", "Mercator", "Molleweide", "Orthographic", "Stereographic"])
    .default("Cylindrical"),
  /** Ids from `groundStations()`. */
  GroundStations: z.array(id).optional(),
  MapLimits: z
    .strictObject({
      MinLatitude: real(-90, 90).default(-90),
      MaxLatitude: real(-90, 90).default(90),
      MinLongitude: real(-180, 360).default(-180),
      MaxLongitude: real(-180, 360).default(180),
    })
    .prefault({}),
  PolarMapOrientation: z.enum(["Equatorial", "NorthPole", "SouthPole"]).default("Equatorial"),
  LongitudeVerticalDown: real(-180, 360).default(0),
  Title: text.default("Mapped Plot"),
  FormatOptions: graphFormat.optional(),
});

const timeSeriesGraph = z.strictObject({
  type: z.literal("TimeSeriesGraphOptions"),
  CoordinateOptions: list(coordinateOption),
  ValueOptions: valueOptions.prefault({}),
  DistanceFromOptions: distanceOptions.prefault({}),
  // SSC.xsd demands one, so the default is a trace of which nothing is plotted.
  BFieldTraceOptions: list(traceOption).prefault([{ Hemisphere: "North" }]),
});

export const graphRequestSchema = z.strictObject({
  ...satelliteRequestFields,
  GraphOptions: z.discriminatedUnion("type", [orbitGraph, mapGraph, timeSeriesGraph]),
});

export const kmlRequestSchema = z.strictObject({
  ...satelliteRequestFields,
  Trajectory: on,
  NorthBFieldTraceFootpoint: off,
  SouthBFieldTraceFootpoint: off,
});

/** An orbit, map or time-series graph, in NASA's own field names. */
export type GraphRequest = z.input<typeof graphRequestSchema>;

/** Trajectories and footpoints as KML files, in NASA's own field names. */
export type KmlRequest = z.input<typeof kmlRequestSchema>;
