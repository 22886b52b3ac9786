import { type CallOptions, DAY_MS } from "@aeon/core";
import { numeric, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { type Day, dayOf, dayText, midnightMs } from "../facts/calendar.ts";
import {
  clock,
  dayFields,
  dayOfMonth,
  durationS,
  geometry,
  instant,
  measure,
} from "../reply/values.ts";
import { dateField, type Years } from "../request/dates.ts";
import { coordsField, coordsText, type Place, yearField } from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";

/** Local circumstances exist for fewer years, which USNO adds to without saying so. */
const YEARS: Years = [1800, 2050];

const heightField = z.object({ height: numeric(z.int().min(-90).max(10_999)) });
const querySchema = z.strictObject({
  /** The day, such as `2026-08-12`. */
  date: dateField(YEARS),
  /** The place: latitude and east longitude in degrees, or a site. */
  coords: coordsField,
  /** In whole metres, from -90 to 10,999. Default: that of `coords`, then 0. */
  height: heightField.shape.height.optional(),
});

/** An eclipse's `date`. `height` is in whole metres; default: that of `coords`, then 0. */
export type SolarEclipseQuery = z.input<typeof querySchema>;

/** The kinds of solar eclipse. */
export type EclipseKind = "total" | "annular" | "hybrid" | "partial";

/** A solar eclipse, seen from anywhere. */
export interface ListedEclipse {
  /** `2026-08-12`, in UT1. */
  date: string;
  /** The kind of eclipse. Null where USNO's words name none. */
  kind: EclipseKind | null;
  /** USNO's title for it. */
  event: string;
}

/** A contact, the maximum, or a sunrise or sunset during an eclipse. */
export interface EclipseEvent {
  /** Such as `Eclipse Begins`, `Totality Ends`, `Maximum Eclipse` or `Sunset`. */
  event: string;
  /** In UT1. */
  time: Date;
  /** Of the Sun. Null at sunrise and sunset. */
  altitudeDeg: number | null;
  /** In degrees, from north through east. */
  azimuthDeg: number | null;
  /** Of the contact, from north. Null where there is no contact. */
  positionAngleDeg: number | null;
  /** Of the contact, from the top of the Sun's disc. */
  vertexAngleDeg: number | null;
}

/** A solar eclipse, seen from one place. Its `kind` is what is seen there. */
export interface LocalEclipse extends ListedEclipse {
  /** The place that the reply is for. */
  place: Place;
  /** USNO's words for what is seen there. */
  description: string;
  /** The greatest share of the Sun's diameter that is covered. */
  magnitude: number | null;
  /** The greatest share of the Sun's disc that is covered, in per cent. */
  obscurationPercent: number | null;
  /** How long the whole eclipse lasts there, in seconds. */
  durationS: number | null;
  /** How long it is total, in seconds. */
  totalityS: number | null;
  /** How long it is annular, in seconds. */
  annularityS: number | null;
  /** TT less UT1, as USNO took it. */
  deltaTS: number | null;
  /** The beginning, the maximum or the end is missing if the Sun is down by then. */
  events: EclipseEvent[];
}

function kindIn(text: string): EclipseKind | null {
  if (/hybrid|annular.total/i.test(text)) return "hybrid";
  return (
    (["total", "annular", "partial"] as const).find((kind) => text.toLowerCase().includes(kind)) ??
    null
  );
}

const yearReply = z.object({
  eclipses_in_year: z.array(z.looseObject({ ...dayFields, event: z.string() })),
});

const eventSchema = z.looseObject({
  phenomenon: z.string(),
  day: dayOfMonth,
  time: clock,
  altitude: measure(),
  azimuth: measure(),
  position_angle: measure(),
  vertex_angle: measure(),
});

const dateReply = z.object({
  geometry,
  properties: z.object({
    ...dayFields,
    event: z.string(),
    description: z.string(),
    magnitude: measure(),
    obscuration: measure("%"),
    duration: durationS,
    duration_of_totality: durationS,
    duration_of_annularity: durationS,
    delta_t: measure("s"),
    /** The documentation's spelling. */
    deltaT: measure("s"),
    local_data: z.array(eventSchema),
  }),
});

/** An event names only its day of the month, which may be the day before or after, in another month. */
function readEvent(given: z.output<typeof eventSchema>, eclipse: Day): EclipseEvent {
  const { phenomenon, day, time, altitude, azimuth, position_angle, vertex_angle, ...rest } = given;
  const near = [-1, 1].map((days) => dayOf(new Date(midnightMs(eclipse) + days * DAY_MS)));
  return {
    ...rest,
    event: phenomenon,
    time: instant(near.find((other) => other.day === day) ?? { ...eclipse, day }, time),
    altitudeDeg: altitude,
    azimuthDeg: azimuth,
    positionAngleDeg: position_angle,
    vertexAngleDeg: vertex_angle,
  };
}

export async function solarEclipses(
  ask: Ask,
  query: { year: number },
  options?: CallOptions,
): Promise<ListedEclipse[]> {
  const sent = parseInput(z.strictObject({ year: yearField(YEARS) }), query, SERVICE);
  const reply = await ask("eclipses/solar/year", sent, yearReply, options);
  return reply.eclipses_in_year.map(({ year, month, day, ...rest }) => ({
    date: dayText({ year, month, day }),
    kind: kindIn(rest.event),
    ...rest,
  }));
}

export async function solarEclipse(
  ask: Ask,
  query: SolarEclipseQuery,
  options?: CallOptions,
): Promise<LocalEclipse> {
  const {
    date,
    coords,
    height = Math.round(coords.heightM ?? 0),
  } = parseInput(querySchema, query, SERVICE);
  const place = { coords: coordsText(coords), ...parseInput(heightField, { height }, SERVICE) };
  const sent = { date: dayText(date), ...place };
  const { geometry, properties: found } = await ask(
    "eclipses/solar/date",
    sent,
    dateReply,
    options,
  );
  return {
    date: dayText(found),
    kind: kindIn(found.description),
    event: found.event,
    place: geometry,
    description: found.description,
    magnitude: found.magnitude,
    obscurationPercent: found.obscuration,
    durationS: found.duration,
    totalityS: found.duration_of_totality,
    annularityS: found.duration_of_annularity,
    deltaTS: found.delta_t ?? found.deltaT,
    events: found.local_data.map((event) => readEvent(event, found)),
  };
}
