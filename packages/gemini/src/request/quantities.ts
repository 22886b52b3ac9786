import { type AngleInput, InputError, isRecord, parseDec, parseRa, quote } from "@aeon/core";
import { numberFromText, numeric, parsedBy } from "@aeon/core/schema";
import * as z from "zod";

type Units = Readonly<Record<string, number>>;

/** A number in one unit, as GPP writes it. */
export type Quantity = Partial<Record<string, number | undefined>>;

export const NANOMETRES: Units = {
  nanometers: 1,
  angstroms: 0.1,
  micrometers: 1e3,
  picometers: 1e-3,
};
export const SECONDS: Units = {
  seconds: 1,
  minutes: 60,
  hours: 3600,
  milliseconds: 1e-3,
  microseconds: 1e-6,
};
export const MAS: Units = { milliarcseconds: 1, microarcseconds: 1e-3 };
export const MAS_A_YEAR: Units = { milliarcsecondsPerYear: 1, microarcsecondsPerYear: 1e-3 };

/** A quantity in the unit whose factor is 1. */
export function amountOf(given: Quantity | undefined, units: Units): number | undefined {
  const [unit = "", value] = Object.entries(given ?? {}).find(([, one]) => one !== undefined) ?? [];
  const factor = units[unit];
  return value === undefined || factor === undefined ? undefined : value * factor;
}

/** An object with exactly one key. An unknown key counts, since a newer GPP may know it. */
export function oneOf<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.preprocess((value, context) => {
    if (!isRecord(value)) return value;
    const given = Object.keys(value).filter((key) => value[key] !== undefined);
    if (given.length === 1) return value;
    const message = `Give exactly one of ${Object.keys(shape).join(", ")}, not ${given.join(" and ") || "none"}.`;
    context.issues.push({ code: "custom", message, input: value, params: { code: "one-of" } });
    return value;
  }, z.strictObject(shape).partial());
}

export const quantity = (units: Units, number: z.ZodNumber): z.ZodType<Quantity> =>
  oneOf(Object.fromEntries(Object.keys(units).map((unit) => [unit, numeric(number)])));

/** A coordinate in any form of core's or of GPP's, read into GPP's degrees. */
function coordinate(
  parse: (input: AngleInput) => number,
  sexagesimal: string,
  units: Units,
): z.ZodType<{ degrees: number }> {
  function bare(given: unknown): AngleInput {
    if (!isRecord(given)) return given as AngleInput;
    const [[unit, value] = ["", undefined], ...others] = Object.entries(given);
    const [number, factor] = [numberFromText(value), units[unit]];
    if (others.length === 0) {
      if (unit === sexagesimal && typeof value === "string" && value.includes(":")) return value;
      if (typeof factor === "number" && typeof number === "number") return number * factor;
    }
    throw new InputError(
      `${quote(given)} is no coordinate. Give one number as ${Object.keys(units).join(" or ")}, or text with colons as ${sexagesimal}.`,
    );
  }
  return parsedBy("angle", (given: unknown) => ({ degrees: parse(bare(given)) })).meta({
    type: ["number", "string", "object"],
    description: `Degrees or sexagesimal text, bare or as { degrees } or { ${sexagesimal} }`,
  });
}

export const rightAscension = (): z.ZodType<{ degrees: number }> =>
  coordinate(parseRa, "hms", { degrees: 1, hours: 15, microseconds: 15 / 3.6e9 });

export const declination = (): z.ZodType<{ degrees: number }> =>
  coordinate(parseDec, "dms", { degrees: 1, microarcseconds: 1 / 3.6e9 });
