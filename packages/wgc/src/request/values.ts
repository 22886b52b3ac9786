import { numeric } from "@aeon/core/schema";
import * as z from "zod";

const LONGEST_TEXT = 1000;

export const text = z.string().trim().min(1).max(LONGEST_TEXT);
/** A body, instrument or surface, by NAIF name or id. */
export const nameOrId = z.union([text, z.int()], "it must be a name or a whole number.");
/** A frame. Its id is taken as a number too, as files have it, but programs may rely on text. */
export const frameName = nameOrId as z.ZodType<string | number, string>;
export const flag = z.boolean();
export const axis = z.enum(["X", "Y", "Z"]);

export const real = numeric(z.number());
export const whole = numeric(z.int());
export const positive = numeric(z.number().positive());
export const notNegative = numeric(z.number().min(0));
export const latitudeDeg = numeric(z.number().min(-90).max(90));
export const colatitudeDeg = numeric(z.number().min(0).max(180));

export const TIME_UNITS = ["SECONDS", "MINUTES", "HOURS", "DAYS"] as const;
export const timeUnit = z.enum(TIME_UNITS);

/** Light time alone. An X marks light that leaves the observer. */
export const LIGHT_TIME = ["LT", "CN", "XLT", "XCN"] as const;
export const WITH_STELLAR = ["LT+S", "CN+S", "XLT+S", "XCN+S"] as const;

/** Coordinates of a point on or near a body. */
export const bodyCoordinates = z
  .enum([
    "RECTANGULAR",
    "RA_DEC",
    "LATITUDINAL",
    "PLANETODETIC",
    "PLANETOGRAPHIC",
    "CYLINDRICAL",
    "SPHERICAL",
  ])
  .default("RECTANGULAR");

/** Coordinates that need neither a body's shape nor a sense of azimuth. */
export const FREE_COORDINATES = [
  "RECTANGULAR",
  "RA_DEC",
  "LATITUDINAL",
  "CYLINDRICAL",
  "SPHERICAL",
] as const;

/** DSK surfaces to use. None means all. */
export const dskSurfaces = z.array(nameOrId).readonly().optional();
