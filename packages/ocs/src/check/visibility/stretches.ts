import { DAY_MS, type Site, type SiteWindow, type TimeWindow } from "@aeon/core";
import { intersectWindows, subtractWindows, uniteWindows } from "@aeon/sky";
import { type Condition, MOON_STEP_MS, nightCondition, subjectConditions } from "./conditions.ts";
import type { Plan } from "./plan.ts";
import { overlap, widen } from "./steps.ts";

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
const LIKELY: Reading = (open, { met }) => overlap(open, met);

/** With every edge adrift in the request's favour. */
const LUCKY: Reading = (open, { met, driftMs, astray }) =>
  intersectWindows(open, uniteWindows([...widen(met, driftMs), ...(astray?.() ?? [])]));

/** With every edge off by a step against the request. */
export const UNLUCKY: Reading = (open, { tested, met, stepMs }) =>
  subtractWindows(open, widen(subtractWindows(tested, met), stepMs));

/** Drops all but the last day of a window's past, in whole steps so that later ones stay in place. */
function recentPart({ start, end }: TimeWindow, now: Date): TimeWindow {
  const steps = Math.floor((now.getTime() - DAY_MS - start.getTime()) / MOON_STEP_MS);
  const startMs = start.getTime() + Math.max(steps, 0) * MOON_STEP_MS;
  return { start: new Date(startMs), end: new Date(end.getTime()) };
}

/** Applies the portal's rules to every window at every site. */
export function survey({ sites, windows, subjects, now }: Plan, slackDeg = 0): Survey[] {
  const open = windows.filter(({ start, end }) => end > now && end > start);
  const surveys: Survey[] = [];
  for (const site of sites) {
    for (const given of open) {
      const range = recentPart(given, now);
      const conditions = [nightCondition(site, range)];
      for (const one of subjects) conditions.push(...subjectConditions(site, range, one, slackDeg));
      // Its edges may end up in a verdict, so they are not the caller's own dates.
      const start = new Date(Math.max(given.start.getTime(), now.getTime()));
      surveys.push({ site, window: { start, end: range.end }, conditions });
    }
  }
  return surveys;
}

/** The unbroken stretches in which every condition is met, in order of their start. */
export function stretchesOf(surveys: readonly Survey[], reading = LIKELY): SiteWindow[] {
  const bySite = new Map<Site, TimeWindow[][]>();
  for (const { site, window, conditions } of surveys) {
    const lists = bySite.get(site) ?? [];
    lists.push(conditions.reduce(reading, [window]));
    bySite.set(site, lists);
  }
  const stretches: SiteWindow[] = [];
  for (const [{ code }, lists] of bySite) {
    const united = (lists.length === 1 && lists[0]) || uniteWindows(lists.flat());
    for (const { start, end } of united) stretches.push({ site: code, start, end });
  }
  return stretches.sort((a, b) => a.start.getTime() - b.start.getTime());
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
