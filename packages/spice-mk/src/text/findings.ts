import { InputError } from "@aeon/core";
import type { KernelIssue } from "./types.ts";

const MOST_OF_A_SEVERITY = 100;
const ERRORS_IN_MESSAGE = 5;

/** Writes an issue on one line, with its file and line number. */
export function formatKernelIssue(
  file: string,
  { line, message, suggestion }: KernelIssue,
): string {
  return `${file}:${line}: ${message}${suggestion ? ` ${suggestion}` : ""}`;
}

/** A text kernel breaks the grammar. */
export class KernelSyntaxError extends InputError {
  protected static override readonly tag: string = "KernelSyntaxError";
  /** Every problem found, warnings too. */
  readonly issues: readonly KernelIssue[];

  constructor(file: string, issues: readonly KernelIssue[]) {
    const errors = issues.filter(({ severity }) => severity === "error");
    const lines = errors.slice(0, ERRORS_IN_MESSAGE).map((issue) => formatKernelIssue(file, issue));
    if (errors.length > lines.length) lines.push("and more");
    super(lines.join("\n"));
    this.issues = issues;
  }
}

/** Collects the issues of one file, and stamps each with the line being read. */
export class Findings {
  readonly issues: KernelIssue[] = [];
  readonly #counts = { error: 0, warning: 0 };
  line = 1;

  /** Whether so much is wrong that reading on is of no use. */
  get hopeless(): boolean {
    return this.#counts.error >= MOST_OF_A_SEVERITY;
  }

  error(code: string, message: string, suggestion?: string): void {
    this.#add("error", code, message, suggestion);
  }

  /** Reports an error after which nothing more is read. */
  giveUp(code: string, message: string): void {
    this.error(code, message);
    this.#counts.error = MOST_OF_A_SEVERITY;
  }

  warn(code: string, message: string, suggestion?: string): void {
    this.#add("warning", code, message, suggestion);
  }

  #add(severity: KernelIssue["severity"], code: string, message: string, way?: string): void {
    if (this.#counts[severity]++ >= MOST_OF_A_SEVERITY) return;
    const suggestion = way && { suggestion: way };
    this.issues.push({ severity, code, path: [], line: this.line, message, ...suggestion });
  }
}
