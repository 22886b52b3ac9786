import {
  DAY_MS,
  formatDec,
  formatDuration,
  formatRa,
  type Site,
  type TimeWindow,
} from "@aeon/core";
import type { Planner } from "@aeon/sky";
import type { Question } from "./question.ts";
import { type Report, type SiteOutlook, secondsIn } from "./report.ts";
import { type Clock, clockOf, describeRange, type Sky } from "./times.ts";

const CELLS = 48;
const CELLS_PER_LABEL = 12;
const MOST_WINDOWS_LISTED = 8;
const [BRIGHT, DARK, OBSERVABLE] = ["·", "░", "█"];

/** Marks every cell that a window touches, so that even a short one shows. */
function paint(bar: string, windows: TimeWindow[], range: TimeWindow, mark: string): string {
  const cellAt = (time: Date): number =>
    (secondsIn({ start: range.start, end: time }) / secondsIn(range)) * CELLS;
  return windows.reduce((cells, { start, end }) => {
    const [from, to] = [Math.floor(cellAt(start)), Math.ceil(cellAt(end))];
    return cells.slice(0, from).padEnd(to, mark) + cells.slice(to);
  }, bar);
}

function ruler(range: TimeWindow, clock: Clock): string {
  const lengthMs = secondsIn(range) * 1000;
  return Array.from({ length: CELLS / CELLS_PER_LABEL }, (_, step) => {
    const time = clock(
      new Date(range.start.getTime() + (lengthMs * step * CELLS_PER_LABEL) / CELLS),
    );
    const label =
      lengthMs <= DAY_MS
        ? time.slice(11)
        : lengthMs <= 8 * DAY_MS
          ? `${time.slice(5, 13)}h`
          : time.slice(0, 10);
    return `|${label}`.padEnd(CELLS_PER_LABEL);
  })
    .join("")
    .trimEnd();
}

function details({ windows, obstacle, next }: SiteOutlook, clock: Clock): string[] {
  if (obstacle) {
    return [
      obstacle.message,
      next ? `Next observable ${clock(next)}.` : "Not observable within a year.",
    ];
  }
  const lines = windows.slice(0, MOST_WINDOWS_LISTED).map((window) => {
    const length = windows.length > 1 ? `  ${formatDuration(secondsIn(window))}` : "";
    return `${clock(window.start)} to ${clock(window.end)}${length}`;
  });
  const more = windows.length - lines.length;
  return more > 0 ? [...lines, `and ${more} more, which --csv lists`] : lines;
}

/**
 * For people: a bar for each target and site, above its windows or the reason for none. All bars
 * share one axis, so that they show how the night passes from site to site.
 */
export function timelineReport(
  { sites, query }: Question,
  plans: { site: Site; plan: Planner }[],
  sky: Sky,
): Report {
  const ranges = sites.map((site) => sky.nightRange(site, query));
  const range = {
    start: new Date(Math.min(...ranges.map(({ start }) => start.getTime()))),
    end: new Date(Math.max(...ranges.map(({ end }) => end.getTime()))),
  };
  const [first] = sites as [Site];
  const hasOneZone = sites.every(({ timeZone }) => timeZone === first.timeZone);
  const axis = hasOneZone ? first : { ...first, timeZone: "UTC" };
  const indent = " ".repeat(Math.max(...sites.map(({ code }) => code.length)) + 4);
  const rows = plans.map(({ site, plan }) => ({
    lead: `  ${site.code}`.padEnd(indent.length),
    night: paint(BRIGHT.repeat(CELLS), plan.dark(), range, DARK),
    clock: clockOf(site.timeZone, sky),
  }));
  const key = sites.flatMap((site) => {
    const facts = [
      site.name,
      sites.length > 1 && sky.describeLimits(site),
      !hasOneZone && `windows in ${site.timeZone}`,
    ].filter(Boolean);
    return facts.length > 0 ? [`${`  ${site.code}`.padEnd(indent.length)}${facts.join("; ")}`] : [];
  });
  return {
    head: [
      `${describeRange(axis, range, sky)}: ${sky.describeConstraints(query, sites)}`,
      ...key,
      `${OBSERVABLE} observable  ${DARK} dark  ${BRIGHT} too bright\n`,
      `${indent}${ruler(range, clockOf(axis.timeZone, sky))}\n`,
    ].join("\n"),
    entry({ name, raDeg, decDeg, sites: outlooks }) {
      let text = `${name.replace(/\p{Cc}/gu, " ")}  ${formatRa(raDeg)} ${formatDec(decDeg)}\n`;
      for (const [index, { lead, night, clock }] of rows.entries()) {
        const outlook = outlooks[index] as SiteOutlook;
        const { windows, obstacle } = outlook;
        const bar = paint(night, windows, range, OBSERVABLE);
        const total = windows.reduce((sum, window) => sum + secondsIn(window), 0);
        text += `${lead}${bar}  ${obstacle ? `none: ${obstacle.constraint}` : formatDuration(total)}\n`;
        for (const line of details(outlook, clock)) text += `${indent}${line}\n`;
      }
      return text;
    },
    between: "\n",
    tail: "",
  };
}
