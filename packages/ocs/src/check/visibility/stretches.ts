import { DAY_MS, type Site, type SiteWindow, type TimeWindow } from "@aeon/core";
import { intersectWindows, subtractWindows, uniteWindows } from "@aeon/sky";
import { type Condition, MOON_STEP_MS, nightCondition, subjectConditions } from "./conditions.ts";
import type { Plan } from "./plan.ts";
import { widen } from "./steps.ts";

/** The conditions of one window at one site. */
export interface Survey {
  site: Site;
  /** The part of the window that is still to come. */
  window: TimeWindow;
  conditions: Condition[];
}

/** Takes from the open times what a condition forbids. */
type Reading = (open: TimeWindow[], condition: Condition) => TimeWindow[];

/** As the portal most likely finds it. */
const LIKELY: Reading = (open, { met }) => intersectWindows(open, met);

/** With every edge adrift in the request's favour. */
const LUCKY: Reading = (open, { met, driftMs, astray }) =>
  intersectWindows(open, uniteWindows([...widen(met, driftMs), ...(astray?.() ?? [])]));

/** With every edge off by a step against the request. */
export const UNLUCKY: Reading = (open, { tested, met, stepMs }) =>
  subtractWindows(open, widen(subtractWindows(tested, met), stepMs));

/** Drops all but the last day of a window's past, in whole steps so that later ones stay in place. */
function recentPart({ start, end }: TimeWindow, now: Date): TimeWindow {
  const steps = Math.floor((now.getTime() - DAY_MS - start.getTime()) / MOON_STEP_MS);
  return { start: new Date(start.getTime() + Math.max(steps, 0) * MOON_STEP_MS), end };
}

/** Applies the portal's rules to every window at every site. */
export function survey({ sites, windows, subjects, now }: Plan, slackDeg = 0): Survey[] {
  const open = windows.filter(({ start, end }) => end > now && end > start);
  return sites.flatMap((site) =>
    open.map((window) => {
      const range = recentPart(window, now);
      return {
        site,
        window: { start: window.start > now ? window.start : now, end: window.end },
        conditions: [
          nightCondition(site, range),
          ...subjects.flatMap((subject) => subjectConditions(site, range, subject, slackDeg)),
        ],
      };
    }),
  );
}

/** The unbroken stretches in which every condition is met, in order of their start. */
export function stretchesOf(surveys: readonly Survey[], reading = LIKELY): SiteWindow[] {
  return [...new Set(surveys.map(({ site }) => site))]
    .flatMap((site) => {
      const pieces = surveys
        .filter((one) => one.site === site)
        .flatMap(({ window, conditions }) => conditions.reduce(reading, [window]));
      return uniteWindows(pieces).map(({ start, end }) => ({ site: site.code, start, end }));
    })
    .sort((a, b) => a.start.getTime() - b.start.getTime());
}

export const lengthS = (window: TimeWindow | undefined): number =>
  window ? (window.end.getTime() - window.start.getTime()) / 1000 : 0;

export function longestOf(stretches: readonly SiteWindow[]): SiteWindow | undefined {
  let longest: SiteWindow | undefined;
  for (const stretch of stretches) if (lengthS(stretch) > lengthS(longest)) longest = stretch;
  return longest;
}

/** How far the portal's positions may lie from ours. A step this near its limit can fall either way. */
const SLACK_DEG = 0.015;

/** The longest stretch that the portal could find, in seconds. */
export const longestPossibleS = (plan: Plan): number =>
  lengthS(longestOf(stretchesOf(survey(plan, SLACK_DEG), LUCKY)));

/** The first stretch of a plan that is longer than a duration. */
export function firstFit(plan: Plan, durationS: number): SiteWindow | undefined {
  return stretchesOf(survey(plan)).find((stretch) => lengthS(stretch) > durationS);
}
