import { DAY_MS, formatTime, type SiteWindow } from "@aeon/core";
import { neverHighEnough } from "./explain.ts";
import type { Plan, Subject } from "./plan.ts";
import { firstFit } from "./stretches.ts";

const SEARCH_STEP_DAYS = 14;
const SEARCH_STEPS = 27;

/** Looser values of each constraint, the smallest change first. */
const LOOSER = [
  { field: "max_airmass", key: "maxAirmass", values: [1.8, 2, 2.5, 3, 4], pick: Math.max },
  { field: "min_lunar_distance", key: "minMoonDeg", values: [30, 20, 10, 5], pick: Math.min },
  { field: "max_lunar_phase", key: "maxMoonPhase", values: [0.5, 0.75, 1], pick: Math.max },
] as const;

/** The first stretch that would hold the request, in the year from its first window's start. */
export function nextFit(plan: Plan, durationS: number): SiteWindow | undefined {
  if (plan.subjects.some((subject) => neverHighEnough(plan, subject))) return undefined;
  const firstMs = plan.windows.reduce((ms, { start }) => Math.min(ms, start.getTime()), Infinity);
  const day = (days: number): Date =>
    new Date(Math.max(firstMs, plan.now.getTime()) + days * DAY_MS);
  for (let step = 0; step < SEARCH_STEPS; step++) {
    // They overlap by a day, so that no night is cut in both.
    const window = {
      start: day(step * SEARCH_STEP_DAYS),
      end: day((step + 1) * SEARCH_STEP_DAYS + 1),
    };
    const fit = firstFit({ ...plan, windows: [window] }, durationS);
    if (fit) return fit;
  }
  return undefined;
}

/** Single changes with which a plan would pass. Each has been tried. */
export function remedies(plan: Plan, durationS: number, next: SiteWindow | undefined): string[] {
  const looser = LOOSER.flatMap(({ field, key, values, pick }) => {
    const value = values.find((limit) => {
      const subjects = plan.subjects.map(
        (subject): Subject => ({ ...subject, [key]: pick(subject[key], limit) }),
      );
      const changes = subjects.some((subject, at) => subject[key] !== plan.subjects[at]?.[key]);
      return changes && firstFit({ ...plan, subjects }, durationS);
    });
    return value === undefined ? [] : [`with ${field} ${value}`];
  });
  const elsewhere = firstFit({ ...plan, sites: plan.otherSites }, durationS);
  const minute = (time: Date, round: (minutes: number) => number): string =>
    formatTime(new Date(round(time.getTime() / 60_000) * 60_000)).replace(":00Z", "Z");
  return [
    ...(next
      ? [
          `in a window that holds ${minute(next.start, Math.floor)} to ${minute(next.end, Math.ceil)}`,
        ]
      : []),
    ...looser,
    ...(elsewhere ? [`at the site ${elsewhere.site}`] : []),
  ];
}
