/** Where a value sits in a document: object keys and list positions, from the top. */
export type Path = readonly (string | number)[];

/** One finding of a check, whether made offline or by a server. */
export interface Issue {
  /** An error makes the request invalid; a warning does not. */
  severity: "error" | "warning";
  /** Stable kebab-case name of the rule, for programs. */
  code: string;
  path: Path;
  /** Names the value and the rule. */
  message: string;
  /** The way out. */
  suggestion?: string;
}

/** A rule that a check could not apply, and why. */
export interface Unchecked {
  /** Stable kebab-case name of the rule, for programs. */
  code: string;
  message: string;
}

/** Whether any of the issues makes a request invalid. */
export function hasErrors(issues: readonly Issue[]): boolean {
  return issues.some((issue) => issue.severity === "error");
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
