import { InvalidRequestError } from "../errors.ts";
import type { CheckOptions, CheckResult, RequestSummary } from "../facility.ts";
import { hasErrors, type Issue, type Path, type Unchecked, weighIssues } from "../issue.ts";
import { isUnknownKey } from "./unknown-keys.ts";

/** An issue whose severity the reporting call gives. */
export type Finding = Omit<Issue, "severity">;

/** Where the rules of one check report. */
export interface Report {
  /** Every error and warning that was found. */
  issues: Issue[];
  /** Reports what makes the request invalid. */
  error(finding: Finding): void;
  /** Reports what looks wrong but may be sent. */
  warning(finding: Finding): void;
  /** Notes a rule that cannot be applied. Saying it twice lists it once. */
  unchecked(code: string, message: string): void;
  /** Gives the rules that were noted as not applied. */
  listUnchecked(): Unchecked[];
  /** Whether the field at a path, or any field beneath it, was malformed. */
  isDamaged(path: Path): boolean;
  /** Whether it, or any beneath it, was malformed or has broken a rule. */
  isFaulty(path: Path): boolean;
  /** What `check` gives, under its options `strict` and `allowUnknown`. */
  verdict(requests: RequestSummary[], options?: CheckOptions): CheckResult;
}

const keyOf = (path: Path): string => path.join("\0");
const ancestry = (path: Path): string[] => ["", ...path.map((_, i) => keyOf(path.slice(0, i + 1)))];

/**
 * Starts a report from the issues of the fields, as `inspect` gives them. Rules see a malformed field
 * as absent, so whatever they say about it, or about anything inside it, is dropped as a mere
 * consequence. A field gets one error at most.
 */
export function createReport(fieldIssues: readonly Issue[] = []): Report {
  const issues = [...fieldIssues];
  const unchecked = new Map<string, Unchecked>();
  const paths = fieldIssues.filter((issue) => !isUnknownKey(issue)).map(({ path }) => path);
  const malformed = new Set(paths.map(keyOf));
  const damaged = new Set<string>();
  for (const path of paths) for (const key of ancestry(path)) damaged.add(key);
  const faulty = new Set(damaged);
  const refused = new Set<string>();

  const add = (severity: Issue["severity"], finding: Finding): void => {
    const keys = ancestry(finding.path);
    if (refused.has(keyOf(finding.path)) || keys.some((key) => malformed.has(key))) return;
    issues.push({ severity, ...finding });
    if (severity === "warning") return;
    refused.add(keyOf(finding.path));
    for (const key of keys) faulty.add(key);
  };
  return {
    issues,
    error: (finding) => add("error", finding),
    warning: (finding) => add("warning", finding),
    unchecked: (code, message) => unchecked.set(message, { code, message }),
    listUnchecked: () => [...unchecked.values()],
    isDamaged: (path) => damaged.size > 0 && damaged.has(keyOf(path)),
    isFaulty: (path) => faulty.size > 0 && faulty.has(keyOf(path)),
    verdict(requests, options = {}) {
      const weighed = weighIssues(issues, options);
      const valid = !hasErrors(weighed);
      return { valid, issues: weighed, unchecked: [...unchecked.values()], requests };
    },
  };
}

/** @throws InvalidRequestError unless the verdict is that the request is valid. */
export function requireValid({ valid, issues }: CheckResult, service: string): void {
  if (!valid) throw new InvalidRequestError(issues, { service });
}
