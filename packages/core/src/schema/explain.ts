import * as z from "zod";
import * as core from "zod/v4/core";
import type { Issue, Path } from "../issue.ts";
import { describeRange, nearestName, quote, suggestChoice } from "../words.ts";
import { locate } from "./walk.ts";

type Schema = z.core.$ZodType;
type Finding = Pick<Issue, "code" | "message" | "suggestion">;

const KINDS: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  object: "an object",
  record: "an object",
  string: "text",
};

/** The issue for a key that has no meaning, with the nearest that has. */
export function unknownKeyIssue(parent: Path, key: string, known: readonly string[]): Issue {
  const nearest = nearestName(key, known);
  const others = known.length > 0 ? `Known here: ${known.join(", ")}.` : "Leave it out.";
  return {
    severity: "error",
    code: "unknown-key",
    path: [...parent, key],
    message: `Unknown key ${quote(key)}.`,
    suggestion: nearest ? `Did you mean ${quote(nearest)}?` : others,
  };
}

/** A blank is accepted where a service writes one for "unset", but is no choice to offer. */
const namesOf = (values: Iterable<unknown>): string[] =>
  [...values].filter((value) => (value ?? "") !== "").map(String);

function explainSize(
  issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall,
  name: string,
  value: unknown,
  schema: Schema | undefined,
): Finding {
  const small = issue.code === "too_small";
  const limit = Number(small ? issue.minimum : issue.maximum);
  const bound = `${small ? "at least" : "at most"} ${limit}`;
  if (typeof value === "string" && issue.origin === "string") {
    const message = `${name} has ${value.length} characters; it needs ${bound}.`;
    return { code: "length", message: value.trim() ? message : `${name} must not be blank.` };
  }
  if (Array.isArray(value)) {
    return { code: "length", message: `${name} has ${value.length} items; it needs ${bound}.` };
  }
  let rule = issue.inclusive === false ? `${small ? "above" : "below"} ${limit}` : bound;
  if (schema instanceof z.ZodNumber && issue.inclusive !== false) {
    const [min, max] = [schema.minValue, schema.maxValue].map((end) =>
      end !== null && Math.abs(end) < Number.MAX_SAFE_INTEGER ? end : undefined,
    );
    if (min !== undefined && max !== undefined) rule = describeRange(min, max);
  }
  return { code: "range", message: `${name} is ${quote(value)}; it must be ${rule}.` };
}

function explainValue(
  issue: z.core.$ZodIssue,
  name: string,
  value: unknown,
  schema: Schema | undefined,
): Finding {
  const listed = "options" in issue ? issue.options : "values" in issue ? issue.values : undefined;
  const choices = namesOf(Array.isArray(listed) ? listed : (schema?._zod.values ?? []));
  const choose = choices.length > 0 && { suggestion: suggestChoice(value, choices) };
  if (issue.code === "custom" && (value !== undefined || issue.params)) {
    const { code = "invalid", suggestion } = issue.params ?? {};
    return { code, message: issue.message, ...(suggestion && { suggestion }) };
  }
  if (value === undefined) return { code: "required", message: `${name} is missing.`, ...choose };
  if (choose) return { code: "choice", message: `${name} cannot be ${quote(value)}.`, ...choose };
  if (issue.code === "too_big" || issue.code === "too_small") {
    return explainSize(issue, name, value, schema);
  }
  if (issue.code === "invalid_type") {
    const kind = KINDS[issue.expected] ?? issue.expected;
    return { code: "type", message: `${name} must be ${kind}, not ${quote(value)}.` };
  }
  return { code: "invalid", message: `${name} cannot be ${quote(value)}: ${issue.message}` };
}

/** Says what zod found in Aeon's terms: the value, the rule and the way out. */
export function explain(root: Schema, input: unknown, issue: z.core.$ZodIssue): Issue[] {
  const path = issue.path.map((key) => (typeof key === "number" ? key : String(key)));
  const { schema, value } = locate(root, input, path);
  if (issue.code === "unrecognized_keys") {
    const known = schema instanceof core.$ZodObject ? Object.keys(schema._zod.def.shape) : [];
    return issue.keys.map((key) => unknownKeyIssue(path, key, known));
  }
  if (issue.code === "invalid_union") {
    // Where the value has the kind of just one member, that member's complaints are the useful ones.
    const [fitting, ...others] = issue.errors.filter(
      (found) =>
        !found.some(({ code, path }) => /^invalid_(type|value)$/.test(code) && !path.length),
    );
    if (fitting && others.length === 0) {
      return fitting.flatMap((inner) =>
        explain(root, input, { ...inner, path: [...issue.path, ...inner.path] }),
      );
    }
  }
  const key = path.findLast((step) => typeof step === "string");
  const name = typeof path.at(-1) === "number" ? `An item of ${key ?? "the list"}` : key;
  return [
    { severity: "error", path, ...explainValue(issue, name ?? "The request", value, schema) },
  ];
}
