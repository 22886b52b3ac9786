import { DAY_MS } from "@aeon/core";

/** What an `@date` stands for. */
export interface KernelDate {
  /** From 2000-01-01 12:00, in days of 86,400 s and no particular time scale. */
  seconds: number;
  /** True if the century was guessed, or a field ran over into the next, as in February 30. */
  doubtful: boolean;
}

type Day = [year: number, month: number, day: number];

const MONTHS =
  "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER".split(
    " ",
  );
const J2000_JD = 2_451_545;
const J2000_MS = Date.UTC(2000, 0, 1, 12);
const LONGEST_TEXT = 64;

const JULIAN_DATE = /^(?:JD(-?\d+\.?\d*)|(\d+\.?\d*)JD)$/;
const YEAR_IN_ERA = /(\d+)(B\.C\.|BC|A\.D\.|AD)/;
const CLOCK = /(?:[-/T]|::)(\d+):(\d+\.?\d*)(?::(\d+\.?\d*))?Z?$|(?<=\d)T(\d+)?Z?$/;
const DAY_OF_YEAR = /^(\d{4})-(\d{3})(?:\/\/?|::)?$/;
const THREE_FIELDS = /^(\d+|[A-Z]+)[-/]?\b(\d+|[A-Z]+)[-/]?\b(\d+|[A-Z]+)$/;

function readDay(text: string): Day | undefined {
  const [, year, ordinal] = DAY_OF_YEAR.exec(text) ?? [];
  if (year) return [Number(year), 1, Number(ordinal)];

  const parted = text.replace(/(?<=\d)(?=[A-Z])|(?<=[A-Z])(?=\d)/g, "-");
  const fields = THREE_FIELDS.exec(parted)?.slice(1) ?? [];
  const named = fields.findIndex((field) => /^[A-Z]{3}/.test(field));
  if (named < 0) {
    const [a = Number.NaN, b = 0, c = 0] = fields.map(Number);
    const yearLeads = a > 99 || (c <= 99 && !text.includes("/"));
    return yearLeads ? [a, b, c] : [c, a, b];
  }
  const [word = ""] = fields.splice(named, 1);
  const month = MONTHS.findIndex((name) => name.startsWith(word)) + 1;
  const [a = 0, b = 0] = fields.map(Number);
  const yearLeads = a > 99 || (b <= 99 && named > 0);
  return month === 0 ? undefined : yearLeads ? [a, month, b] : [b, month, a];
}

/** Unlike `Date.UTC`, it takes the years up to 99 as they are. */
const midnightMsOf = (...[year, month, day]: Day): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

/** Reads what follows an `@`, or gives undefined if it is no date. */
export function readDate(given: string): KernelDate | undefined {
  if (given.length > LONGEST_TEXT) return undefined;
  const [, yearInEra, era] = YEAR_IN_ERA.exec(given.toUpperCase()) ?? [];
  // An era marks its number as the year, however small. Four digits do the same.
  const text = given.toUpperCase().replace(YEAR_IN_ERA, "2000");
  const julian = JULIAN_DATE.exec(text);
  if (julian && !era) {
    return { seconds: (Number(julian[1] ?? julian[2]) - J2000_JD) * 86_400, doubtful: false };
  }

  const clock = CLOCK.exec(text);
  const [written, month, day] = readDay(text.slice(0, clock?.index)) ?? [Number.NaN, 0, 0];
  if (Number.isNaN(written) || (era && written !== 2000)) return undefined;
  const isShort = written <= 99;
  let year = isShort ? written + (written < 69 ? 2000 : 1900) : written;
  if (era) year = era.startsWith("B") ? 1 - Number(yearInEra) : Number(yearInEra);
  const hour = Number(clock?.[1] ?? clock?.[4] ?? 0);
  const [minute, second] = [Number(clock?.[2] ?? 0), Number(clock?.[3] ?? 0)];
  const midnightMs = midnightMsOf(year, month, day);
  if (Number.isNaN(midnightMs)) return undefined;

  const limitMs = midnightMsOf(
    year,
    DAY_OF_YEAR.test(text.slice(0, clock?.index)) ? 13 : month + 1,
    1,
  );
  const dayExists = month >= 1 && month <= 12 && day >= 1 && midnightMs + DAY_MS <= limitMs;
  return {
    seconds: (midnightMs - J2000_MS) / 1000 + hour * 3600 + minute * 60 + second,
    doubtful: isShort || !dayExists || hour > 24 || minute >= 60 || second >= 61,
  };
}
