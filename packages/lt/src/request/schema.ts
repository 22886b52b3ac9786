import { isRecord, quote } from "@aeon/core";
import { decField, numeric, raField, timeField } from "@aeon/core/schema";
import * as z from "zod";

const MOST_OBSERVATIONS = 1000;
/** The server reads whole numbers into 32 bits. */
const LARGEST_INTEGER = 2 ** 31 - 1;

const text = (): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .refine((value) => !/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(value), {
      message: "The text has a control character, which RTML cannot carry.",
    });

const number = (schema: z.ZodNumber, description: string): z.ZodType<number, number> =>
  numeric(schema.describe(description));

const count = (description: string): z.ZodType<number, number> =>
  number(z.int().min(1).max(LARGEST_INTEGER), description);

/** Lets a core `Target` stand wherever a target is asked for. */
function fromCoreTarget(value: unknown, context: z.RefinementCtx): unknown {
  if (!isRecord(value)) return value;
  if (value.kind === "orbital") {
    const message = `${quote(value.name)} moves, but the telescope takes only fixed targets through RTML.`;
    const suggestion =
      "Give its position at one time, which coordinatesAt of @aeon/sky computes, and a short window.";
    const params = { code: "moving-target", suggestion };
    context.issues.push({ code: "custom", message, input: value, params });
  }
  if (value.kind !== "sidereal") return value;
  const { name, raDeg: ra, decDeg: dec, pmRaMasYr, pmDecMasYr, epochYear } = value;
  return { name, ra, dec, pmRaMasYr, pmDecMasYr, epochYear };
}

function build() {
  const target = z.preprocess(
    fromCoreTarget,
    z.strictObject({
      name: text(),
      ra: raField(),
      dec: decField(),
      pmRaMasYr: number(z.number().min(-20_000).max(20_000), "mas a year").optional(),
      pmDecMasYr: number(z.number().min(-20_000).max(20_000), "mas a year").optional(),
      epochYear: number(z.number().min(1800).max(2200), "Default 2000").optional(),
    }),
  );
  const arcsec = number(z.number(), "Arcseconds from the target").optional();
  // Names of instruments and filters are left to the rules, so that a newer one can still be sent.
  const observation = z.strictObject({
    instrument: text(),
    filter: text().optional(),
    grating: text().optional(),
    rotorSpeed: z.enum(["slow", "fast"]).optional(),
    exposureTimeS: number(z.number().min(1), "Seconds; for Moptop, of the whole run"),
    exposureCount: count("Default 1").optional(),
    binning: count("Default 2, or 1 for LIRIC and Sprat").optional(),
    target: target.optional(),
    offset: z.strictObject({ raArcsec: arcsec, decArcsec: arcsec }).optional(),
  });
  const constraints = z.strictObject({
    maxAirmass: number(z.number().min(1), "Default: down to 21°").optional(),
    maxSeeingArcsec: number(z.number().positive(), "Default 2").optional(),
    maxSkyBrightnessMag: number(z.number().min(0), "Above the dark sky. Default 4").optional(),
    photometric: z.boolean().optional(),
  });
  const series = z.strictObject({
    intervalS: number(z.number().min(60).lt(1e9), "Seconds between runs"),
    toleranceS: number(z.number().min(1).lt(2e9), "Whole width of each run's slot").optional(),
  });
  const request = z.strictObject({
    proposal: text(),
    name: text().describe("Opens the group's name at the telescope").optional(),
    target: target.optional(),
    window: z.strictObject({ start: timeField().optional(), end: timeField() }),
    constraints: constraints.optional(),
    series: series.optional(),
    observations: z.array(observation).min(1).max(MOST_OBSERVATIONS),
    exactNames: z.boolean().describe("Sends names without a digest of the position").optional(),
  });
  return { request, observation };
}

let built: ReturnType<typeof build> | undefined;

export function schemas(): ReturnType<typeof build> {
  built ??= build();
  return built;
}

/** A request whose fields have been read. */
export type Fields = z.output<ReturnType<typeof build>["request"]>;
export type Observation = Fields["observations"][number];
export type Position = NonNullable<Fields["target"]>;
