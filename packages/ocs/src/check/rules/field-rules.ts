import { describeRange, isRecord, type Path, quote, suggestChoice } from "@aeon/core";
import { type FieldRule, type FieldRules, lookUp } from "../../facts/instrument.ts";
import type { Finding, Findings } from "../findings.ts";

type Kind = [name: string, test: (value: unknown) => boolean];

const NUMBER: Kind = ["a number", (value) => Number.isFinite(value)];
const KINDS: Record<string, Kind> = {
  boolean: ["true or false", (value) => typeof value === "boolean"],
  dict: ["an object", isRecord],
  float: NUMBER,
  integer: ["a whole number", Number.isInteger],
  list: ["a list", Array.isArray],
  number: NUMBER,
  string: ["text", (value) => typeof value === "string"],
};

/** Whose rules these are, such as `readout mode full_frame`, and where to report. */
interface Source {
  owner: string;
  findings: Findings;
  /** The portal asks for no field of a block that is left out, so a missing one only warns. */
  isExcused?: boolean;
}

/** What a rule lets a value be, in words. */
export function describeRule({ type, min, max, allowed }: FieldRule): string {
  if (allowed) return `one of ${allowed.join(", ")}`;
  const kind = KINDS[type ?? ""]?.[0] ?? "a value";
  return min === undefined && max === undefined ? kind : `${kind}, ${describeRange(min, max)}`;
}

function faultOf(rule: FieldRule, value: unknown): Omit<Finding, "path"> | undefined {
  const kind = lookUp(KINDS, rule.type ?? "");
  if (kind && !kind[1](value)) return { code: "type", message: `needs ${kind[0]}` };
  const { allowed, min, max } = rule;
  if (allowed && !(Array.isArray(value) ? value : [value]).every((one) => allowed.includes(one))) {
    const suggestion = suggestChoice(value, allowed.map(String));
    return { code: "choice", message: "does not offer that", suggestion };
  }
  if (typeof value === "number" && (value < (min ?? -Infinity) || value > (max ?? Infinity))) {
    return { code: "range", message: `needs it to be ${describeRange(min, max)}` };
  }
  return undefined;
}

function applyRule(rule: FieldRule, value: unknown, path: Path, source: Source): void {
  const { owner, findings } = source;
  const name = path.at(-1);
  if (rule.unsupported) {
    findings.unchecked("instrument-rule", `${owner}: ${rule.unsupported.join(", ")} on ${name}.`);
  }
  const fault = faultOf(rule, value);
  if (fault) {
    const message = `${name} is ${quote(value)}, but ${owner} ${fault.message}.`;
    findings.catalogueError({ ...fault, path, message });
  } else if (rule.fields && isRecord(value)) {
    applyRules(rule.fields, value, path, source);
  } else if (rule.items && Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      applyRule(rule.items, item, [...path, index], source);
    }
  }
}

/** Holds an object to an observatory's limits, and fills in their defaults. */
export function applyRules(
  rules: FieldRules | undefined,
  holder: Record<string, unknown>,
  path: Path,
  source: Source,
): void {
  for (const name in rules) {
    const rule = rules[name] ?? {};
    // An absent block counts as empty, so that each field that it needs is named.
    const blank = rule.fields && name === "extra_params" ? {} : undefined;
    // A null is left out of what is sent, unless it is a parameter's value.
    const own = holder[name];
    const isSentNull = own === null && path.includes("extra_params");
    const given = own ?? rule.default ?? (isSentNull ? null : blank);
    if (given !== undefined) {
      // Defaults go into a copy: the original may be the catalogue's, or the caller's.
      const value = isRecord(given) ? { ...given } : given;
      holder[name] = value;
      const isExcused = given === blank && !rule.required;
      applyRule(rule, value, [...path, name], isExcused ? { ...source, isExcused } : source);
    } else if (rule.required) {
      source.findings[source.isExcused ? "warning" : "catalogueError"]({
        code: "required",
        path: [...path, name],
        message: `${name} is missing; ${source.owner} needs it.`,
        suggestion: `Give ${describeRule(rule)}.`,
      });
    }
  }
}
