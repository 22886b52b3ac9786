import { type CallOptions, DAY_MS, InputError, toJd } from "@aeon/core";
import { numeric, parseInput } from "@aeon/core/schema";
import { calendarOf } from "@aeon/core/time";
import * as z from "zod";
import { type Calendar, clockText, type Day, dayText, midnightMs } from "../facts/calendar.ts";
import { clock, dayFields, instant, label } from "../reply/values.ts";
import { type DateInput, type Moment, readMoment, timeField } from "../request/dates.ts";
import { decimal } from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";

/** Turns a year of an era into one of arithmetic, or back. Eras have no year 0. */
function counted({ year, month, day }: Day, era: string | undefined): Day {
  return { year: era?.startsWith("B") ? 1 - year : year, month, day };
}

function momentOf(date: DateInput, era: string | undefined, timeUs: number | undefined): Moment {
  const moment = readMoment(date, {
    era: era === undefined ? era : era.startsWith("B") ? "BC" : "AD",
  });
  const clockUs = timeUs ?? moment.clockUs;
  if (typeof date === "string" && /^\s*0+-\d\d?-\d\d?\s*$/.test(date)) {
    throw new InputError("There is no year 0: the year before AD 1 is 1 BC.");
  }
  if (era && era.startsWith("B") !== moment.year < 1) {
    throw new InputError(`That date is not in the era ${era}.`);
  }
  if (toJd(new Date(midnightMs(moment))) + clockUs / 1000 / DAY_MS < 0) {
    throw new InputError("Julian dates begin at noon on 1 January 4713 BC.");
  }
  if (moment.year > 9999) throw new InputError("This service ends with the year 9999.");
  return { ...moment, clockUs };
}

const toJulianQuery = z
  .strictObject({
    /** The day, such as `2026-08-12`. */
    date: z.custom<DateInput>((date) => date !== undefined),
    /** The time of day in UT1, such as `12:30:00`. */
    time: timeField,
    /** Whether the year is counted before or after the start of the common era. */
    era: z.enum(["AD", "CE", "BC", "BCE"]).optional(),
  })
  .transform(({ date, time, era }, { issues }) => {
    try {
      const moment = momentOf(date, era, time);
      const sentEra = era ?? (moment.year < 1 ? "BC" : undefined);
      return {
        date: dayText(counted(moment, sentEra)),
        time: clockText(moment.clockUs),
        era: sentEra,
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message } = error;
      issues.push({
        code: "custom",
        path: ["date"],
        message,
        input: date,
        params: { code: "date" },
      });
      return z.NEVER;
    }
  });

const fromJulianQuery = z.strictObject({ jd: numeric(z.number().min(0).max(5_373_484.5)) });

/** A `date` (Julian before 15 October 1582) in an `era` (default AD), and a `time` in UT1. */
export type JulianDateQuery = z.input<typeof toJulianQuery>;

/** One instant, as a Julian date and in the calendar. */
export interface DateConversion {
  /** In UT1. */
  jd: number;
  /** `0004-03-26`, in `era` and `calendar`. */
  date: string;
  /** Whether the year is counted before or after the start of the common era. */
  era: "AD" | "BC";
  /** The calendar in which the date is written. */
  calendar: Calendar;
  /** The instant. A `Date` prints as Gregorian, also before 1582. */
  time: Date;
  /** Only from a Julian date. */
  dayOfWeek: string | null;
}

const conversion = z
  .looseObject({
    ...dayFields,
    era: z.enum(["AD", "BC"]),
    time: clock,
    jd: numeric(z.number()),
    dayofweek: label,
  })
  .transform(({ year, month, day, time, dayofweek, tz: _alwaysZero, ...rest }): DateConversion => {
    const inCount = counted({ year, month, day }, rest.era);
    return {
      ...rest,
      date: dayText({ year, month, day }),
      calendar: calendarOf(inCount),
      time: instant(inCount, time),
      dayOfWeek: dayofweek,
    };
  });

const replySchema = z
  .object({ data: z.tuple([conversion], z.unknown()) })
  .transform(({ data }) => data[0]);

export async function julianDate(
  ask: Ask,
  query: JulianDateQuery,
  options?: CallOptions,
): Promise<DateConversion> {
  return ask("juliandate", parseInput(toJulianQuery, query, SERVICE), replySchema, options);
}

export async function calendarDate(
  ask: Ask,
  query: { jd: number },
  options?: CallOptions,
): Promise<DateConversion> {
  const { jd } = parseInput(fromJulianQuery, query, SERVICE);
  return ask("calendardate", { jd: decimal(jd) }, replySchema, options);
}
