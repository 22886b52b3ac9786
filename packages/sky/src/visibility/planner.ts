import type { Site, Target, TimeWindow } from "@aeon/core";
import { Observer } from "../bodies/observer.ts";
import { toWindow } from "../math/spans.ts";
import { rangeOf, rulesOf, type VisibilityQuery } from "./query.ts";
import { Solver } from "./solver.ts";

/** Answers for any number of targets at one site. The Sun and Moon are computed once for all. */
export interface Planner {
  /** When the sky is dark enough: the twilight and the Moon's phase, for any target. */
  dark(): TimeWindow[];
  /** When a target is observable, in order. */
  windows(target: Target): TimeWindow[];
}

/**
 * Makes a planner for one site, range of time and set of constraints.
 * @throws InputError
 */
export function planner(site: Site, query: VisibilityQuery): Planner {
  const solver = new Solver(new Observer(site), rulesOf(site, query), rangeOf(query));
  return {
    dark: () => solver.dark.map(toWindow),
    windows: (target) => solver.spans(target).map(toWindow),
  };
}
