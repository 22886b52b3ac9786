import { InputError, isRecord, parseAngle, quote } from "@aeon/core";
import { numeric, parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import { calendarOf, type Day, dayOf, exists, midnightMs } from "./calendar.ts";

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

/** `2024-03-05`, or a `Date`, which stands for its day (and time, if there is no `time`) in UTC. */
export type DateInput = string | Date;

/** The years that a service covers. */
export type Years = readonly [first: number, last: number];

/** A day, and the time of day that came with it. */
export interface Moment extends Day {
  clockUs: number;
}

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

/** Reads the figures of a date. Whether that day exists can hang on an era. */
export function readDate(input: DateInput): Moment {
  if (input instanceof Date && !Number.isNaN(input.getTime())) {
    const day = dayOf(input);
    if (calendarOf(day) === "gregorian") {
      return { ...day, clockUs: (input.getTime() - midnightMs(day)) * 1000 };
    }
    throw new InputError(
      "A Date is Gregorian, but USNO's days before 1582-10-15 are not. Use text.",
    );
  }
  const text = typeof input === "string" ? input.trim() : "";
  const [, year, month = "", day = ""] = /^(\d{1,4})-(\d\d?)-(\d\d?)$/.exec(text) ?? [];
  if (year) return { year: +year, month: +month, day: +day, clockUs: 0 };
  throw new InputError(`${quote(input)} is not a date. Write year, month and day: 2024-03-05.`);
}

export function dateField([first, last]: Years): z.ZodType<Moment, DateInput> {
  return parsedBy("date", (input: DateInput) => {
    const date = readDate(input);
    if (!exists(date)) throw new InputError(`${quote(input)} is not a day that exists.`);
    if (date.year >= first && date.year <= last) return date;
    throw new InputError(`The year is ${date.year}; this service covers ${first} to ${last}.`);
  });
}

function readClockUs(input: string): number {
  const text = typeof input === "string" ? input.trim() : "";
  const [, hour, minute = 0, second = 0] =
    /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,6})?))?$/.exec(text) ?? [];
  if (hour) return Math.round(((+hour * 60 + +minute) * 60 + +second) * 1e6);
  throw new InputError(
    `${quote(input)} is not a time of day. Write 17:13 or 17:13:05.512, with up to six decimals.`,
  );
}

export const yearField = ([first, last]: Years): z.ZodType<number, number> =>
  numeric(z.int().min(first).max(last));

export const coordsField = parsedBy("coords", readPlace);
export const timeField = parsedBy("time", readClockUs).optional();

/** `tz` is hours east of Greenwich in standard time; `dst` applies the US rules on top. */
export const zoneFields = {
  tz: numeric(z.number().min(-12).max(14)).default(0),
  dst: z.boolean().default(false),
};

export const DST_YEARS: Years = [1967, 9999];

/** How a query with `dst` is refused for a year before the US rules. */
export const TOO_EARLY_FOR_DST = {
  path: ["dst"],
  error: `USNO knows daylight saving time from ${DST_YEARS[0]} on.`,
  params: { code: "dst-year", suggestion: "Add the hour to tz instead." },
};
