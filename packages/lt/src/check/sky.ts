import {
  formatDuration,
  type Path,
  type RequestSummary,
  type SiteWindow,
  type TimeWindow,
} from "@aeon/core";
import type { Finding, Report } from "@aeon/core/requests";
import { checkCanRun, intersectWindows, type Wanted } from "@aeon/sky";
import { SITE } from "../facts/site.ts";
import { toTarget } from "../request/pointing.ts";
import type { Observation, Position } from "../request/schema.ts";
import { durationS, exposedS } from "./duration.ts";

/** The sky limit above which a request is meant for twilight too. */
const BRIGHTEST_DARK_MAG = 4;

type Chance = Pick<RequestSummary, "windows" | "longestStretchS">;

/** What the sky is asked about. */
export interface Plan {
  /** Each with the place of its target in the request. */
  observations: (Observation & { target: Position; targetPath: Path })[];
  window: TimeWindow;
  maxAirmass: number | undefined;
  maxSkyBrightnessMag: number | undefined;
  now: Date;
}

/** One target's share of a plan. */
export type Visit = Wanted & { leastS: number; path: Path };

const lengthS = ({ start, end }: TimeWindow): number => (end.getTime() - start.getTime()) / 1000;

/** The stretches among some in which a run fits. */
export function chanceIn(stretches: TimeWindow[], neededS: number): Required<Chance> {
  const windows = stretches
    .filter((one) => lengthS(one) >= neededS)
    .map((one): SiteWindow => ({ site: SITE.code, ...one }));
  return {
    windows,
    longestStretchS: stretches.reduce((most, one) => Math.max(most, lengthS(one)), 0),
  };
}

export function visitsOf({
  observations,
  window,
  maxAirmass,
  maxSkyBrightnessMag = 0,
  now,
}: Plan): Visit[] {
  const byTarget = new Map<string, Plan["observations"]>();
  for (const one of observations) {
    const key = JSON.stringify(one.target);
    byTarget.set(key, [...(byTarget.get(key) ?? []), one]);
  }
  const twilight = maxSkyBrightnessMag > BRIGHTEST_DARK_MAG ? "sunset" : "nautical";
  return [...byTarget.values()].flatMap((own) =>
    own.slice(0, 1).map(({ target, targetPath: path }) => ({
      site: SITE,
      target: toTarget(target),
      windows: [window],
      durationS: durationS(own) ?? exposedS(own),
      leastS: exposedS(own),
      constraints: { maxAirmass, twilight },
      now,
      path,
    })),
  );
}

/** The scheduler's rules for twilight are not known, so only daylight is ground for a refusal. */
function checkVisit(visit: Visit, report: Report): Chance {
  const refusals: Finding[] = [];
  const inTheDark = checkCanRun(visit, visit.path, {
    ...report,
    error: (one) => refusals.push(one),
  });
  if (refusals.length === 0) return inTheDark;
  const atDusk = checkCanRun(
    { ...visit, constraints: { ...visit.constraints, twilight: "sunset" } },
    visit.path,
    report,
  );
  report.warning({
    code: "twilight",
    path: visit.path,
    message: `${visit.target.name} fits only with twilight, when the sky is likely to be above the request's limit.`,
    suggestion: "Widen the window, or allow a brighter sky.",
  });
  return atDusk;
}

/** When all of a plan's targets are up for the whole of a run. */
export function checkSky(plan: Plan, neededS: number, report: Report): Chance {
  const chances = visitsOf(plan).map((visit) => checkVisit(visit, report));
  if (chances.length === 1) return chances[0] ?? {};
  const each = chances.map(({ windows }) => windows);
  if (each.includes(undefined)) return {};
  const together = each.reduce<TimeWindow[]>(
    (shared, own = []) => intersectWindows(shared, own),
    [plan.window],
  );
  const chance = chanceIn(together, neededS);
  if (chance.windows.length === 0 && each.every((own) => own?.length)) {
    report.warning({
      code: "not-together",
      path: ["observations"],
      message: `The observations run as one group of ${formatDuration(neededS)}, but their targets are never all up for that long.`,
      suggestion: "Make a request for each target.",
    });
  }
  return chance;
}
