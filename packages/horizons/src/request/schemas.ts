import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import type { Quantity } from "../facts/quantities.ts";
import type { VectorParts } from "../facts/table-settings.ts";
import { centerParameters, commandParameters } from "./bodies.ts";
import { text, yesOrNo } from "./fields.ts";
import { ownBody } from "./own-body.ts";
import { type QuantityList, quantities } from "./quantities.ts";
import { listedTime, spanEnd } from "./times.ts";

const body = {
  /** `499` is Mars, `"499;"` asteroid 499, `"DES=1999 AN10;"` a designation. Or any orbital target. */
  COMMAND: parsedBy("command", commandParameters),
  /** A name for a body that is given by its own elements. */
  OBJECT: text.optional(),
  /** The ecliptic to which a body's own elements refer. */
  ECLIP: z.enum(["J2000", "B1950"]).optional(),
  ...ownBody,
};

const table = {
  ...body,
  /** The lines of two-line elements, with `COMMAND: "TLE"`. */
  TLE: z.array(text).min(2).max(1800).readonly().optional(),
  /** `"500@399"` (default) is Earth's centre, `"500@10"` the Sun's, `"568"` an observatory. Or a site. */
  CENTER: parsedBy("center", centerParameters).optional(),
  /** How `SITE_COORD` is read. Default `GEODETIC`. */
  COORD_TYPE: z.enum(["GEODETIC", "CYLINDRICAL"]).optional(),
  /** With `CENTER: "coord@BODY"`: longitude and latitude in degrees, and height in km. */
  SITE_COORD: z.tuple([z.number(), z.number(), z.number()]).readonly().optional(),
  /** Like every time here, on the table's time scale unless it names another in a word. */
  START_TIME: spanEnd.optional(),
  /** The end of the span, on the same scale as `START_TIME`. */
  STOP_TIME: spanEnd.optional(),
  /** Such as `"10m"`, `"6h"`, `"1d"`, `"1mo"` or `"1y"`. A bare number counts intervals. Default `"60m"`. */
  STEP_SIZE: z
    .union([z.int().min(1), z.string()])
    .refine((step) => /^([1-9]\d* ?([mhdy][a-z]{0,6})?|VAR ?\d+)$/i.test(`${step}`), {
      message:
        "STEP_SIZE must be a whole number, with m, h, d, mo or y after it for a length of time.",
      params: { code: "step", suggestion: 'Write "90m" for 1.5 hours.' },
    })
    .optional(),
  /** Any number of times, in any order, in place of a span. */
  TLIST: z.array(listedTime).min(1).readonly().optional(),
  /** The reference frame. Default `ICRF`. */
  REF_SYSTEM: z.enum(["ICRF", "B1950"]).optional(),
};

const cartesian = {
  ...table,
  /** Default `ECLIPTIC`. `FRAME` is the equator. */
  REF_PLANE: z.enum(["ECLIPTIC", "FRAME", "BODY EQUATOR"]).optional(),
  /** Default `KM-S`. */
  OUT_UNITS: z.enum(["KM-S", "AU-D", "KM-D"]).default("KM-S"),
};

/** What the rules between fields look at. */
export type CommonFields = Partial<z.output<z.ZodObject<typeof table>>>;

export const vectorsSchema = z.strictObject({
  ...cartesian,
  /** Default `TDB`. */
  TIME_TYPE: z.enum(["TDB", "UT"]).default("TDB"),
  /** Default 3. */
  VEC_TABLE: z
    .custom<VectorParts>((parts) => /^([1-6]|[12][xarp]{1,4})$/.test(String(parts)), {
      message: "VEC_TABLE must be from 1 to 6, or 1 or 2 followed by any of x, a, r and p.",
    })
    .default(3),
  /** Light time, and stellar aberration. Default `NONE`. */
  VEC_CORR: z.enum(["NONE", "LT", "LT+S"]).optional(),
  /** Adds TDB less UT. */
  VEC_DELTA_T: yesOrNo,
});

export const elementsSchema = z.strictObject(cartesian);

export const observerSchema = z.strictObject({
  ...table,
  QUANTITIES: quantities.optional(),
  /** Default `UT`. */
  TIME_TYPE: z.enum(["UT", "TT"]).default("UT"),
  /** Whether apparent coordinates allow for refraction. Default `AIRLESS`. */
  APPARENT: z.enum(["AIRLESS", "REFRACTED"]).optional(),
  /** The unit of ranges. Default `AU`. */
  RANGE_UNITS: z.enum(["AU", "KM"]).optional(),
  /** Leaves the rates out of the range columns. Default false. */
  SUPPRESS_RANGE_RATE: yesOrNo,
  /** Asks for more digits in angles such as right ascension and declination. */
  EXTRA_PREC: yesOrNo,
  /** Only rises, transits and sets: at the true, the geometric or the radar horizon. */
  R_T_S_ONLY: z.union([z.boolean(), z.enum(["YES", "NO", "TVH", "GEO", "RAD"])]).optional(),
  /** Least altitude, in degrees. */
  ELEV_CUT: z.number().min(-90).max(90).optional(),
  /** Leaves out the times at which it is day at the site. Default false. */
  SKIP_DAYLT: yesOrNo,
  /** Least and greatest elongation, in degrees. */
  SOLAR_ELONG: z
    .tuple([z.number().min(0).max(180), z.number().min(0).max(180)])
    .readonly()
    .optional(),
  /** Greatest airmass. */
  AIRMASS: z.number().min(1).max(38).optional(),
  /** Greatest hour angle, in hours. */
  LHA_CUTOFF: z.number().min(0).max(12).optional(),
  /** Greatest rate, in arcseconds per hour. */
  ANG_RATE_CUTOFF: z.number().min(0).optional(),
});

export const approachesSchema = z.strictObject({
  ...body,
  /** In TDB. */
  START_TIME: spanEnd.optional(),
  /** The end of the span, on the same scale as `START_TIME`. */
  STOP_TIME: spanEnd.optional(),
  /** `EXTENDED` adds the target plane. Default `STANDARD`. */
  CA_TABLE_TYPE: z.enum(["STANDARD", "EXTENDED"]).optional(),
  /** Greatest three-sigma uncertainty of the time, in minutes. Default 14,400. */
  TCA3SG_LIMIT: z.number().positive().optional(),
  /** How close to a large asteroid counts, in au. Default 0.05. */
  CALIM_SB: z.number().min(0).optional(),
  /** How close counts for each of Mercury to Pluto, then the Moon, in au. */
  CALIM_PL: z.array(z.number().min(0)).length(10).readonly().optional(),
});

export const spkSchema = z.strictObject({
  ...body,
  /** When the file's coverage begins. */
  START_TIME: spanEnd,
  /** The end of the span, on the same scale as `START_TIME`. */
  STOP_TIME: spanEnd,
});

export const objectSchema = z.strictObject({ COMMAND: body.COMMAND });

export const lookupSchema = z.strictObject({
  /** A name, designation or id. Blanks matter; case does not. */
  sstr: z.string().trim().min(1).max(200),
  /** Asteroids, comets, planets, satellites, spacecraft, major bodies or small bodies. */
  group: z.enum(["ast", "com", "pln", "sat", "sct", "mb", "sb"]).optional(),
});

/** Which states to compute, in Horizons's own names. */
export type VectorsQuery = z.input<typeof vectorsSchema>;
/** Which osculating elements to compute, in Horizons's own names. Times are TDB. */
export type ElementsQuery = z.input<typeof elementsSchema>;
/** What to compute for an observer, in Horizons's own names. A call takes any `QuantityList`. */
export type ObserverQuery<Quantities extends QuantityList = readonly Quantity[]> = Omit<
  z.input<typeof observerSchema>,
  "QUANTITIES"
> & {
  /** By name or by Horizons's number: `["astrometric", 9]`, or `"1,9,20"`. Default: all. */
  QUANTITIES?: Quantities | undefined;
};
/** Which close approaches of a small body to find, in Horizons's own names. */
export type ApproachesQuery = z.input<typeof approachesSchema>;
/** Which SPK file of a small body to make, in Horizons's own names. Times are TDB. */
export type SpkQuery = z.input<typeof spkSchema>;
/** What to look up, in the lookup API's own names. */
export type LookupQuery = z.input<typeof lookupSchema>;
