import { DAY_MS } from "@aeon/core";
import type { SkyTarget } from "../bodies/major.ts";
import type { Observer } from "../bodies/observer.ts";
import { toStar } from "../bodies/star.ts";
import { trackOf } from "../bodies/target.ts";
import { where } from "../math/crossings.ts";
import type { Span } from "../math/spans.ts";
import { DEG, wrapRad } from "../math/vector.ts";
import { movingConditions } from "./conditions.ts";
import { darkSpans } from "./darkness.ts";
import type { Rules } from "./query.ts";
import { hourAngleAt, Stretch, starSpans } from "./stretch.ts";

/** More than a star's apparent place moves in a few months. */
const DRIFT_RAD = 0.05 * DEG;

/** Finds when targets meet one set of rules at one site. What they share is computed once. */
export class Solver {
  readonly dark: Span[];
  readonly #observer: Observer;
  readonly #rules: Rules;
  #stretches: Stretch[] | undefined;

  constructor(observer: Observer, rules: Rules, range: Span) {
    this.#observer = observer;
    this.#rules = rules;
    this.dark = darkSpans(observer, rules, range);
  }

  /** The darkness, cut into days. */
  get stretches(): readonly Stretch[] {
    if (this.#stretches) return this.#stretches;
    const stretches: Stretch[] = [];
    for (const [from, to] of this.dark) {
      for (let start = from; start < to; start += DAY_MS) {
        stretches.push(
          new Stretch(this.#observer, this.#rules, start, Math.min(start + DAY_MS, to)),
        );
      }
    }
    this.#stretches = stretches;
    return stretches;
  }

  spans(target: SkyTarget): Span[] {
    if (target.kind === "sidereal") return starSpans(this.stretches, toStar(target));
    const conditions = movingConditions(this.#observer, this.#rules, trackOf(target));
    return conditions.reduce((spans, condition) => where(condition, spans), this.dark);
  }

  /** When a target's first window opens. For a range of up to a few months. */
  firstStart(target: SkyTarget): number | undefined {
    if (target.kind !== "sidereal") return this.spans(target)[0]?.[0];
    const { stretches } = this;
    const [first] = stretches;
    if (!first) return undefined;
    // One rough place rules out the nights in which the star stays low, at a subtraction each.
    const star = toStar(target);
    const rough = first.directionOf(star);
    const sinLowest = Math.sin(this.#rules.minAltitudeDeg * DEG);
    const reach = hourAngleAt(this.#observer, sinLowest - DRIFT_RAD, rough);
    if (reach === 0) return undefined;
    const raRad = Math.atan2(rough.y, rough.x);
    const found: Span[] = [];
    for (const stretch of stretches) {
      if (Math.abs(wrapRad(stretch.siderealRad - raRad)) > reach + stretch.halfRad) continue;
      stretch.appendWindows(found, star);
      if (found.length > 0) break;
    }
    return found[0]?.[0];
  }
}
