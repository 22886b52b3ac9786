import { InputError, isRecord, quote } from "@aeon/core";
import { requireFields } from "@aeon/core/requests";
import {
  decField,
  editorSchema,
  inspect,
  numeric,
  parsedBy,
  raField,
  timeField,
} from "@aeon/core/schema";
import * as z from "zod";
import { INSTRUMENT_NAMES, SERVICE } from "../facts/sites.ts";
import type { ParameterValue } from "./types.ts";

const isPlain = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);

const withoutUndefined = (given: unknown): unknown =>
  isRecord(given)
    ? Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
    : given;

function readValue(value: ParameterValue): ParameterValue {
  if (typeof value === "boolean" || [value].flat().every(isPlain)) return value;
  throw new InputError(`${quote(value)} is not text, a number, true, false or a list of values.`);
}

function readBytes(given: Uint8Array | string): Uint8Array {
  if (given instanceof Uint8Array) return given;
  try {
    return Uint8Array.from(atob(given), (character) => character.charCodeAt(0));
  } catch {
    throw new InputError("A chart must be the bytes of a JPEG, or those in base64.");
  }
}

function readRun(run: string | number): string | number {
  if (typeof run === "string" ? run.trim() !== "" : Number.isSafeInteger(run)) return run;
  throw new InputError(
    `${quote(run)} is not a run. Give its progId, such as "116.28N5.001", or its runId.`,
  );
}

function readSiderealTime(text: string): string {
  if (typeof text === "string" && /^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/.test(text))
    return text.padStart(5, "0");
  throw new InputError(`${quote(text)} is not a sidereal time. Write HH:MM, such as "03:30".`);
}

function build() {
  const [text, number] = [z.string().min(1), numeric(z.number())];
  const count = numeric(z.number().int().min(1));
  const values = z.preprocess(withoutUndefined, z.record(z.string(), parsedBy("type", readValue)));
  const siderealTime = parsedBy("sidereal-time", readSiderealTime).meta({ type: "string" });
  const list = <Item extends z.ZodType>(item: Item, most: number) =>
    z.array(item).max(most).optional();
  // In a request file, a path may stand for what the file holds.
  const attached = <Item extends z.ZodObject>(item: Item) =>
    item.meta({ type: ["object", "string"] });
  const file = attached(z.strictObject({ name: text, text: z.string() }));
  const chart = attached(z.strictObject({ name: text, jpeg: parsedBy("chart", readBytes) }));
  const comment = z.string().optional();
  return z.strictObject({
    run: parsedBy("run", readRun).meta({ type: ["string", "integer"] }),
    instrument: text.meta({ examples: INSTRUMENT_NAMES }),
    name: text,
    folder: text.optional(),
    duplicateOf: count.optional(),
    userPriority: count.optional(),
    obsDescription: z
      .strictObject({ name: comment, userComments: comment, instrumentComments: comment })
      .optional(),
    target: z.strictObject({
      name: text,
      ra: raField().optional(),
      dec: decField().optional(),
      equinox: z.literal("J2000").optional(),
      epoch: numeric(z.number().min(1800).max(2200)).optional(),
      properMotionRa: number.optional(),
      properMotionDec: number.optional(),
      differentialRa: number.optional(),
      differentialDec: number.optional(),
    }),
    ephemeris: text.optional(),
    constraints: values.optional(),
    templates: list(
      z.strictObject({
        templateName: text,
        parameters: values.optional(),
        files: z.record(z.string(), file).optional(),
      }),
      1000,
    ),
    absoluteTimeConstraints: list(z.strictObject({ from: timeField(), to: timeField() }), 1000),
    siderealTimeConstraints: list(z.strictObject({ from: siderealTime, to: siderealTime }), 100),
    findingCharts: list(chart, 5),
  });
}

let built: ReturnType<typeof build> | undefined;
export const requestSchema = (): ReturnType<typeof build> => (built ??= build());

/** A request whose fields have been read. */
export type Fields = z.output<ReturnType<typeof build>>;
export type Template = NonNullable<Fields["templates"]>[number];

/** @throws InvalidRequestError if a field is malformed. */
export const readFields = (body: unknown): Fields =>
  requireFields(inspect(requestSchema(), body), body, SERVICE);

/** The JSON Schema with which an editor completes a request file. */
export function requestJsonSchema(): object {
  return editorSchema(requestSchema(), "An observation block for ESO");
}
