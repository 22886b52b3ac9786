import type { CheckOptions, CheckResult, Issue } from "@aeon/core";
import type { Observatory } from "./observatory.ts";

const UNOPENED = {
  severity: "warning",
  message: "This page cannot open the files that a request names, so this one is not checked.",
  suggestion: "aeon check reads it.",
} as const;

/** The observatory's check, but a file that the page cannot open is no fault of the request. */
export function judge(
  { requests, lacksFile }: Observatory,
  body: unknown,
  options: CheckOptions,
): CheckResult {
  const result = requests.check(body, options);
  const issues = result.issues.map(
    (issue): Issue => (lacksFile?.(issue, body) ? { ...issue, ...UNOPENED } : issue),
  );
  return { ...result, issues, valid: issues.every(({ severity }) => severity !== "error") };
}
