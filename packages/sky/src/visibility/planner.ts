import { DAY_MS, type Site, type TimeWindow } from "@aeon/core";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { toWindow } from "../math/spans.ts";
import { solveBatch, type TargetColumns, type WindowColumns } from "./batch.ts";
import { type Cycle, eventsOf, type PeriodicEvent } from "./events.ts";
import { type Obstacle, obstacleFinder } from "./obstacle.ts";
import { type NightQuery, rulesOf, type VisibilityQuery } from "./query.ts";
import { rangeOf } from "./range.ts";
import { Solver } from "./solver.ts";
import { summarize, type TargetSummary } from "./summary.ts";
import { allowancesOf, longestS } from "./tracks.ts";

/** Answers for any number of targets at one site. The Sun and Moon are computed once for all. */
export interface Planner {
  /** The time that is searched. Nights run from the Sun's transit to its next. */
  readonly range: TimeWindow;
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
  /** A target's row in the table of a night: rise, transit, set, best airmass and more. */
  summary(target: SkyTarget): TargetSummary;
  /**
   * The transits, eclipses or phases of a star that are wholly or partly observable, in order.
   * @example
   * ```ts
   * import { siderealTarget } from "@aeon/core";
   * import { planner } from "@aeon/sky";
   * import { findSite } from "@aeon/sky/sites";
   *
   * const wasp12 = siderealTarget({ name: "WASP-12", ra: "06:30:32.8", dec: "+29:40:20" });
   * const events = planner(findSite("la palma"), { date: "2026-12-20", nights: 30 }).events(wasp12, {
   *   epochJd: 2457607.519305,
   *   scale: "BJD_TDB",
   *   periodDays: 1.0914189,
   *   durationH: 3,
   * });
   * console.log(events.filter(({ whole }) => whole).map(({ window }) => window));
   * ```
   * @throws InputError
   */
  events(target: SkyTarget, cycle: Cycle): PeriodicEvent[];
}

/** The year ahead is computed in twelve parts, each when it is first needed. */
const MONTHS_AHEAD = 12;
const MONTH_MS = 30.5 * DAY_MS;

/**
 * Makes a planner for one site, range of time and set of constraints.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { planner } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * const plan = planner(findSite("keck"), { date: "tonight", maxAirmass: 2 });
 * console.log(plan.windows(m42), plan.summary(m42).transit);
 * ```
 * @throws InputError
 */
export function planner(site: Site, query: VisibilityQuery | NightQuery): Planner {
  const observer = new Observer(site);
  const rules = rulesOf(site, query);
  const range = rangeOf(query, site);
  const solver = new Solver(observer, rules, range);
  const ahead: Solver[] = [];
  let findObstacle: Planner["obstacle"] | undefined;

  const obstacle: Planner["obstacle"] = (target) => {
    findObstacle ??= obstacleFinder(site, observer, rules, range, query);
    return findObstacle(target);
  };

  return {
    range: toWindow(range),
    dark: () => solver.dark.map(toWindow),
    windows: (target) => solver.spans(target).map(toWindow),
    batch: (targets) => solveBatch(solver.stretches, targets),
    obstacle,
    summary(target) {
      const spans = solver.spans(target);
      return {
        name: target.name,
        site: site.code,
        ...summarize(observer, target, spans, solver.dark[0] ?? range),
        ...(site.reach && { longestTrackS: longestS(allowancesOf(site, target, spans)) }),
        obstacle: spans.length > 0 ? null : (obstacle(target) ?? null),
      };
    },
    events: (target, cycle) => eventsOf(observer, target, cycle, solver.spans(target), range),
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
