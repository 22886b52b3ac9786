/** Where a value sits in a document: object keys and list positions, from the top. */
export type Path = readonly (string | number)[];

/** One finding of a check, whether made offline or by a server. */
export interface Issue {
  /** An error makes the request invalid; a warning does not. */
  severity: "error" | "warning";
  /** Stable kebab-case name of the rule, for programs. */
  code: string;
  /** The keys and indices that lead to the field. */
  path: Path;
  /** Names the value and the rule. */
  message: string;
  /** The way out. */
  suggestion?: string;
  /** True for an error that rests on facts which may be stale, so that the service can overrule it. */
  provisional?: boolean;
}

/** A rule that a check could not apply, and why. */
export interface Unchecked {
  /** Stable kebab-case name of the rule, for programs. */
  code: string;
  /** Says which rule was not applied. */
  message: string;
}

/** Whether any of the issues makes a request invalid. */
export function hasErrors(issues: readonly Issue[]): boolean {
  return issues.some((issue) => issue.severity === "error");
}

const UNKNOWN_KEY_CODES = ["unknown-key", "unknown-parameter"];

/**
 * Gives issues the severity that a check's options ask for. `strict` makes each an error, and
 * `allowUnknown` keeps those about unknown keys as warnings, even then.
 */
export function weighIssues(
  issues: readonly Issue[],
  { strict, allowUnknown }: { strict?: boolean | undefined; allowUnknown?: boolean | undefined },
): Issue[] {
  return issues.map((issue) => {
    const isAllowed = allowUnknown && UNKNOWN_KEY_CODES.includes(issue.code);
    if (isAllowed) return { ...issue, severity: "warning" };
    return strict ? { ...issue, severity: "error" } : issue;
  });
}

/** Writes a path as in JavaScript: `requests[0].windows`. */
export function formatPath(path: Path): string {
  return path
    .map((key, index) => (typeof key === "number" ? `[${key}]` : index === 0 ? key : `.${key}`))
    .join("");
}

/** Writes an issue on one line: place, message, suggestion. */
export function formatIssue({ path, message, suggestion }: Issue): string {
  const place = path.length > 0 ? `${formatPath(path)}: ` : "";
  return `${place}${message}${suggestion ? ` ${suggestion}` : ""}`;
}
