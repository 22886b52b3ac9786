import { InputError, isRecord } from "@aeon/core";
import type { FieldRule, FieldRules } from "../../facts/instrument.ts";

const DISPLAY_ONLY = new Set(["label", "description", "show", "meta"]);
const MAX_DEPTH = 16;

function readRule(source: Record<string, unknown>, depth: number): FieldRule {
  const { type, min, max, allowed, default: fallback, required, schema, ...others } = source;
  const unsupported = Object.keys(others).filter((name) => !DISPLAY_ONLY.has(name));
  return {
    ...(typeof type === "string" && { type }),
    ...(typeof min === "number" && { min }),
    ...(typeof max === "number" && { max }),
    ...(Array.isArray(allowed) && { allowed }),
    ...(fallback !== undefined && { default: fallback }),
    ...(required === true && { required }),
    ...(isRecord(schema) &&
      (type === "list"
        ? { items: readRule(schema, deeper(depth)) }
        : { fields: readRules(schema, deeper(depth)) })),
    ...(unsupported.length > 0 && { unsupported }),
  };
}

function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new InputError(`A validation_schema is nested more than ${MAX_DEPTH} levels deep.`);
}

/** Keeps the facts of a portal's `validation_schema`, and drops its display text. */
export function readRules(schema: Record<string, unknown>, depth = 0): FieldRules {
  return Object.fromEntries(
    Object.entries(schema).map(([field, rule]) => [
      field,
      isRecord(rule) ? readRule(rule, depth) : {},
    ]),
  );
}
