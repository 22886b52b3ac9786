import { calendarDay, dayNumber, weekdayOf } from "./calendar.ts";
import { DOES_NOT_EXIST, fail, NOT_A_TIME } from "./fault.ts";

/** A date as it was written. Whether it exists hangs on the calendar. */
export interface WrittenDate {
  /** In its era. */
  year: number;
  /** Absent where `day` is the day of the year. */
  month: number | undefined;
  day: number;
  /** The digits after the point in `2029 Apr 13.907`. */
  fraction?: string | undefined;
  era: "AD" | "BC" | undefined;
  /** Whether it is all figures with the year first, as ISO 8601 has it. */
  isIso: boolean;
}

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const MONTH_NUMBERS = new Map(
  MONTHS.flatMap((name, at) =>
    Array.from(name.slice(2), (_, more) => [name.slice(0, 3 + more).toUpperCase(), at + 1]),
  ),
);

const ERA = /(?<![A-Z])(?:(B\.? ?C\.?(?: ?E\b\.?)?|^B(?=\d))|A\.? ?D\.?|C\.?E\.?)(?![A-Z])/;
const FILLER = /(?<=\d)(?:ST|ND|RD|TH)\b|\b(?:OF|AT)\b|(?<=[A-Z])\./g;
const SIGNED_YEAR = /^([+-]\d{4,6})-(\d\d)-(\d\d)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const WEEK = /^(\d{4})-?W(\d\d)-?([1-7])$/;
const FIELD = /[A-Z]+|'\d\d(?!\d)|\d+(?:\.\d*)?|[^ ,/:-]/g;
/** As SPICE reads `'93`. */
const FIRST_SHORT_YEAR = 1969;

/** The number of a month, from its name or the first three or more letters of it. */
export const monthNumber = (word: string): number | undefined =>
  MONTH_NUMBERS.get(word.toUpperCase());

const isFigure = (field = ""): boolean => /^\d/.test(field);
const isoDate = (year: number, month: number, day: number): WrittenDate => {
  return { year, month, day, era: undefined, isIso: true };
};

function dayOf(figure: string): Pick<WrittenDate, "day" | "fraction"> {
  const [whole, fraction] = figure.split(".");
  return { day: Number(whole), fraction };
}

function weekDate(year: number, week: number, weekday: number): WrittenDate {
  const fourth = dayNumber({ year, month: 1, day: 4 }, "gregorian");
  const monday = fourth - weekdayOf(fourth) + (week - 1) * 7;
  if (calendarDay(monday + 3, "gregorian").year !== year) fail(DOES_NOT_EXIST);
  const found = calendarDay(monday + weekday - 1, "gregorian");
  return isoDate(found.year, found.month, found.day);
}

/** A year shows by its length, by an apostrophe, or as the one figure beside the era. */
function yearIndex(fields: string[], eraAt: number): number {
  for (const shape of [/^(\d{4,6}|'\d\d)$/, /^\d{3}$/]) {
    const found = fields.filter((field) => shape.test(field));
    if (found.length > 1) fail(NOT_A_TIME);
    if (found[0]) return fields.indexOf(found[0]);
  }
  const [beside, other] = eraAt < 0 ? [] : [eraAt - 1, eraAt].filter((at) => isFigure(fields[at]));
  if (beside !== undefined && other === undefined && /^\d+$/.test(`${fields[beside]}`))
    return beside;
  return fail(
    fields.length === 3
      ? "is ambiguous, so it is not a time. Write its year with four digits."
      : NOT_A_TIME,
  );
}

/** Two figures before a year are a month and a day in America, and a day and a month elsewhere. */
function monthAndDay(first: number, second: number, year: number): [number, number] {
  if (first > 12) return [second, first];
  if (second > 12 || first === second) return [first, second];
  if (first < 1 || second < 1) fail(DOES_NOT_EXIST);
  const reading = (month: number, day: number): string =>
    `${year}-${`${month}`.padStart(2, "0")}-${`${day}`.padStart(2, "0")} for ${MONTHS[month - 1]}`;
  const choice = `${reading(first, second)}, or ${reading(second, first)}`;
  return fail(`is ambiguous, so it is not a time. Write ${choice}.`);
}

function fromFields(
  fields: string[],
  eraAt: number,
  isDayOfYear: boolean,
): Omit<WrittenDate, "era"> {
  if (!fields.every((field) => /^'?\d/.test(field) || monthNumber(field))) fail(NOT_A_TIME);
  const yearAt = yearIndex(fields, eraAt);
  const figure = fields[yearAt] ?? "";
  // Without an era, a fifth digit is more likely a slip.
  if (figure.length > 4 && eraAt < 0) fail(NOT_A_TIME);
  const year = isFigure(figure)
    ? Number(figure)
    : FIRST_SHORT_YEAR + ((Number(figure.slice(1)) + 2000 - FIRST_SHORT_YEAR) % 100);
  const [first = "", second, extra] = fields.toSpliced(yearAt, 1);
  if (extra !== undefined || `${first}${second}`.includes("'")) fail(NOT_A_TIME);

  if (second === undefined) {
    const fits = isDayOfYear ? isFigure(first) : yearAt === 0 && /^\d{3}(\.|$)/.test(first);
    if (!fits || (figure.length < 4 && isFigure(figure))) fail(NOT_A_TIME);
    return { year, month: undefined, ...dayOf(first), isIso: yearAt === 0 };
  }
  const named = monthNumber(first) ?? monthNumber(second);
  const day = isFigure(second) ? second : first;
  if (!/^\d\d?(\.|$)/.test(day) || (!named && (yearAt === 1 || !/^\d\d?$/.test(first)))) {
    fail(NOT_A_TIME);
  }
  if (named) return { year, month: named, ...dayOf(day), isIso: false };
  if (yearAt === 0) return { year, month: +first, ...dayOf(second), isIso: figure.length === 4 };
  if (second.includes(".")) fail(NOT_A_TIME);
  const [month, dayOfMonth] = monthAndDay(+first, +second, year);
  return { year, month, day: dayOfMonth, isIso: false };
}

/** Reads a date in capitals, from which the time of day and the labels have been taken. */
export function readDate(given: string): WrittenDate {
  const text = given.trim();
  const [, year, month = 0, day = 0] = SIGNED_YEAR.exec(text) ?? COMPACT.exec(text) ?? [];
  if (year) return isoDate(+year, +month, +day);
  const [, weekYear, week = 0, weekday = 0] = WEEK.exec(text) ?? [];
  if (weekYear) return weekDate(+weekYear, +week, +weekday);
  // Its sign would be lost among the separators.
  if (text.startsWith("-")) fail(NOT_A_TIME);

  const mark = ERA.exec(text);
  const era = mark ? (mark[1] ? "BC" : "AD") : undefined;
  const fieldsOf = (part: string): string[] =>
    part
      .replace(FILLER, " ")
      .replace(/(\d+)\.(\d\d?|[A-Z]+)\. ?(?=\d)/, "$1 $2 ")
      .match(FIELD) ?? [];
  const before = fieldsOf(text.slice(0, mark?.index));
  const after = mark ? fieldsOf(text.slice(mark.index + mark[0].length)) : [];
  const date = fromFields([...before, ...after], mark ? before.length : -1, /(\/|::)$/.test(text));
  return { ...date, era, isIso: date.isIso && !era };
}
