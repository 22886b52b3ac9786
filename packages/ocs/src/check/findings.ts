import type { Issue, Path, Unchecked } from "@aeon/core";

/** An issue whose severity the reporting call gives. */
export type Finding = Omit<Issue, "severity">;

/** Where rules report. */
export interface Findings {
  error(finding: Finding): void;
  /** An error that rests on the list of instruments, which may have gone stale. It is provisional. */
  catalogueError(finding: Finding): void;
  warning(finding: Finding): void;
  /** Notes a rule that cannot be applied. Saying it twice lists it once. */
  unchecked(code: string, message: string): void;
}

/** Findings, with what they have gathered. */
export interface Report extends Findings {
  issues: Issue[];
  listUnchecked(): Unchecked[];
  /** Whether the field at a path, or any field beneath it, was malformed. */
  isDamaged(path: Path): boolean;
  /** Whether it, or any beneath it, was malformed or has broken a rule. */
  isFaulty(path: Path): boolean;
}

/** The same findings, for rules whose errors the portal may overrule. */
export function provisionally(findings: Findings): Findings {
  return { ...findings, error: (finding) => findings.error({ ...finding, provisional: true }) };
}

const keyOf = (path: Path): string => path.join("\0");
const ancestry = (path: Path): string[] => ["", ...path.map((_, i) => keyOf(path.slice(0, i + 1)))];

/**
 * Starts a report from the issues of the fields. Rules see a malformed field as absent, so
 * whatever they say about it, or about anything inside it, is dropped as a mere consequence.
 * A field gets one error at most.
 */
export function createReport(fieldIssues: readonly Issue[], catalogueNote: string): Report {
  const issues = [...fieldIssues];
  const unchecked = new Map<string, Unchecked>();
  const paths = fieldIssues.map(({ path }) => path);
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
    catalogueError: (finding) =>
      add("error", {
        ...finding,
        provisional: true,
        suggestion: `${finding.suggestion ?? ""} ${catalogueNote}`.trim(),
      }),
    unchecked: (code, message) => unchecked.set(message, { code, message }),
    listUnchecked: () => [...unchecked.values()],
    isDamaged: (path) => damaged.size > 0 && damaged.has(keyOf(path)),
    isFaulty: (path) => faulty.size > 0 && faulty.has(keyOf(path)),
  };
}
