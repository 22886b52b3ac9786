import { type Issue, isRecord, type Path, quote } from "@aeon/core";
import { inspect } from "@aeon/core/schema";
import * as z from "zod";
import { respelled } from "./spelling.ts";
import { judgeStray } from "./strays.ts";

const LONGEST_LIST = 100_000;

/** A parameter's name, and one schema that it has in some case. */
export type Field = readonly [key: string, schema: z.ZodType];

/** The choices that led here, such as `timeSystem is GPS`. */
export type Context = readonly string[];

/** What every level of one request shares. */
export interface Findings {
  issues: Issue[];
  /** What relative times count from. */
  now: Date | undefined;
  allowUnknown: boolean | undefined;
  /** The parameters of all calculations. */
  everyParameter: ReadonlySet<string>;
}

export const namesOf = (fields: readonly Field[]): Set<string> =>
  new Set(fields.map(([name]) => name));

function isSendable([key, value]: [string, unknown]): boolean {
  try {
    return key !== "__proto__" && JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}

/** One object of a request being read: what was given, and what will be sent for it. */
export class Reading {
  readonly sent: Record<string, unknown> = {};
  readonly findings: Findings;
  readonly path: Path;
  /** The objects within this one. */
  readonly inner: Reading[] = [];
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

  /** Whether a parameter has a value other than an empty list. */
  hasSome(key: string): boolean {
    return this.has(key) && [this.#given[key]].flat().length > 0;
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
    const { ok, value, issues } = inspect(z.object({ [key]: schema }), {
      [key]: respelled(given, schema),
    });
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
    this.inner.push(inner);
    return inner;
  }

  /** Notes why parameters may go unused. With no reason, a mistake hides whether they apply. */
  setAside(fields: readonly Field[], reason: string | undefined): void {
    for (const [key] of fields) this.#setAside.set(key, reason);
  }

  /**
   * Deals with what no part took. The server ignores it, so it is sent as it was given.
   * @param tolerated - Accepted too, but never suggested.
   */
  finish(fields: readonly Field[], tolerated: readonly Field[] = []): void {
    const known = [...namesOf(fields)];
    const accepted = namesOf([...fields, ...tolerated]);
    const left = Object.entries(this.#given).filter(
      ([key]) => !this.#taken.has(key) && this.has(key),
    );
    for (const [key, value] of left) {
      if (accepted.has(key)) this.#warnOfUnused(key);
      else this.findings.issues.push(judgeStray(this, key, value, known));
    }
    Object.assign(this.sent, Object.fromEntries(left.filter(isSendable)));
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
