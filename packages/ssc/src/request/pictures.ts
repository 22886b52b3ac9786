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
  /** How often the track is marked and labelled. */
  CustomLabelOptions: z
    .strictObject({
      /** Days between labels of the day. Default 1. */
      DayOfYearLabelFrequency: whole(0).default(1),
      /** Labels days by month and day, not by day of the year. Default false. */
      MonthDayOfMonthLabel: off,
      /** Hours between labels of the hour. Default 12. */
      HourLabelFrequency: whole(0).default(12),
      /** Hours between tick marks. Default 6. */
      HourTickMarkFrequency: whole(0).default(6),
      /** Minutes between labels of the minute. Default 0. */
      MinuteLabelFrequency: whole(0).default(0),
      /** Minutes between tick marks. Default 0. */
      MinuteTickMarkFrequency: whole(0).default(0),
    })
    .optional(),
  /** Relative size of the text. Default 1.2. */
  CharSize: real(0).default(1.2),
  /** Relative size of the symbols. Default 0.8. */
  SymbolSize: real(0).default(0.8),
});

const low = whole().default(-60);
const high = whole().default(60);

const orbitGraph = z.strictObject({
  /** Decides which other fields apply. */
  type: z.literal("OrbitGraphOptions"),
  /** The coordinate system. Default `Gse`. */
  CoordinateSystem: coordinateSystem.default("Gse"),
  /** Puts all views on one page. Default true. */
  Combined: on,
  /** Draws the X-Y plane. Default true. */
  XyView: on,
  /** Draws the X-Z plane. Default true. */
  XzView: on,
  /** Draws the Y-Z plane. Default true. */
  YzView: on,
  /** Draws X against the distance from the X axis. Default true. */
  XrView: on,
  /** Puts the Sun on the right. Default false. */
  SunToRight: off,
  /** The limits of the axes, in Earth radii. */
  ManualScale: z
    .strictObject({
      /** Where the axis starts. Default -60. */
      MinX: low,
      /** Where the axis ends. Default 60. */
      MaxX: high,
      /** Where the axis starts. Default -60. */
      MinY: low,
      /** Where the axis ends. Default 60. */
      MaxY: high,
      /** Where the axis starts. Default -60. */
      MinZ: low,
      /** Where the axis ends. Default 60. */
      MaxZ: high,
      /** Where the axis starts. Default -60. */
      MinR: low,
      /** Where the axis ends. Default 60. */
      MaxR: high,
    })
    .optional(),
  /** Gives the axes the same scale. Default false. */
  EvenAxesScale: off,
  /** Draws the bow shock and the magnetopause. Default true. */
  ShowBowShockMagnetopause: on,
  /** In nPa. */
  SolarWindPressure: real(0).optional(),
  /** In nT. */
  ImfBz: real().optional(),
  /** Labels and sizes. */
  FormatOptions: graphFormat.optional(),
});

const mapGraph = z.strictObject({
  /** Decides which other fields apply. */
  type: z.literal("MapProjectionGraphOptions"),
  /** How the satellite is traced to the ground. */
  Trace: z.enum(["BFieldNorth", "BFieldSouth", "Radial"]),
  /** The coordinate system. Default `Geo`. */
  CoordinateSystem: z.enum(["Geo", "Gm", "Sm"]).default("Geo"),
  /** Draws the continents. Default true. */
  ShowContinents: on,
  /** The map's projection, spelled as the service does. Default `Cylindrical`. */
  Projection: z
    .enum(["Azimuthal", "Cylindrical", "Mercator", "Molleweide", "Orthographic", "Stereographic"])
    .default("Cylindrical"),
  /** Ids from `groundStations()`. */
  GroundStations: z.array(id).optional(),
  /** The edges of the map. */
  MapLimits: z
    .strictObject({
      /** The southern edge, in degrees. Default -90. */
      MinLatitude: real(-90, 90).default(-90),
      /** The northern edge, in degrees. Default 90. */
      MaxLatitude: real(-90, 90).default(90),
      /** The western edge, in degrees. Default -180. */
      MinLongitude: real(-180, 360).default(-180),
      /** The eastern edge, in degrees. Default 180. */
      MaxLongitude: real(-180, 360).default(180),
    })
    .prefault({}),
  /** What the map is centred on. Default `Equatorial`. */
  PolarMapOrientation: z.enum(["Equatorial", "NorthPole", "SouthPole"]).default("Equatorial"),
  /** The longitude that points down on a polar map, in degrees. Default 0. */
  LongitudeVerticalDown: real(-180, 360).default(0),
  /** The heading of the map. Default `Mapped Plot`. */
  Title: text.default("Mapped Plot"),
  /** Labels and sizes. */
  FormatOptions: graphFormat.optional(),
});

const timeSeriesGraph = z.strictObject({
  /** Decides which other fields apply. */
  type: z.literal("TimeSeriesGraphOptions"),
  /** The coordinates to give. `xyz("Gse")` makes the three of one system. */
  CoordinateOptions: list(coordinateOption),
  /** Further quantities to give. */
  ValueOptions: valueOptions.prefault({}),
  /** Distances from boundaries to give. */
  DistanceFromOptions: distanceOptions.prefault({}),
  // SSC.xsd demands one, so the default is a trace of which nothing is plotted.
  /** Magnetic field lines to trace to the ground. */
  BFieldTraceOptions: list(traceOption).prefault([{ Hemisphere: "North" }]),
});

export const graphRequestSchema = z.strictObject({
  ...satelliteRequestFields,
  /** The kind of graph, and how to draw it. */
  GraphOptions: z.discriminatedUnion("type", [orbitGraph, mapGraph, timeSeriesGraph]),
});

export const kmlRequestSchema = z.strictObject({
  ...satelliteRequestFields,
  /** Includes the satellites' paths. Default true. */
  Trajectory: on,
  /** Includes the paths of the northern magnetic footpoints. Default false. */
  NorthBFieldTraceFootpoint: off,
  /** Includes the paths of the southern magnetic footpoints. Default false. */
  SouthBFieldTraceFootpoint: off,
});

/** An orbit, map or time-series graph, in NASA's own field names. */
export type GraphRequest = z.input<typeof graphRequestSchema>;

/** Trajectories and footpoints as KML files, in NASA's own field names. */
export type KmlRequest = z.input<typeof kmlRequestSchema>;
