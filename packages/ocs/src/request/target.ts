import { MJD_ORIGIN_JD } from "@aeon/core";
import { decField, numeric, raField } from "@aeon/core/schema";
import * as z from "zod";
import { extraParams, maybeReal, text } from "./fields.ts";

const ASTEROID = ["argofperih", "meandist", "meananom"] as const;
const COMET = ["argofperih", "perihdist", "epochofperih"] as const;

/** The fields that each scheme of orbital elements adds to those of its type. */
export const SCHEME_FIELDS = {
  MPC_MINOR_PLANET: ASTEROID,
  MPC_COMET: COMET,
  JPL_MAJOR_PLANET: [...ASTEROID, "dailymot"],
  JPL_MINOR_PLANET: COMET,
  ASA_MAJOR_PLANET: ["longofperih", "meandist", "meanlong", "dailymot"],
  ASA_MINOR_PLANET: ASTEROID,
  ASA_COMET: COMET,
} as const;

/** The fields that each type of target needs. */
export const TYPE_FIELDS = {
  ICRS: ["ra", "dec"],
  ORBITAL_ELEMENTS: ["scheme", "epochofel", "orbinc", "longascnode", "eccentricity"],
  SATELLITE: [
    "altitude",
    "azimuth",
    "diff_altitude_rate",
    "diff_azimuth_rate",
    "diff_altitude_acceleration",
    "diff_azimuth_acceleration",
    "diff_epoch",
  ],
  HOUR_ANGLE: ["hour_angle", "dec"],
} as const;

const keysOf = <Table extends object>(table: Table): (keyof Table)[] =>
  Object.keys(table) as (keyof Table)[];

/** A modified Julian date. A full Julian date is the usual mistake, so it has its own message. */
function mjd(name: string, min: number, max: number): z.ZodType<number, number> {
  const notJulian = z.number().superRefine((value, context) => {
    const asMjd = Number((value - MJD_ORIGIN_JD).toFixed(8));
    if (asMjd < min || asMjd > max) return;
    context.addIssue({
      code: "custom",
      continue: false,
      message: `${name} is ${value}, which looks like a JD; it must be an MJD.`,
      params: { code: "jd-for-mjd", suggestion: `Write ${asMjd}.` },
    });
  });
  return numeric(notJulian.check(z.gte(min), z.lte(max)));
}

/** The portal keeps every field on every target, so which of them are needed is a rule. */
export const targetSchema = z.strictObject({
  /** How the target's position is given, which decides the fields that it needs. */
  type: z.enum(keysOf(TYPE_FIELDS)),
  /** At most 50 characters. */
  name: text(1, 50),
  /** Degrees, or sexagesimal hours. */
  ra: raField().nullish(),
  /** Degrees, decimal or sexagesimal. */
  dec: decField().nullish(),
  /** In mas per year, times cos(dec). */
  proper_motion_ra: maybeReal(undefined, 20_000),
  /** In mas per year. */
  proper_motion_dec: maybeReal(undefined, 20_000),
  /** In mas. */
  parallax: maybeReal(undefined, 2000),
  /** Julian year of the position. Default 2000. */
  epoch: maybeReal(undefined, 2100),
  /** In degrees, for the type `HOUR_ANGLE`. */
  hour_angle: maybeReal(),

  /** Which set of orbital elements is given. */
  scheme: z.enum([...keysOf(SCHEME_FIELDS), ""]).optional(),
  /** Epoch of the elements, as an MJD. */
  epochofel: mjd("epochofel", 10_000, 100_000).nullish(),
  /** Time of perihelion, as an MJD. */
  epochofperih: mjd("epochofperih", 361, 240_000).nullish(),
  /** Inclination in degrees. */
  orbinc: maybeReal(0, 180),
  /** Longitude of the ascending node in degrees. */
  longascnode: maybeReal(0, 360),
  /** Argument of perihelion in degrees. */
  argofperih: maybeReal(0, 360),
  /** Longitude of perihelion in degrees. */
  longofperih: maybeReal(0, 360),
  /** Mean anomaly in degrees. */
  meananom: maybeReal(0, 360),
  /** Mean longitude in degrees. */
  meanlong: maybeReal(),
  /** Semi-major axis in au. */
  meandist: maybeReal(),
  /** Perihelion distance in au. */
  perihdist: maybeReal(),
  /** Eccentricity of the orbit. */
  eccentricity: maybeReal(0),
  /** Mean motion in degrees per day. */
  dailymot: maybeReal(),

  /** In degrees. */
  altitude: maybeReal(0, 90),
  /** In degrees. */
  azimuth: maybeReal(0, 360),
  /** In arcseconds per second. */
  diff_altitude_rate: maybeReal(),
  /** In arcseconds per second. */
  diff_azimuth_rate: maybeReal(),
  /** In arcseconds per second squared. */
  diff_altitude_acceleration: maybeReal(),
  /** In arcseconds per second squared. */
  diff_azimuth_acceleration: maybeReal(),
  /** When the rates hold, as an MJD. */
  diff_epoch: maybeReal(),

  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
});

type Fields = z.input<typeof targetSchema>;
type Needs<Keys extends readonly (keyof Fields)[]> = {
  [Key in keyof Pick<Fields, Keys[number]>]-?: NonNullable<Fields[Key]>;
};
type OfType<Type extends keyof typeof TYPE_FIELDS> = {
  /** How the target's position is given, which decides the fields that it needs. */
  type: Type;
} & Needs<(typeof TYPE_FIELDS)[Type]>;
type Schemes = typeof SCHEME_FIELDS;

/** A target in the portal's own fields. */
export type OcsTarget = Pick<Fields, "name" | "extra_params"> &
  (
    | (OfType<"ICRS"> &
        Pick<Fields, "proper_motion_ra" | "proper_motion_dec" | "parallax" | "epoch">)
    | OfType<"SATELLITE">
    | (OfType<"ORBITAL_ELEMENTS"> &
        { [Scheme in keyof Schemes]: { scheme: Scheme } & Needs<Schemes[Scheme]> }[keyof Schemes])
  );

export type ParsedTarget = z.output<typeof targetSchema>;
