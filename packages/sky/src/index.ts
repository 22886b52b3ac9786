/**
 * What is up, from where, when: nights, visibility, orbits, target lists and plots.
 * Pure computation, for Node and browsers.
 * @module @aeon/sky
 */

// # Plan a night

export { type Darkness, type Night, type NightMoon, night } from "./night.ts";

// # Find when a target is visible

export { readHorizon } from "./horizon-file.ts";
export {
  type SortKey,
  sortSummaries,
  summaryTable,
  type TableOptions,
  targetTable,
} from "./table.ts";
export type { TargetColumns, WindowColumns } from "./visibility/batch.ts";
export {
  type Chance,
  canRun,
  canRunFigure,
  checkCanRun,
  type Wanted,
} from "./visibility/can-run.ts";
export { describeConstraints, describeLimits, describeSite } from "./visibility/describe.ts";
export type { Cycle, EpochScale, PeriodicEvent } from "./visibility/events.ts";
export type { Obstacle } from "./visibility/obstacle.ts";
export { type Planner, planner } from "./visibility/planner.ts";
export type { Constraints, NightQuery, Twilight, VisibilityQuery } from "./visibility/query.ts";
export { nightRange } from "./visibility/range.ts";
export type { TargetSummary } from "./visibility/summary.ts";
export { intersectWindows, subtractWindows, uniteWindows } from "./windows.ts";
export { describeZone, localTime } from "./zone.ts";

// # Find where things are

export { type MajorBody, majorBody, type SkyTarget } from "./bodies/major.ts";
export { planetOrbit } from "./bodies/planet-orbit.ts";
export {
  type Coordinates,
  coordinatesAt,
  type MoonPosition,
  moonAt,
  type SkyPosition,
  siderealTimeH,
  sunAt,
  type TargetPosition,
  targetAt,
} from "./positions.ts";

// # Read lists of targets

export { readTargetBatches, readTargets } from "./list/read.ts";
export type * from "./list/types.ts";

// # Draw plots

export type { Axis, Band, Figure, Panel, Series, Tick } from "@aeon/core/cli";
export { type AirmassOptions, airmassFigure } from "./plot/airmass.ts";
export { type Shortlist, shortlist } from "./plot/shortlist.ts";
export { skyChartFigure } from "./plot/sky-chart.ts";
export type { PlotOptions } from "./plot/subject.ts";
export { toSvg } from "./plot/svg.ts";
export { yearFigure } from "./plot/year.ts";
