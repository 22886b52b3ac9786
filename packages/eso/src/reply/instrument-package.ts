import { isRecord } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";
import * as z from "zod";
import type { InstrumentPackage, ValueRange, ValueRule } from "../facts/instrument-package.ts";
import { optional, reader } from "./records.ts";

/** ESO's replies about one package, untouched, so that a later release can read more from them. */
export interface PackageReplies {
  instrument: string;
  ipVersion: string;
  constraints: unknown;
  /** Each entry of the list of signatures, with the reply about it. */
  templates: unknown[];
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function rangeOf(given: unknown): ValueRange[] {
  if (!isRecord(given)) return [];
  const [min, max] = [given.min, given.max]
    .map(numberFromText)
    .map((end) => (typeof end === "number" ? end : undefined));
  return min === undefined && max === undefined ? [] : [{ min, max }];
}

/** Limits in a shape that is not known are left out, and so refuse nothing. */
const rule = () =>
  z
    .looseObject({ name: z.string(), type: optional(z.string()), label: optional(z.string()) })
    .transform((given): ValueRule => {
      const allowed = isRecord(given.allowedValues) ? given.allowedValues : given;
      const values = listOf(allowed.values);
      const isPlain = values.every((value) => typeof value !== "object");
      return {
        ...{ name: given.name, type: given.type, label: given.label, default: given.default },
        values: isPlain ? (values as ValueRule["values"]) : [],
        ranges: [...listOf(allowed.ranges), allowed.range].flatMap(rangeOf),
      };
    });

const signatureHead = () => z.looseObject({ templateName: z.string(), type: optional(z.string()) });

export const readSignatureHeads = reader(() => z.array(signatureHead()));

/** Reads {@link PackageReplies}. */
export const readPackage = reader<InstrumentPackage>(() =>
  z.object({
    instrument: z.string(),
    ipVersion: z.string(),
    constraints: z
      .object({ observingConstraints: z.array(rule()) })
      .transform((reply) => reply.observingConstraints),
    templates: z.array(z.object({ ...signatureHead().shape, parameters: z.array(rule()) })),
  }),
);

/** The versions in a list, oldest first, spelt as its text has them: JSON would lose the 0 of 116.10. */
export function readVersions(list: unknown[], text: string): string[] {
  const spellings = text.match(/\d+(\.\d+)?/g) ?? [];
  return list
    .map((entry) => Number(isRecord(entry) ? (entry.ipVersion ?? entry.version) : entry))
    .sort((one, other) => one - other)
    .flatMap((version) => spellings.find((spelling) => Number(spelling) === version) ?? []);
}
