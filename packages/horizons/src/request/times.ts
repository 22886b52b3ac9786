import { InputError, type Issue, type Path, type TimeInput } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import { readTime, secondsOnScale, type TimeReading } from "@aeon/core/time";
import { msToJd } from "../facts/calendar.ts";
import type { TimeScale } from "../facts/table-settings.ts";

/** A time of a query. It has no reading where only Horizons can tell its century. */
export interface QueryTime {
  given: TimeInput;
  reading?: TimeReading;
}

/** A time on a table's scale, and how to send it as an end of a span. */
interface ScaledTime {
  jd: number;
  text(): string;
}

/** A query's times on its table's scale. */
interface TableTimes {
  START_TIME: string | undefined;
  STOP_TIME: string | undefined;
  TLIST: number[] | undefined;
  issues: Issue[];
}

/** Horizons's own forms, which are sent as they are: `2027-May-5 12:30`, `278bc-jan-12`. */
const OWN_FORM = /^\d{1,4}(bc|ad)?-[a-z]{3}-\d\d?( [\d:.]+)?$/i;
const SHORT_YEAR = /^\d\d?-/;
const FIRST_GREGORIAN_YEAR = 1583;

const isOwnForm = (time: TimeInput): time is string =>
  typeof time === "string" && OWN_FORM.test(time);

/** An early date is Julian, as Horizons prints it, unless it is in ISO's form, as Aeon prints it. */
export const readQueryTime = (given: TimeInput, now?: Date): TimeReading =>
  readTime(given, { now, reckoning: "mixed" });

export const listedTime = parsedBy(
  "time",
  (given: TimeInput): QueryTime => ({ given, reading: readQueryTime(given) }),
);

export const spanEnd = parsedBy(
  "time",
  (given: TimeInput): QueryTime =>
    isOwnForm(given) && SHORT_YEAR.test(given)
      ? { given }
      : { given, reading: readQueryTime(given) },
);

function onScale({ given, reading }: Required<QueryTime>, scale: TimeScale): ScaledTime {
  const seconds = secondsOnScale(reading, scale === "UT" ? "UTC" : scale, given);
  const ms = reading.minutes * 60_000 + Math.round(seconds * 1e6) / 1000;
  const jd = (seconds === reading.seconds ? reading.jd : undefined) ?? msToJd(ms);
  const text = (): string => {
    if (isOwnForm(given)) return given;
    const date = new Date(Math.round(ms));
    const year = date.getUTCFullYear();
    const fits = year >= FIRST_GREGORIAN_YEAR && year < 10_000 && jd === msToJd(date.getTime());
    return fits
      ? date
          .toISOString()
          .replace("T", " ")
          .replace(/(\.000)?Z$/, "")
      : `JD ${jd}`;
  };
  return { jd, text };
}

/** Puts each time on the table's scale. One that names no scale is on it already. */
export function tableTimes(
  fields: {
    START_TIME?: QueryTime | undefined;
    STOP_TIME?: QueryTime | undefined;
    TLIST?: readonly QueryTime[] | undefined;
  },
  scale: TimeScale,
): TableTimes {
  const issues: Issue[] = [];
  const convert = (time: QueryTime | undefined, path: Path): ScaledTime | undefined => {
    if (!time) return undefined;
    const { given, reading } = time;
    try {
      return reading
        ? onScale({ given, reading }, scale)
        : { jd: Number.NaN, text: () => `${given}` };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues.push({ severity: "error", code: "time", path, message: error.message });
      return undefined;
    }
  };
  const start = convert(fields.START_TIME, ["START_TIME"]);
  const stop = convert(fields.STOP_TIME, ["STOP_TIME"]);
  if (start && stop && start.jd >= stop.jd) {
    const message = "STOP_TIME must come after START_TIME. For one time, give TLIST.";
    issues.push({ severity: "error", code: "order", path: ["STOP_TIME"], message });
  }
  const TLIST = fields.TLIST?.flatMap((time, at) => convert(time, ["TLIST", at])?.jd ?? []);
  return { START_TIME: start?.text(), STOP_TIME: stop?.text(), TLIST, issues };
}
