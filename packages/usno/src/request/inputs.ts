import { InputError, isRecord, parseAngle, quote } from "@aeon/core";
import { numeric, parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import type { Years } from "./dates.ts";

/** A place on Earth. Any of core's sites is one. */
export interface Place {
  /** North positive. */
  latitudeDeg: number;
  /** East positive. */
  longitudeDeg: number;
  /** Above the ellipsoid. */
  heightM?: number | undefined;
}

/** A place, or USNO's text for one: `"38.89,-77.03"`, latitude first. */
export type CoordsInput = Place | string;

function readPlace(input: CoordsInput): Place {
  const parts = typeof input === "string" ? input.split(",") : [];
  const given: unknown[] = isRecord(input) ? [input.latitudeDeg, input.longitudeDeg] : parts;
  if (given.length !== 2 || given.includes(undefined)) {
    throw new InputError(
      `${quote(input)} is not a place. Write "38.89,-77.03", or give latitudeDeg and longitudeDeg.`,
    );
  }
  const [latitudeDeg = 0, longitudeDeg = 0] = given.map((angle) => parseAngle(angle as string));
  if (Math.abs(latitudeDeg) > 90) {
    throw new InputError(`Latitude ${latitudeDeg} is outside -90 to 90°. Latitude comes first.`);
  }
  if (longitudeDeg < -180 || longitudeDeg > 360) {
    throw new InputError(`Longitude ${longitudeDeg} is outside -180 to 360°.`);
  }
  return {
    latitudeDeg,
    longitudeDeg: longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg,
    heightM: typeof input === "string" ? undefined : input.heightM,
  };
}

/** Decimal text with no exponent, which is how USNO's documentation writes numbers. */
export const decimal = (value: number): string => value.toFixed(9).replace(/\.?0+$/, "");

export const coordsText = (place: Place): string =>
  `${decimal(place.latitudeDeg)},${decimal(place.longitudeDeg)}`;

export const yearField = ([first, last]: Years): z.ZodType<number, number> =>
  numeric(z.int().min(first).max(last));

export const coordsField = parsedBy("coords", readPlace);

/** `tz` is hours east of Greenwich in standard time; `dst` applies the US rules on top. */
export const zoneFields = {
  /** The zone's standard time, in hours east of Greenwich. Default 0. */
  tz: numeric(z.number().min(-12).max(14)).default(0),
  /** Whether to apply the US rules of daylight saving time. Default false. */
  dst: z.boolean().default(false),
};

export const DST_YEARS: Years = [1967, 9999];

/** How a query with `dst` is refused for a year before the US rules. */
export const TOO_EARLY_FOR_DST = {
  path: ["dst"],
  error: `USNO knows daylight saving time from ${DST_YEARS[0]} on.`,
  params: { code: "dst-year", suggestion: "Add the hour to tz instead." },
};
