import type { SkyTarget } from "../bodies/major.ts";
import { within } from "../limits.ts";

/** Chooses the targets for a picture from a list that may be too long to hold. */
export interface Shortlist<Drawn = SkyTarget> {
  /** Offers the next target of the list. */
  add(target: Drawn, isObservable: boolean): void;
  /** All of a short list. Of a long one, the first that are observable, if any are. */
  targets(): Drawn[];
  /** A sentence on what is left out, for the picture's `note`. Undefined if nothing is. */
  note(): string | undefined;
}

/** As many as a plot has colours. */
const MOST_TARGETS = 10;

/**
 * Does what `mostTargets` does for a picture, for a list that comes one target at a time.
 * @param most - Default 10.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { airmassFigure, planner, shortlist } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const [site, date] = [findSite("keck"), "2026-12-20"];
 * const [plan, list] = [planner(site, { date }), shortlist()];
 * for (let ra = 0; ra < 360; ra++) {
 *   const target = siderealTarget({ name: `Field ${ra}`, ra, dec: -50 });
 *   list.add(target, plan.windows(target).length > 0);
 * }
 * console.log(airmassFigure(list.targets(), { sites: [site], date, note: list.note() }).subtitle);
 * ```
 */
export function shortlist<Drawn = SkyTarget>(most = MOST_TARGETS): Shortlist<Drawn> {
  within("The most targets to draw", most, 1);
  const [first, observable]: [Drawn[], Drawn[]] = [[], []];
  let [count, observableCount] = [0, 0];
  return {
    add(target, isObservable) {
      if (++count <= most) first.push(target);
      if (isObservable && ++observableCount <= most) observable.push(target);
    },
    targets: () => (count > most && observableCount > 0 ? observable : first),
    note() {
      if (count <= most) return undefined;
      if (observableCount === 0)
        return `None of the ${count} targets is observable, and ${count - first.length} are left out.`;
      const [hidden, crowded] = [count - observableCount, observableCount - observable.length];
      const why =
        hidden > 0 && crowded > 0
          ? `${hidden} not observable, ${crowded} for lack of room`
          : hidden > 0
            ? "not observable"
            : "for lack of room";
      return `${hidden + crowded} of ${count} targets left out (${why}).`;
    },
  };
}
