import { DAY_MS, InputError, MJD_ORIGIN_JD, parseDec, parseRa, parseTime, quote } from "@aeon/core";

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

const DATE: Field = [16, 32, "a date such as 2022 06 04.341208"];

/** Records come object by object and night by night, so these fields mostly repeat the line above. */
export function unlessRepeated<Value>(read: (text: string) => Value): (text: string) => Value {
  let above: { text: string; value: Value } | undefined;
  return (text) => {
    if (above?.text !== text) above = { text, value: read(text) };
    return above.value;
  };
}

const midnightMs = unlessRepeated((date) => parseTime(date.replaceAll(" ", "0")).getTime());
const afterMidnight = (date: string, ms: number): Date =>
  new Date(midnightMs(date) + Math.round(ms));

/** Find_Orb's finer times: `2456336.641592653`, `M056336.141592653`, `K130213.14159`, `K130213:032353605`. */
function finerTime(line: string): Date {
  const pattern = /^(?:([2M]\d{6})(\.\d+)|([IJK])(\d\d)(\d\d)(\d\d)(?:(\.\d+)|:(\d{6})(\d*))) *$/;
  const [, days, part, century = "", year, month, day, fraction, clock, ms] = match(
    line,
    DATE,
    pattern,
  );
  if (days) {
    const mjd = days.startsWith("M") ? Number(days.slice(1)) : Number(days) - MJD_ORIGIN_JD;
    return afterMidnight("1858-11-17", (mjd + Number(part)) * DAY_MS);
  }
  const date = `${18 + "IJK".indexOf(century)}${year}-${month}-${day}`;
  if (!clock) return afterMidnight(date, Number(fraction) * DAY_MS);
  return parseTime(`${date}T${clock.replace(/(..)(..)/, "$1:$2:")}.${ms || 0}Z`);
}

export function time(line: string): Date {
  const [, year, month, day, fraction = ""] =
    /^(\d{4}) ([ \d]\d) ([ \d]\d)(\.\d*)? *$/.exec(cut(line, DATE)) ?? [];
  if (!year) return finerTime(line);
  return afterMidnight(`${year}-${month}-${day}`, Number(`0${fraction}`) * DAY_MS);
}

/** A blank may stand for a leading zero. Old records stop at the minutes, or give them with decimals. */
const SEXAGESIMAL = /^([ \d]\d) ([ \d]\d)(?: ([ \d]?\d| {2}(?=\.\d)))?(\.\d*)? *$/;

/** As `HH:MM:SS.s`. Writers that round the last part by itself give `60`, which is kept. */
function sexagesimal(text: string): string | undefined {
  const [, whole, minutes, seconds, fraction = "."] = SEXAGESIMAL.exec(text) ?? [];
  if (!whole) return undefined;
  return `${whole}:${minutes}${seconds ? `:${seconds}` : ""}${fraction}0`.replaceAll(" ", "0");
}

export function ra(line: string): number {
  const field: Field = [33, 44, "a right ascension"];
  const text = cut(line, field);
  const parts = sexagesimal(text);
  if (parts) return parseRa(parts);
  // Find_Orb takes `16.0637` for hours, and other programs write degrees so.
  if (/^(?:[ 01]?\d|2[0-3])\./.test(text)) {
    throw new InputError(
      `Columns 33-44 hold ${quote(text)}, which could be hours or degrees. Write degrees with three digits before the point, or HH MM SS.`,
    );
  }
  return parseRa(match(line, field, /^ {0,2}\d{1,3}\.\d* *$/)[0]);
}

export function dec(line: string): number {
  const field: Field = [45, 56, "a declination with its sign"];
  // Fortran puts the sign beside a single digit, and leaves out a plus.
  const text = cut(line, field).replace(/^ ([+-])(?=\d[ .])/, "$1 ");
  const [sign, size] = [text.charAt(0), text.slice(1)];
  const digits = sexagesimal(size) ?? /^ ?(\d\d?\.\d*) *$/.exec(size)?.[1];
  if (!digits || !"+- ".includes(sign)) throw misfit(line, field);
  return parseDec(sign + digits);
}

/** Columns 66 to 71. Some writers put the band straight after a short magnitude. */
export function photometry(line: string): { magnitude: number | null; band: string | null } {
  const [, digits, band = null] =
    /^ ?(\d\d?(?:\.\d)?) *([A-Za-z]) +$/.exec(line.slice(65, 71)) ?? [];
  if (digits) return { magnitude: Number(digits), band };
  const hasMagnitude = optionalText(line, 66, 70) !== null;
  return {
    magnitude: hasMagnitude ? decimal(line, [66, 70, "a magnitude"]) : null,
    band: optionalText(line, 71),
  };
}
