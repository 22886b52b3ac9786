import type { CallOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { dayText } from "../facts/calendar.ts";
import {
  clock,
  dayFields,
  geometry,
  type LocalTime,
  localTime,
  measure,
  zoneH,
} from "../reply/values.ts";
import { dateField } from "../request/dates.ts";
import {
  coordsField,
  coordsText,
  DST_YEARS,
  type Place,
  TOO_EARLY_FOR_DST,
  zoneFields,
} from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";
import { type MoonPhase, phaseName, phaseSchema } from "./moon-phases.ts";

const querySchema = z
  .strictObject({
    /** The day, such as `2026-08-12`. */
    date: dateField([1700, 2100], { isLocal: true }),
    /** The place: latitude and east longitude in degrees, or a site. */
    coords: coordsField,
    ...zoneFields,
  })
  .refine(({ date, dst }) => !dst || date.year >= DST_YEARS[0], TOO_EARLY_FOR_DST);

/** A `date` in the zone `tz` (hours east, default 0), with US daylight saving if `dst`. */
export type OneDayQuery = z.input<typeof querySchema>;

/** Whether a body stays on one side of an altitude all day. */
export type DayState = "crosses" | "always-above" | "always-below";

/** Something that the Sun or the Moon does at one instant. */
export interface DayEvent extends LocalTime {
  /** Whose event it is. */
  body: "Sun" | "Moon";
  /** What happens, in USNO's words. */
  event:
    | "Rise"
    | "Set"
    | "Upper Transit"
    | "Lower Transit"
    | "Begin Civil Twilight"
    | "End Civil Twilight"
    | (string & {});
}

/** One day's Sun and Moon at one place. */
export interface OneDay {
  /** `2024-03-05`, in the zone asked for. */
  date: string;
  /** The place that the reply is for. */
  place: Place;
  /** Whether US daylight saving time is in force. */
  isDst: boolean;
  /** In order of time. An event that misses the day is left out. */
  events: DayEvent[];
  /** A `horizon` of `always-above` is polar day, and `always-below` polar night. */
  sun: {
    /** Whether it crosses the horizon that day, or stays on one side. */
    horizon: DayState;
    /** The same for the limit of civil twilight, 6° below the horizon. */
    civilTwilight: DayState;
  };
  /** The Moon's state and phase. */
  moon: {
    /** Whether it crosses the horizon that day, or stays on one side. */
    horizon: DayState;
    /** Such as `Waning Crescent`. */
    phase: string;
    /** At local noon. */
    illuminatedPercent: number | null;
    /** The primary phase that is nearest in time. */
    closestPhase: MoonPhase & LocalTime;
  };
  /** USNO's words for everything that has no time, such as a state. */
  notes: string[];
}

const phenomena = z.array(
  z.looseObject({
    phen: z.string(),
    // The documentation has the word "null" where real replies have the value.
    time: z.preprocess((time) => (time === "null" ? null : time), clock.nullish()),
  }),
);

type Phenomena = z.output<typeof phenomena>;

const replySchema = z.object({
  geometry,
  properties: z.object({
    data: z.object({
      ...dayFields,
      tz: zoneH,
      isdst: z.boolean().default(false),
      sundata: phenomena,
      moondata: phenomena,
      curphase: phaseName,
      fracillum: measure("%"),
      closestphase: phaseSchema,
    }),
  }),
});

function stateOf(listed: Phenomena, limit: "horizon" | "twilight"): DayState {
  const stays = (side: string): boolean =>
    listed.some(({ phen }) => phen.toLowerCase().includes(`continuously ${side} the ${limit}`));
  return stays("above") ? "always-above" : stays("below") ? "always-below" : "crosses";
}

function readDay({ geometry, properties: { data } }: z.output<typeof replySchema>): OneDay {
  const { tz, isdst, sundata, moondata, closestphase } = data;
  const bodies = [
    ["Sun", sundata],
    ["Moon", moondata],
  ] as const;
  const events = bodies.flatMap(([body, listed]) =>
    listed.flatMap(({ phen, time, ...rest }) =>
      time ? [{ ...rest, body, event: phen, ...localTime(data, time, tz, isdst) }] : [],
    ),
  );
  return {
    date: dayText(data),
    place: geometry,
    isDst: isdst,
    events: events.sort((a, b) => a.time.getTime() - b.time.getTime()),
    sun: { horizon: stateOf(sundata, "horizon"), civilTwilight: stateOf(sundata, "twilight") },
    moon: {
      horizon: stateOf(moondata, "horizon"),
      phase: data.curphase,
      illuminatedPercent: data.fracillum,
      closestPhase: {
        phase: closestphase.phase,
        ...localTime(closestphase, closestphase.time, tz, isdst),
      },
    },
    notes: bodies.flatMap(([body, listed]) =>
      listed.filter(({ time }) => !time).map(({ phen }) => `${body}: ${phen}`),
    ),
  };
}

export async function oneDay(ask: Ask, query: OneDayQuery, options?: CallOptions): Promise<OneDay> {
  const { date, coords, tz, dst } = parseInput(querySchema, query, SERVICE);
  const sent = { date: dayText(date), coords: coordsText(coords), tz, dst: dst || undefined };
  return readDay(await ask("rstt/oneday", sent, replySchema, options));
}
