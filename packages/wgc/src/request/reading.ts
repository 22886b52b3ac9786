import { type Issue, isRecord, type Path, quote } from "@aeon/core";
import { inspect, unknownKeyIssue } from "@aeon/core/schema";
import * as z from "zod";

const LONGEST_LIST = 100_000;
/** Finding the nearest name is slow, and nobody reads this many suggestions. */
const ISSUES_WITH_GUESSES = 1000;

/** A parameter's name, and one schema that it has in some case. */
export type Field = readonly [key: string, schema: z.ZodType];

/** The choices that led here, such as `timeSystem is GPS`. */
export type Context = readonly string[];

/** What every level of one request shares. */
export interface Findings {
  issues: Issue[];
  /** What relative times count from. */
  now: Date | undefined;
}

/** One object of a request being read: what was given, and what will be sent for it. */
export class Reading {
  readonly sent: Record<string, unknown> = {};
  readonly findings: Findings;
  readonly path: Path;
  readonly #given: Record<string, unknown>;
  readonly #taken = new Set<string>();
  readonly #setAside = new Map<string, string | undefined>();

  constructor(given: Record<string, unknown>, path: Path, findings: Findings) {
    this.#given = given;
    this.path = path;
    this.findings = findings;
  }

  /** Whether a parameter has a value. NAIF's examples write `""` for one that has none. */
  has(key: string): boolean {
    return (this.#given[key] ?? "") !== "";
  }

  /** Reports on a parameter, or on a place inside it. */
  report(place: Path, finding: Omit<Issue, "path" | "severity"> & Partial<Issue>): void {
    this.findings.issues.push({ severity: "error", ...finding, path: [...this.path, ...place] });
  }

  /** Reads a parameter that applies. Gives undefined if it is absent or wrong. */
  take(key: string, schema: z.ZodType, context: Context = []): unknown {
    this.#taken.add(key);
    const given = this.has(key) ? this.#given[key] : undefined;
    if (Array.isArray(given) && given.length > LONGEST_LIST) {
      const message = `${key} has ${given.length} items; a list may have ${LONGEST_LIST}.`;
      this.report([key], { code: "length", message, suggestion: "Split the request." });
      return undefined;
    }
    const { ok, value, issues } = inspect(z.object({ [key]: schema }), { [key]: given });
    for (const issue of issues) {
      const ending = { required: ", and is needed", choice: "" }[issue.code];
      const isConditional = ending !== undefined && context.length > 0 && issue.path.length === 1;
      const message = `${issue.message.slice(0, -1)}${ending} when ${context.join(" and ")}.`;
      this.report(issue.path, isConditional ? { ...issue, message } : issue);
    }
    if (ok && value[key] !== undefined) this.sent[key] = value[key];
    return this.sent[key];
  }

  /** Starts on a parameter that is itself an object. */
  enter(key: string, context: Context): Reading | undefined {
    const given = this.take(key, z.looseObject({}), context);
    if (!isRecord(given)) return undefined;
    const inner = new Reading(given, [...this.path, key], this.findings);
    this.sent[key] = inner.sent;
    return inner;
  }

  /** Notes why parameters may go unused. With no reason, a mistake hides whether they apply. */
  setAside(fields: readonly Field[], reason: string | undefined): void {
    for (const [key] of fields) this.#setAside.set(key, reason);
  }

  /**
   * Deals with what no part took: unknown keys, and parameters that the server will ignore.
   * @param tolerated - Accepted too, but never suggested.
   */
  finish(fields: readonly Field[], tolerated: readonly Field[] = []): void {
    const accepted = [...fields, ...tolerated];
    const known = [...new Set(fields.map(([name]) => name))];
    const { issues } = this.findings;
    for (const key of Object.keys(this.#given)) {
      if (this.#taken.has(key)) continue;
      const schemas = accepted.filter(([name]) => name === key).map(([, schema]) => schema);
      const schema = schemas.find((one) => one.safeParse(this.#given[key]).success) ?? schemas[0];
      const guesses = issues.length < ISSUES_WITH_GUESSES ? known : [];
      if (!schema) issues.push(unknownKeyIssue(this.path, key, guesses));
      else if (this.has(key) && this.take(key, schema) !== undefined) this.#warnOfUnused(key);
    }
  }

  #warnOfUnused(key: string): void {
    const reason = this.#setAside.get(key);
    if (!reason) return;
    this.report([key], {
      severity: "warning",
      code: "unused",
      message: `${quote(key)} has no effect when ${reason}.`,
    });
  }
}
