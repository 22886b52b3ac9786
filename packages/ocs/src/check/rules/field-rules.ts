import { describeRange, isRecord, type Path, quote, suggestChoice } from "@aeon/core";
import { type FieldRule, type FieldRules, lookUp } from "../../facts/instrument.ts";
import type { Finding, Findings } from "../findings.ts";

type Fields = Record<string, unknown>;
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

/** The path of the value in hand. It grows and shrinks in place, so a finding takes a copy. */
type Trail = (string | number)[];

function applyRule(rule: FieldRule, value: unknown, trail: Trail, source: Source): void {
  const { owner, findings } = source;
  const name = trail.at(-1);
  if (rule.unsupported) {
    findings.unchecked("instrument-rule", `${owner}: ${rule.unsupported.join(", ")} on ${name}.`);
  }
  const fault = faultOf(rule, value);
  if (fault) {
    const message = `${name} is ${quote(value)}, but ${owner} ${fault.message}.`;
    findings.catalogueError({ ...fault, path: [...trail], message });
  } else if (rule.fields && isRecord(value)) {
    applyFields(rule.fields, value, trail, source);
  } else if (rule.items && Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      trail.push(index);
      applyRule(rule.items, item, trail, source);
      trail.pop();
    }
  }
}

function applyFields(rules: FieldRules, holder: Fields, trail: Trail, source: Source): void {
  const { owner, findings } = source;
  for (const name in rules) {
    const rule = rules[name] ?? {};
    // An absent block counts as empty, so that each field that it needs is named.
    const blank = name === "extra_params" && rule.fields ? {} : undefined;
    // A null is left out of what is sent, unless it is a parameter's value.
    const own = holder[name];
    const isSentNull = own === null && trail.includes("extra_params");
    const given = own ?? rule.default ?? (isSentNull ? null : blank);
    if (given !== undefined) {
      // Defaults go into a copy: the original may be the catalogue's, or the caller's.
      // V8 is slow to add keys to a copy that was made by spreading.
      const value = isRecord(given) ? Object.assign({}, given) : given;
      holder[name] = value;
      const isExcused = given === blank && !rule.required;
      trail.push(name);
      applyRule(rule, value, trail, isExcused ? { owner, findings, isExcused } : source);
      trail.pop();
    } else if (rule.required) {
      findings[source.isExcused ? "warning" : "catalogueError"]({
        code: "required",
        path: [...trail, name],
        message: `${name} is missing; ${owner} needs it.`,
        suggestion: `Give ${describeRule(rule)}.`,
      });
    }
  }
}

/** Holds an object to an observatory's limits, and fills in their defaults. */
export function applyRules(
  rules: FieldRules | undefined,
  holder: Fields,
  path: Path,
  source: Source,
): void {
  if (rules) applyFields(rules, holder, [...path], source);
}
