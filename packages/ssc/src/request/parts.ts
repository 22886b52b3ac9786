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
    /** Decides which other fields apply. */
    type: z.literal("Tsyganenko96BFieldModel"),
    /** In nPa. */
    SolarWindPressure: real(0, 30).default(2.1),
    /** In nT, as are `ByImf` and `BzImf`. */
    DstIndex: whole(-400, 200).default(-20),
    /** The interplanetary field's Y component, in nT. Default 0. */
    ByImf: real(-100, 100).default(0),
    /** The interplanetary field's Z component, in nT. Default 0. */
    BzImf: real(-100, 100).default(0),
  }),
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("Tsyganenko89cBFieldModel"),
    /** The level of geomagnetic activity, as a range of Kp. Default `KP3_3_3`. */
    KeyParameterValues: z.enum([...KP, "KP5_5_5", "KP6"]).default("KP3_3_3"),
  }),
  z.strictObject({
    /** Decides which other fields apply. */
    type: z.literal("Tsyganenko87BFieldModel"),
    /** The level of geomagnetic activity, as a range of Kp. Default `KP3_3_3`. */
    KeyParameterValues: z.enum([...KP, "KP5"]).default("KP3_3_3"),
  }),
]);

export const requestFields = {
  /** Free text about the request. */
  Description: text.optional(),
  /** Both ends are included. */
  TimeInterval: z.strictObject({
    /** The first time wanted. */
    Start: timeField(),
    /** The last time wanted. */
    End: timeField(),
  }),
  /** Left out, it is IGRF with Tsyganenko 89c at Kp 3. */
  BFieldModel: z
    .strictObject({
      /** The model of the Earth's own field. Default `IGRF`. */
      InternalBFieldModel: z.enum(["IGRF", "IGRF-10", "SimpleDipole"]).default("IGRF"),
      /** The model of the magnetosphere's field. */
      ExternalBFieldModel: externalModel.optional(),
      /** In km. */
      TraceStopAltitude: whole(0).default(100),
    })
    .optional(),
};

export const satelliteRequestFields = {
  ...requestFields,
  /** The satellites to locate. */
  Satellites: list(
    z.strictObject({
      /** A satellite's id, from `observatories()`. */
      Id: id,
      /** Keeps one sample in so many. */
      ResolutionFactor: whole(1).default(1),
    }),
  ),
};

export const coordinateOption = z.strictObject({
  /** The coordinate system. */
  CoordinateSystem: coordinateSystem,
  /** Which coordinate: km for an axis, degrees for an angle, hours for local time. */
  Component: z.enum([...AXES, "Lat", "Lon", "Local_Time"]),
});

export const valueOptions = z.strictObject({
  /** Gives the distance from the Earth's centre, in km. Default false. */
  RadialDistance: off,
  /** Gives the strength of the magnetic field, in nT. Default false. */
  BFieldStrength: off,
  /** Gives the dipole L value. Default false. */
  DipoleLValue: off,
  /** Gives the dipole invariant latitude, in degrees. Default false. */
  DipoleInvLat: off,
});

export const distanceOptions = z.strictObject({
  /** Gives the distance from the neutral sheet, in km. Default false. */
  NeutralSheet: off,
  /** Gives the distance from the bow shock, in km. Default false. */
  BowShock: off,
  /** Gives the distance from the magnetopause, in km. Default false. */
  MPause: off,
  /** Gives the magnetic field's GSE components, in nT. Default false. */
  BGseXYZ: off,
});

export const traceOption = z.strictObject({
  /** The coordinate system. Default `Geo`. */
  CoordinateSystem: coordinateSystem.default("Geo"),
  /** Which end of the field line to follow. */
  Hemisphere: z.enum(["North", "South"]),
  /** Gives the footpoint's latitude, in degrees. Default false. */
  FootpointLatitude: off,
  /** Gives the footpoint's longitude, in degrees. Default false. */
  FootpointLongitude: off,
  /** Gives the length of the field line, in km. Default false. */
  FieldLineLength: off,
});

const hemispheres = z
  .strictObject({
    /** Selects the region in the northern hemisphere. Default false. */
    North: off,
    /** Selects the region in the southern hemisphere. Default false. */
    South: off,
  })
  .prefault({});

export const footpointRegions = z.strictObject({
  /** The cusp. */
  Cusp: hemispheres,
  /** The cleft. */
  Cleft: hemispheres,
  /** The auroral oval. */
  AuroralOval: hemispheres,
  /** The polar cap. */
  PolarCap: hemispheres,
  /** The middle latitudes. */
  MidLatitude: hemispheres,
  /** Selects the low latitudes. Default false. */
  LowLatitude: off,
});

export const formatOptions = z.strictObject({
  /** How dates are written. Default `yyyy_ddd`. */
  DateFormat: z.enum(["yyyy_ddd", "yy_mm_dd", "yy_Mmm_dd", "yy_CMMM_dd"]).default("yyyy_ddd"),
  /** How times of day are written. Default `hh_hhhh`. */
  TimeFormat: z.enum(["hh_hhhh", "hh_mm_ss", "hh_mm"]).default("hh_hhhh"),
  /** How distances are written: in Earth radii, or in km. Default `IntegerKm`. */
  DistanceFormat: z.enum(["Re", "Km", "IntegerKm", "ScientificNotationKm"]).default("IntegerKm"),
  /** Decimal places of a distance. */
  DistanceDigits: whole(0).optional(),
  /** How angles are written. Default `Decimal`. */
  DegreeFormat: z.enum(["Decimal", "Minutes", "MinutesSeconds"]).default("Decimal"),
  /** Decimal places of an angle. */
  DegreeDigits: whole(0).optional(),
  /** The ranges of latitude and longitude. Default `Lat90Lon360`. */
  LatLonFormat: z.enum(["Lat90Lon360", "Lat90Lon180", "Lat90SnLon180We"]).default("Lat90Lon360"),
  /** Asks for a CDF file in place of a text listing. */
  Cdf: truth.optional(),
  /** Lines on each page of a listing. Default 55. */
  LinesPerPage: whole(0).default(55),
});
