import { DAY_MS, type Site, type TimeWindow } from "@aeon/core";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { toWindow } from "../math/spans.ts";
import { solveBatch, type TargetColumns, type WindowColumns } from "./batch.ts";
import { type Obstacle, obstacleFinder } from "./obstacle.ts";
import { rangeOf, rulesOf, type VisibilityQuery } from "./query.ts";
import { Solver } from "./solver.ts";

/** Answers for any number of targets at one site. The Sun and Moon are computed once for all. */
export interface Planner {
  /** When the sky is dark enough: the twilight and the Moon's phase, for any target. */
  dark(): TimeWindow[];
  /** When a target is observable, in order. */
  windows(target: SkyTarget): TimeWindow[];
  /** The same windows for many sidereal targets, in typed arrays. */
  batch(targets: TargetColumns): WindowColumns;
  /** Why a target has no window, or undefined if it has one. */
  obstacle(target: SkyTarget): Obstacle | undefined;
  /** When a target is first observable after the range's end, or undefined if not within a year. */
  next(target: SkyTarget): Date | undefined;
}

/** The year ahead is computed in twelve parts, each when it is first needed. */
const MONTHS_AHEAD = 12;
const MONTH_MS = 30.5 * DAY_MS;

/**
 * Makes a planner for one site, range of time and set of constraints.
 * @throws InputError
 */
export function planner(site: Site, query: VisibilityQuery): Planner {
  const observer = new Observer(site);
  const rules = rulesOf(site, query);
  const range = rangeOf(query);
  const solver = new Solver(observer, rules, range);
  const ahead: Solver[] = [];
  let findObstacle: Planner["obstacle"] | undefined;

  return {
    dark: () => solver.dark.map(toWindow),
    windows: (target) => solver.spans(target).map(toWindow),
    batch: (targets) => solveBatch(solver, targets),
    obstacle(target) {
      findObstacle ??= obstacleFinder(site, observer, rules, range);
      return findObstacle(target);
    },
    next(target) {
      for (let month = 0; month < MONTHS_AHEAD; month++) {
        const start = range[1] + month * MONTH_MS;
        ahead[month] ??= new Solver(observer, rules, [start, start + MONTH_MS]);
        const ms = ahead[month]?.firstStart(target);
        if (ms !== undefined) return new Date(ms);
      }
      return undefined;
    },
  };
}
