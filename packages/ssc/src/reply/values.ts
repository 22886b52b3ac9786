import { InputError, parseTime, quote } from "@aeon/core";
import { numberFromText, parsedBy } from "@aeon/core/schema";
import * as z from "zod";

/** The fill value is -1.0E31, give or take the rounding of a float. */
const FILL_CEILING = -1e30;
const NOT_NUMBERS = new Map([
  ["", Number.NaN],
  ["NaN", Number.NaN],
  ["INF", Infinity],
  ["-INF", -Infinity],
]);

/** NaN for a fill value, and undefined for text that is no number at all. */
export function readNumber(text: string): number | undefined {
  const value = numberFromText(text);
  if (typeof value !== "number") return NOT_NUMBERS.get(text);
  return value > FILL_CEILING ? value : Number.NaN;
}

/** Null where no region applies. */
export function readRegion(text: string): string | null {
  return text === "" || text === "NotApplicable" || text === "None" ? null : text;
}

/** @throws InputError */
export function readTime(text: string): Date {
  // Left to itself, parseTime would also take `now` and `+1d`.
  if (typeof text === "string" && /^\d/.test(text)) return parseTime(text);
  throw new InputError(`${quote(text)} is not a time.`);
}

export const replyTime = parsedBy("time", readTime);

/** Null for a fill value. */
export const replyNumber = parsedBy("number", (text: string): number | null => {
  const value = typeof text === "string" ? readNumber(text) : undefined;
  if (value === undefined) throw new InputError(`${quote(text)} is not a number.`);
  return Number.isNaN(value) ? null : value;
}).optional();

export const replyText = z.string().optional();

/** A list that may be absent, without its empty elements. */
export const replyList = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> =>
  z.preprocess((items) => [items].flat().filter((one) => one !== undefined), z.array(item));

/** Leaves out the keys that have no value, so that only what was sent shows. */
export function present<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}
