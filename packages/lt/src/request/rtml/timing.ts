import { DAY_MS, formatTime, quote } from "@aeon/core";
import { countSlots } from "../series.ts";
import type { Cursor } from "./cursor.ts";

const TIME = /^(\d{4})-(\d\d?)-(\d\d?)T(\d\d?):(\d\d?):(\d\d?)(\.\d+)? ?(.*)$/;
const OFFSET = /^(?:GMT)?([+-])(\d\d):?(\d\d)?$/;
const PERIOD =
  /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?)?$/;
/** The server's year has 365 days, and its month 30. */
const PERIOD_UNITS_S = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1];

/** A window in the fields of a request. */
export interface WindowFields {
  start?: string;
  end: string | undefined;
}

/** The clock's reading as if it were UTC. The server would roll a 32nd day over into the next month. */
function clockMs(parts: string[]): number | undefined {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = parts.map(Number);
  const isDay = new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1;
  const isClock = hour * 3600 + minute * 60 + second <= 86_400 && minute < 60 && second <= 60;
  return isDay && isClock && year >= 1000
    ? Date.UTC(year, month - 1, day, hour, minute, second)
    : undefined;
}

function readTime(edge: Cursor): string | undefined {
  edge.allows(["UT"], "system");
  const value = edge.text("value")?.trim();
  if (value === undefined) return undefined;
  const [, ...parts] = TIME.exec(value) ?? [];
  const [fraction, zone = ""] = parts.slice(6);
  const [, sign, hours = 0, minutes = 0] = OFFSET.exec(zone) ?? [];
  const ms = clockMs(parts.slice(0, 6));
  if (ms === undefined || !(sign || /^(Z|UTC?|GMT|)$/.test(zone))) {
    const suggestion = "Write it with seconds, as 2027-01-05T18:00:00+00:00.";
    return edge.error("time", `${quote(value)} is not a time that the server reads.`, suggestion);
  }
  const offsetMs = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  const time = formatTime(new Date(ms - offsetMs));
  const isHonoured = !fraction && /^([+-]\d{4}|GMT.\d\d:\d\d)$/.test(zone);
  if (offsetMs !== 0 && !isHonoured) {
    const message = `The server drops the offset ${zone} from ${quote(value)}, and so takes another time.`;
    edge.error("zone-dropped", message, `Write it in UTC: ${time}.`);
  }
  return time;
}

/** Without a start the server takes the present, and without an end a day after the start. */
export function readWindow(constraint: Cursor | undefined): WindowFields {
  constraint?.expects(["DateTimeStart", "DateTimeEnd"]).allows(["include"], "type");
  const [first, last] = [constraint?.child("DateTimeStart"), constraint?.child("DateTimeEnd")];
  const start = first && readTime(first);
  const dayLater = start ? formatTime(new Date(Date.parse(start) + DAY_MS)) : "+1d";
  return { ...(start && { start }), end: last ? readTime(last) : dayLater };
}

function readPeriodS(period: Cursor | undefined): number | undefined {
  const text = period?.text();
  if (text === undefined) return undefined;
  const parts = PERIOD.exec(text)?.slice(1);
  if (parts)
    return PERIOD_UNITS_S.reduce((sum, unit, index) => sum + unit * Number(parts[index] ?? 0), 0);
  const suggestion = "Write it as P1D or PT1H30M. Only seconds may have a fraction.";
  return period?.error("type", `${quote(text)} is not a period that the server reads.`, suggestion);
}

/** Nothing where the server would run the group just once. */
export function readSeries(constraint: Cursor, { start, end }: WindowFields): object | undefined {
  constraint.expects(["Count", "Interval", "Tolerance"]);
  const count = constraint.require("Count")?.whole();
  const intervalS = readPeriodS(constraint.require("Interval"));
  const toleranceS = readPeriodS(constraint.child("Tolerance"));
  if (count === undefined || intervalS === undefined) return undefined;
  if (count < 1) return constraint.error("range", `Count is ${count}; it must be at least 1.`);
  // The server checks the periods even of a single run, and the rules will do the same.
  const isSound = intervalS >= 60 && (toleranceS ?? 0) < 2 * intervalS;
  if (count === 1 && isSound) return undefined;
  const slots =
    start && end ? countSlots({ start: new Date(start), end: new Date(end) }, intervalS) : 0;
  if (isSound && slots > 0 && slots !== count && slots !== count + 1) {
    const message = `The server does not keep the Count of ${count}. It repeats until the window ends, up to ${slots} times.`;
    constraint.warning("series-count", message, "Choose the end of the window to suit the count.");
  }
  return { intervalS, toleranceS };
}
