import type { CallOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { clockText, dayText } from "../facts/calendar.ts";
import { clock, dayFields, geometry, instant, label, measure } from "../reply/values.ts";
import { dateField, timeField } from "../request/dates.ts";
import { coordsField, coordsText, type Place } from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";

const querySchema = z.strictObject({
  // USNO documents no range for this service.
  /** The day, such as `2026-08-12`. */
  date: dateField([1, 9999]),
  /** The time of day in UT1, such as `12:30:00`. */
  time: timeField,
  /** The place: latitude and east longitude in degrees, or a site. */
  coords: coordsField,
});

/** An assumed position, and a `date` and `time` in UT1. */
export type NavigationQuery = z.input<typeof querySchema>;

/** What a navigator needs of one body. */
export interface NavigationBody {
  /** In USNO's mixed case: `Sun`, `SIRIUS`, `Dubhe`. */
  name: string;
  /** Among the 57 navigational stars. Null for Polaris, the Sun, the Moon and planets. */
  starNumber: number | null;
  /** Greenwich hour angle (GHA), in degrees. */
  greenwichHourAngleDeg: number | null;
  /** Declination, in degrees. */
  decDeg: number | null;
  /** Geocentric, as computed (Hc). */
  altitudeDeg: number | null;
  /** In degrees, from north through east. */
  azimuthDeg: number | null;
  /** The corrections to an observed altitude are null for a body below the horizon. */
  parallaxDeg: number | null;
  /** The correction for refraction, in degrees. */
  refractionDeg: number | null;
  /** The correction for the body's radius, in degrees. */
  semiDiameterDeg: number | null;
  /** The sum of the three. */
  correctionDeg: number | null;
}

/** The almanac for one place and instant. */
export interface Navigation {
  /** The place that the reply is for. */
  place: Place;
  /** In UT1. */
  time: Date;
  /** The Sun, Moon, planets and stars that USNO lists. */
  bodies: NavigationBody[];
  /** Greenwich hour angle of the first point of Aries, in degrees. */
  ariesGreenwichHourAngleDeg: number | null;
  /** Null when the Moon is not among the bodies. */
  moonPhase: string | null;
  /** The lit part of the Moon's disc, in per cent. */
  moonIlluminatedPercent: number | null;
}

const angle = measure();

const bodySchema = z
  .looseObject({
    object: z.string(),
    nav_star_number: measure(),
    almanac_data: z.object({ gha: angle, dec: angle, hc: angle, zn: angle }),
    altitude_corrections: z.object({ pa: angle, refr: angle, sd: angle, sum: angle }),
  })
  .transform(
    ({ object, nav_star_number, almanac_data, altitude_corrections, ...rest }): NavigationBody => ({
      ...rest,
      name: object,
      starNumber: nav_star_number,
      greenwichHourAngleDeg: almanac_data.gha,
      decDeg: almanac_data.dec,
      altitudeDeg: almanac_data.hc,
      azimuthDeg: almanac_data.zn,
      parallaxDeg: altitude_corrections.pa,
      refractionDeg: altitude_corrections.refr,
      semiDiameterDeg: altitude_corrections.sd,
      correctionDeg: altitude_corrections.sum,
    }),
  );

const replySchema = z.object({
  geometry,
  properties: z.object({
    ...dayFields,
    time: clock,
    moon_phase: label,
    moon_illum: measure("%"),
    data: z.array(bodySchema),
  }),
});

export async function celestialNavigation(
  ask: Ask,
  query: NavigationQuery,
  options?: CallOptions,
): Promise<Navigation> {
  const { date, time = date.clockUs, coords } = parseInput(querySchema, query, SERVICE);
  const sent = { date: dayText(date), time: clockText(time), coords: coordsText(coords) };
  const { geometry: place, properties } = await ask("celnav", sent, replySchema, options);
  const aries = properties.data.find(({ name }) => name === "ARIES");
  return {
    place,
    time: instant(properties, properties.time),
    bodies: properties.data.filter((body) => body !== aries),
    ariesGreenwichHourAngleDeg: aries?.greenwichHourAngleDeg ?? null,
    moonPhase: properties.moon_phase,
    moonIlluminatedPercent: properties.moon_illum,
  };
}
