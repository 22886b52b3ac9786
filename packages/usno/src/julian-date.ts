import type { CallOptions } from "@aeon/core";
import { numeric, parsedBy, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { type Calendar, calendarOf, clockText, type Day, dayText, exists } from "./calendar.ts";
import { type Ask, SERVICE } from "./connection.ts";
import { decimal, readDate, timeField } from "./inputs.ts";
import { clock, dayFields, instant, label } from "./values.ts";

const FIRST_YEAR_BC = 4713;
const NOON_US = 12 * 3600e6;

/** Eras have no year 0, so 1 BC is year 0 in arithmetic. */
function counted({ year, month, day }: Day, era: string | undefined): Day {
  return { year: era?.startsWith("B") ? 1 - year : year, month, day };
}

function faultOf(date: Day, era: string | undefined, clockUs: number): string | undefined {
  if (date.year === 0) return "There is no year 0: the year before AD 1 is 1 BC.";
  const { year, month, day } = counted(date, era);
  if (!exists({ year, month, day }))
    return `${dayText(date)} ${era ?? "AD"} is not a day that exists.`;
  const isFirstMorning =
    year === 1 - FIRST_YEAR_BC && month === 1 && day === 1 && clockUs < NOON_US;
  if (year < 1 - FIRST_YEAR_BC || isFirstMorning) {
    return `Julian dates begin at noon on 1 January ${FIRST_YEAR_BC} BC.`;
  }
  return date.year > 9999 ? "This service ends with the year 9999." : undefined;
}

const toJulianQuery = z
  .strictObject({
    date: parsedBy("date", readDate),
    time: timeField,
    era: z.enum(["AD", "CE", "BC", "BCE"]).optional(),
  })
  .superRefine(({ date, time, era }, context) => {
    const message = faultOf(date, era, time ?? date.clockUs);
    if (message)
      context.addIssue({ code: "custom", path: ["date"], message, params: { code: "date" } });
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
  era: "AD" | "BC";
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
  const { date, time = date.clockUs, era } = parseInput(toJulianQuery, query, SERVICE);
  return ask(
    "juliandate",
    { date: dayText(date), time: clockText(time), era },
    replySchema,
    options,
  );
}

export async function calendarDate(
  ask: Ask,
  query: { jd: number },
  options?: CallOptions,
): Promise<DateConversion> {
  const { jd } = parseInput(fromJulianQuery, query, SERVICE);
  return ask("calendardate", { jd: decimal(jd) }, replySchema, options);
}
