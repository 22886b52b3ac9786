import * as z from "zod";
import { type AngleInput, parseDec, parseRa } from "../angle.ts";
import { DECIMAL } from "../decimal.ts";
import { InputError } from "../errors.ts";
import { parseTime, type TimeInput } from "../time.ts";

/** The number that decimal text stands for; any other value as it is. */
export function numberFromText(value: unknown): unknown {
  return typeof value === "string" && DECIMAL.test(value.trim()) ? Number(value) : value;
}

/** Lets a number schema take `"30.5"` too. Types still ask for a number. */
export function numeric<Schema extends z.ZodNumber>(schema: Schema): z.ZodType<number, number> {
  return z.preprocess(numberFromText, schema) as z.ZodType<number, number>;
}

/** A schema that reads its value with one of our parsers, and reports that parser's message. */
export function parsedBy<Input, Output>(
  code: string,
  parse: (input: Input) => Output,
): z.ZodType<Output, Input> {
  return z
    .custom<Input>((input) => input !== undefined)
    .transform((input, context) => {
      try {
        return parse(input);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.issues.push({ code: "custom", message: error.message, input, params: { code } });
        return z.NEVER;
      }
    });
}

/** Any {@link TimeInput}, kept as given so that `now` can be resolved against a chosen clock. */
export function timeField(): z.ZodType<TimeInput, TimeInput> {
  return parsedBy("time", (input: TimeInput) => parseTime(input) && input).meta({
    type: ["string", "object"],
    description: "UTC unless it has a zone: 2026-03-22T14:26:08, MJD 61121.6, now or +7d",
  });
}

/** A right ascension in any form, read into degrees. */
export function raField(): z.ZodType<number, AngleInput> {
  return parsedBy("angle", parseRa).meta({
    type: ["number", "string"],
    description: "Degrees, or sexagesimal hours",
    minimum: 0,
    maximum: 360,
  });
}

/** A declination in any form, read into degrees. */
export function decField(): z.ZodType<number, AngleInput> {
  return parsedBy("angle", parseDec).meta({
    type: ["number", "string"],
    description: "Degrees, decimal or sexagesimal",
    minimum: -90,
    maximum: 90,
  });
}
