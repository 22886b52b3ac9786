// Keys stand in the order of SSC.xsd here and in the schemas built on these: XML is written in it.
import { numeric, timeField } from "@aeon/core/schema";
import * as z from "zod";
import { AXES, COORDINATE_SYSTEMS } from "../facts/vocabulary.ts";

const LARGEST_INT = 2 ** 31 - 1;
const LONGEST_TEXT = 4096;
export const MOST_ITEMS = 1000;
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const TRUTHS = new Map<unknown, boolean>([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

type Field<Value> = z.ZodType<Value, Value>;

export const real = (min = -Number.MAX_VALUE, max = Number.MAX_VALUE): Field<number> =>
  numeric(z.number().min(min).max(max));

export const whole = (min = -LARGEST_INT, max = LARGEST_INT): Field<number> =>
  numeric(z.int().min(min).max(max));

export const list = <Item extends z.ZodType>(item: Item, most = MOST_ITEMS): z.ZodArray<Item> =>
  z.array(item).min(1).max(most);

const truth = z.preprocess((value) => TRUTHS.get(value) ?? value, z.boolean()) as Field<boolean>;
export const off = truth.default(false);
export const on = truth.default(true);

export const text = z
  .string()
  .trim()
  .max(LONGEST_TEXT)
  .refine((value) => !NOT_IN_XML.test(value), {
    message: "The text holds a control character, which XML cannot carry.",
    params: { code: "character", suggestion: "Take it out." },
  });
export const id = text.min(1);
export const coordinateSystem = z.enum(COORDINATE_SYSTEMS);

const KP = ["KP0_0", "KP1_1_1", "KP2_2_2", "KP3_3_3", "KP4_4_4"] as const;

const externalModel = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("Tsyganenko96BFieldModel"),
    /** In nPa. */
    SolarWindPressure: real(0, 30).default(2.1),
    /** In nT, as are `ByImf` and `BzImf`. */
    DstIndex: whole(-400, 200).default(-20),
    ByImf: real(-100, 100).default(0),
    BzImf: real(-100, 100).default(0),
  }),
  z.strictObject({
    type: z.literal("Tsyganenko89cBFieldModel"),
    KeyParameterValues: z.enum([...KP, "KP5_5_5", "KP6"]).default("KP3_3_3"),
  }),
  z.strictObject({
    type: z.literal("Tsyganenko87BFieldModel"),
    KeyParameterValues: z.enum([...KP, "KP5"]).default("KP3_3_3"),
  }),
]);

export const requestFields = {
  Description: text.optional(),
  /** Both ends are included. */
  TimeInterval: z.strictObject({ Start: timeField(), End: timeField() }),
  /** Left out, it is IGRF with Tsyganenko 89c at Kp 3. */
  BFieldModel: z
    .strictObject({
      InternalBFieldModel: z.enum(["IGRF", "IGRF-10", "SimpleDipole"]).default("IGRF"),
      ExternalBFieldModel: externalModel.optional(),
      /** In km. */
      TraceStopAltitude: whole(0).default(100),
    })
    .optional(),
};

export const satelliteRequestFields = {
  ...requestFields,
  Satellites: list(
    z.strictObject({
      Id: id,
      /** Keeps one sample in so many. */
      ResolutionFactor: whole(1).default(1),
    }),
  ),
};

export const coordinateOption = z.strictObject({
  CoordinateSystem: coordinateSystem,
  Component: z.enum([...AXES, "Lat", "Lon", "Local_Time"]),
});

export const valueOptions = z.strictObject({
  RadialDistance: off,
  BFieldStrength: off,
  DipoleLValue: off,
  DipoleInvLat: off,
});

export const distanceOptions = z.strictObject({
  NeutralSheet: off,
  BowShock: off,
  MPause: off,
  BGseXYZ: off,
});

export const traceOption = z.strictObject({
  CoordinateSystem: coordinateSystem.default("Geo"),
  Hemisphere: z.enum(["North", "South"]),
  FootpointLatitude: off,
  FootpointLongitude: off,
  FieldLineLength: off,
});

const hemispheres = z.strictObject({ North: off, South: off }).prefault({});

export const footpointRegions = z.strictObject({
  Cusp: hemispheres,
  Cleft: hemispheres,
  AuroralOval: hemispheres,
  PolarCap: hemispheres,
  MidLatitude: hemispheres,
  LowLatitude: off,
});

export const formatOptions = z.strictObject({
  DateFormat: z.enum(["yyyy_ddd", "yy_mm_dd", "yy_Mmm_dd", "yy_CMMM_dd"]).default("yyyy_ddd"),
  TimeFormat: z.enum(["hh_hhhh", "hh_mm_ss", "hh_mm"]).default("hh_hhhh"),
  DistanceFormat: z.enum(["Re", "Km", "IntegerKm", "ScientificNotationKm"]).default("IntegerKm"),
  DistanceDigits: whole(0).optional(),
  DegreeFormat: z.enum(["Decimal", "Minutes", "MinutesSeconds"]).default("Decimal"),
  DegreeDigits: whole(0).optional(),
  LatLonFormat: z.enum(["Lat90Lon360", "Lat90Lon180", "Lat90SnLon180We"]).default("Lat90Lon360"),
  Cdf: truth.optional(),
  LinesPerPage: whole(0).default(55),
});
