import { DAY_MS, InputError, parseDec, parseRa, parseTime, quote } from "@aeon/core";

/** Where a field stands, counted from 1 as the MPC does, and what messages call it. */
export type Field = readonly [first: number, last: number, what: string];

export const cut = (line: string, [first, last]: Field): string => line.slice(first - 1, last);

export function misfit(line: string, field: Field): InputError {
  const [first, last, what] = field;
  const place = first === last ? `Column ${first} holds` : `Columns ${first}-${last} hold`;
  return new InputError(`${place} ${quote(cut(line, field))}, which is not ${what}.`);
}

/** The groups of a field that must fit a pattern. */
export function match(line: string, field: Field, pattern: RegExp): RegExpExecArray {
  const found = pattern.exec(cut(line, field));
  if (!found) throw misfit(line, field);
  return found;
}

export const optionalText = (line: string, first: number, last = first): string | null =>
  line.slice(first - 1, last).trim() || null;

/** Blanks may stand between the sign and the digits. */
export function decimal(line: string, field: Field, limit = Infinity): number {
  const [, sign, digits] = match(line, field, /^ *([+-]?) *(\d+\.?\d*|\.\d+) *$/);
  if (Number(digits) > limit) throw misfit(line, field);
  return Number(`${sign}${digits}`);
}

/** A radar value: its last four columns are decimals, and blanks count as zeros. */
export function impliedDecimal(line: string, field: Field): number | null {
  const [text, sign = "", digits = ""] = match(line, field, /^([+-]?)( *\d* *)$/);
  if (text.trim() === "") return null;
  return Number(`${sign}${digits.replaceAll(" ", "0")}e-4`);
}

export function time(line: string): Date {
  const field: Field = [16, 32, "a date such as 2022 06 04.341208"];
  const [, year, month, day, fraction] = match(line, field, /^(\d{4}) (\d\d) (\d\d)(\.\d*)? *$/);
  const midnight = parseTime(`${year}-${month}-${day}`);
  return new Date(midnight.getTime() + Math.round(Number(`0${fraction ?? ""}`) * DAY_MS));
}

/** Old records stop at the minutes, or give them with decimals. */
const SEXAGESIMAL = String.raw`\d\d \d\d(?: \d\d)?(?:\.\d*)? *$`;
const RA = new RegExp(`^${SEXAGESIMAL}`);
const DEC = new RegExp(`^[+-]${SEXAGESIMAL}`);

export const ra = (line: string): number =>
  parseRa(match(line, [33, 44, "a right ascension"], RA)[0]);

export const dec = (line: string): number =>
  parseDec(match(line, [45, 56, "a declination with its sign"], DEC)[0]);
