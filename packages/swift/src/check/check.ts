import {
  type CheckOptions,
  type CheckResult,
  hasErrors,
  type Issue,
  isRecord,
  type Unchecked,
  weighIssues,
} from "@aeon/core";
import { type Inspection, inspect } from "@aeon/core/schema";
import { FILTER_OF_THE_DAY } from "../facts/modes.ts";
import type { ProtocolVersion } from "../facts/service.ts";
import { exposureOf } from "../request/too/exposure.ts";
import { type ParsedRequest, tooRequest } from "../request/too/request.ts";
import { VERSION1_NAMES } from "../request/too/version1-names.ts";
import { applyRules } from "./rules.ts";

/** A body's fields under one set of names, without those that a form or a dump left empty. */
function tidy(body: Record<string, unknown>): Record<string, unknown> {
  const trimmed = Object.entries(body).map(([key, value]) => [
    key,
    typeof value === "string" ? value.trim() : value,
  ]);
  const fields = Object.fromEntries(trimmed.filter(([, value]) => (value ?? "") !== ""));
  for (const [name, older] of Object.entries(VERSION1_NAMES)) {
    if (name in fields || !(older in fields)) continue;
    fields[name] = fields[older];
    delete fields[older];
  }
  return fields;
}

/** Reads each field of a body, whatever the others say. */
export function inspectRequest(body: unknown): Inspection<ParsedRequest> {
  return inspect(tooRequest, isRecord(body) ? tidy(body) : body);
}

function uncheckedIn({ uvot_mode: uvot, urgency = 3 }: Partial<ParsedRequest>): Unchecked[] {
  const rules = [
    uvot !== FILTER_OF_THE_DAY && {
      code: "uvot-mode",
      message: "Whether the UVOT mode exists, and is safe among the stars of that field.",
    },
    urgency <= 2 && {
      code: "visibility",
      message: "Whether the Sun, the Moon or the orbit's pole hides the target at present.",
    },
  ];
  return rules.filter((rule) => rule !== false);
}

/** Finds every problem of a request that can be known offline. */
export function checkRequest(
  body: unknown,
  version: ProtocolVersion,
  { now = new Date(), ...options }: CheckOptions = {},
): CheckResult {
  const { value, issues: fieldIssues } = inspectRequest(body);
  if (!isRecord(body)) return { valid: false, issues: fieldIssues, unchecked: [], requests: [] };
  const request = value as Partial<ParsedRequest>;
  const given = tidy(body);
  const ruleIssues = applyRules({ request, has: (key) => key in given, version, now });

  const asWritten = (issue: Issue): Issue => {
    const [name, older] =
      Object.entries(VERSION1_NAMES).find(([key]) => key === issue.path[0]) ?? [];
    return name && older && older in body && !(name in body) ? { ...issue, path: [older] } : issue;
  };
  const issues = weighIssues([...fieldIssues, ...ruleIssues].map(asWritten), options);
  return {
    valid: !hasErrors(issues),
    issues,
    unchecked: uncheckedIn(request),
    // Slews come on top of the exposure.
    requests: [{ durationS: exposureOf(request)?.totalS ?? null, estimate: true }],
  };
}
