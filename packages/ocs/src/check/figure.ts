import { DAY_MS } from "@aeon/core";
import { airmassFigure, type Figure } from "@aeon/sky";
import type { CheckedRequest } from "./scope.ts";
import { distinct } from "./visibility/plan.ts";

const MOST_TARGETS = 12;
const MOST_DAYS = 366;

/** The airmass of the first twelve targets at each site, bold where they can run. */
export function requestsFigure(requests: readonly CheckedRequest[], now: Date): Figure | undefined {
  const drawn = requests.flatMap(({ plan, summary: { windows } }) =>
    plan && windows ? [{ ...plan, runs: windows }] : [],
  );
  const subjects = drawn.flatMap((plan) => plan.subjects);
  const targets = distinct(
    subjects.flatMap(({ target }) => target ?? []),
    (target) => JSON.stringify(target),
  ).slice(0, MOST_TARGETS);
  const windows = drawn.flatMap((plan) => plan.windows);
  const firstMs = windows.reduce((ms, { start }) => Math.min(ms, start.getTime()), Infinity);
  const lastMs = windows.reduce((ms, { end }) => Math.max(ms, end.getTime()), -Infinity);
  const startMs = Math.max(firstMs, now.getTime());
  const [first] = subjects;
  if (!first || targets.length === 0 || lastMs <= startMs) return undefined;

  const figure = airmassFigure(targets, {
    sites: distinct(
      drawn.flatMap((plan) => plan.sites),
      ({ code }) => code,
    ),
    start: new Date(startMs),
    end: new Date(Math.min(lastMs, startMs + MOST_DAYS * DAY_MS)),
    maxAirmass: first.maxAirmass,
    minMoonDeg: first.minMoonDeg,
    maxMoonPhase: first.maxMoonPhase,
    highlight(target, site) {
      const key = JSON.stringify(target);
      return drawn
        .filter((plan) => plan.subjects.some((one) => JSON.stringify(one.target) === key))
        .flatMap(({ runs }) => runs.filter((run) => run.site === site.code));
    },
  });
  return { ...figure, subtitle: "Bold where a request can run. Times are UTC." };
}
