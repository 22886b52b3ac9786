// Walks a released type and today's side by side. Assignability alone would not do: it overlooks a
// lost optional field and a method's narrowed parameter, and it refuses a new instrument, and any
// class with a private field.
import ts from "typescript";
import { defaultOf, isAnything, isDeferred, isObject, isUnit, membersOf } from "./kinds.ts";
import { lostOfObjects } from "./objects.ts";
import { lostOfUnions } from "./unions.ts";
import type { Flow, Walk } from "./walk.ts";

/** Generic types can unfold for ever. */
const MAX_DEPTH = 40;
const MAX_LOSSES = 50;

export class Comparison implements Walk {
  readonly checker: ts.TypeChecker;
  readonly #known: Record<Flow, Map<ts.Type, Map<ts.Type, string[]>>> = {
    give: new Map(),
    get: new Map(),
  };
  #depth = 0;

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  /** A constant may take another value. */
  ofValue(old: ts.Type, now: ts.Type): string[] {
    return this.compare(isUnit(old) ? this.checker.getBaseTypeOfLiteralType(old) : old, now, "get");
  }

  /** An exported type is held to the ways in which it was met, or else to both. */
  ofNamed(old: ts.Type, now: ts.Type): string[] {
    const flows = ["give", "get"] as const;
    const met = flows.filter((flow) => this.#known[flow].has(old));
    return (met.length > 0 ? met : flows).flatMap((flow) => this.compare(old, now, flow));
  }

  compare(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const known = this.#known[flow].get(old) ?? new Map<ts.Type, string[]>();
    this.#known[flow].set(old, known);
    if (old === now || this.#depth > MAX_DEPTH) return [];
    if (!known.has(now)) {
      // A type that holds itself finds this entry.
      known.set(now, []);
      this.#depth++;
      known.set(now, [...new Set(this.#byKind(old, now, flow))].slice(0, MAX_LOSSES));
      this.#depth--;
    }
    return known.get(now) ?? [];
  }

  #byKind(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    if (isAnything(flow === "give" ? now : old)) return [];
    if (flow === "get" && old.flags & ts.TypeFlags.Void) return [];
    // The samples try these with real arguments, and their bounds are compared where declared.
    if (membersOf(old).some(isDeferred)) return [];
    if (membersOf(now).some(isDeferred)) {
      const fallback = defaultOf(now.getNonNullableType());
      if (fallback) return this.compare(old.getNonNullableType(), fallback, flow);
      const bound = this.checker.getBaseConstraintOfType(now);
      return bound ? this.compare(old, bound, flow) : [];
    }
    const lostOf = isObject(old) && isObject(now) ? lostOfObjects : lostOfUnions;
    return lostOf(this, { old, now, flow });
  }
}
