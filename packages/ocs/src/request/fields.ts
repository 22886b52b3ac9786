import { isRecord } from "@aeon/core";
import { numberFromText, numeric, timeField } from "@aeon/core/schema";
import * as z from "zod";
import { shared } from "./shared.ts";

const TRUE = /^(true|t|yes|y|on|1)$/i;
const FALSE = /^(false|f|no|n|off|0)$/i;

const anyNumber = z.number();
const trimmed = z.string().trim();

/** A number, also as text, within inclusive limits. */
export const real = shared((min?: number, max?: number) => {
  const least = min === undefined ? [] : [z.gte(min)];
  const most = max === undefined ? [] : [z.lte(max)];
  return numeric(anyNumber.check(...least, ...most));
});

/** The same, or null, or left out. */
export const maybeReal = shared((min?: number, max?: number) => real(min, max).nullish());

export const whole = shared((min: number) => numeric(z.int().min(min)));

/** Text. Like the portal, it takes a number for its digits and trims spaces. */
export const text = shared(
  (min: number, max: number) =>
    z.preprocess(
      (value) => (typeof value === "number" ? String(value) : value),
      trimmed.check(z.minLength(min), z.maxLength(max)),
    ) as z.ZodType<string, string>,
);

/** True or false, in any spelling that the portal takes. */
export const flag = z.preprocess((value) => {
  if (typeof value !== "string" && typeof value !== "number") return value;
  return TRUE.test(`${value}`) ? true : FALSE.test(`${value}`) ? false : value;
}, z.boolean()) as z.ZodType<boolean, boolean>;

/**
 * A time. One with its year last is refused, as by the portal: a program that writes 20/01/2027
 * will also write 02/01/2027, which has two readings.
 */
export const time = timeField().refine(
  (value) => typeof value !== "string" || !/^\s*\d\d?[/.-]\d\d?[/.-]\d{4}/.test(value),
  {
    message: "A date with its year last can be read in two ways.",
    params: { code: "time", suggestion: "Write the year first, as in 2027-01-20T12:00." },
  },
);

function convertParameter(value: unknown): unknown {
  if (value === "true" || value === "True") return true;
  return value === "false" || value === "False" ? false : numberFromText(value);
}

type Dictionary<Value> = z.ZodType<Record<string, z.output<Value>>, Record<string, z.input<Value>>>;

/** An object of any keys. Some languages write an empty one as an empty list, or as a blank. */
export function dictionary<Value extends z.ZodType>(value: Value): Dictionary<Value> {
  const isEmpty = (given: unknown): boolean =>
    given === "" || (Array.isArray(given) && given.length === 0);
  return z.preprocess(
    (given) => (isEmpty(given) ? {} : given),
    z.record(z.string(), value),
  ) as Dictionary<Value>;
}

/** Free-form parameters, in which the portal reads text as numbers and booleans where it can. */
export const extraParams = dictionary(z.preprocess(convertParameter, z.unknown())).optional();

/** Keys that the portal adds to what it returns. They are accepted, and not sent back. */
export const READ_ONLY_KEYS = [
  "id",
  "created",
  "modified",
  "state",
  "submitter",
  "duration",
  "priority",
] as const;

export const readOnly = z.unknown().optional();

/** Applies a change to each object in a list, and leaves whatever is malformed for the checks. */
export function mapRecords(
  list: unknown,
  change: (record: Record<string, unknown>) => unknown,
): unknown {
  return Array.isArray(list) ? list.map((item) => (isRecord(item) ? change(item) : item)) : list;
}

/** A copy without the keys whose value is undefined. */
export function defined<Value extends object>(record: Value): Value {
  return Object.fromEntries(
    Object.entries(record).filter(([, value]) => value !== undefined),
  ) as Value;
}
