import { join } from "node:path";
import { siderealTarget } from "@aeon/core";
import type { Figure, python } from "@aeon/harness";
import { type Cycle, planner, targetAt } from "@aeon/sky";
import { findSite } from "@aeon/sky/sites";
import { worst } from "./worst.ts";

type Row = Record<"riseMs" | "setMs" | "bestAirmass", number | null> &
  Record<"transitMs" | "observableS" | "moonDistanceDeg" | "parallacticAngleDeg", number>;

interface Reply {
  tables: Row[][];
  /** `fraction` is the share of 25 moments of the event at which it is observable. */
  events: { middleMs: number; fraction: number }[][];
}

const maxAirmass = 2;
const NIGHTS = {
  keck: "2025-12-20",
  paranal: "2019-06-17",
  greenwich: "2004-10-02",
  "siding spring": "2022-03-09",
};
const STARS = [
  [83.82, -5.39],
  [10.68, 41.27],
  [210.91, 54.31],
  [266.42, -29.01],
  [80.89, -69.76],
  [330.8, 18.88],
].map(([ra = 0, dec = 0]) => siderealTarget({ name: "star", ra, dec }));
const SYSTEMS: [site: string, ra: number, dec: number, start: string, Cycle][] = [
  [
    "la palma",
    97.6366,
    29.6723,
    "2025-11-01",
    { epochJd: 2457607.519305, scale: "BJD_TDB", periodDays: 1.0914189, durationH: 3 },
  ],
  [
    "la silla",
    148.417,
    -45.6592,
    "2024-02-10",
    { epochJd: 2455168.96801, scale: "HJD", periodDays: 0.78884, durationH: 1.6 },
  ],
  [
    "lick",
    47.0422,
    40.9556,
    "2021-09-15",
    { epochJd: 2445641.5135, scale: "JD", periodDays: 2.867328, durationH: 6 },
  ],
];

const rangeMs = ({ range }: ReturnType<typeof planner>) => ({
  startMs: range.start.getTime(),
  endMs: range.end.getTime(),
});

/** What only one side has is infinitely far off, and what neither has does not count. */
const gap = (ours: Date | number | null, theirs: number | null): number[] =>
  ours === null && theirs === null
    ? []
    : [ours === null || theirs === null ? Infinity : Math.abs(Number(ours) - theirs)];

/** The table of a night and periodic events, against astroplan and astropy. */
export async function* nightFigures(peer: ReturnType<typeof python>): AsyncIterable<Figure> {
  const tables = Object.entries(NIGHTS).map(([name, date]) => {
    const site = findSite(name);
    const plan = planner(site, { date, maxAirmass });
    const [dark = plan.range] = plan.dark();
    const rows = STARS.map((target) => {
      const row = plan.summary(target);
      const best = row.best ?? new Date((dark.start.getTime() + dark.end.getTime()) / 2);
      const { parallacticAngleDeg } = targetAt(target, site, best);
      return {
        ...row,
        parallacticAngleDeg,
        bestMs: best.getTime(),
        transitMs: row.transit.getTime(),
      };
    });
    return { site, maxAirmass, rows, ...rangeMs(plan) };
  });
  const events = SYSTEMS.map(([name, ra, dec, date, cycle]) => {
    const [site, target] = [findSite(name), siderealTarget({ name: "star", ra, dec })];
    const plan = planner(site, { date, nights: 60, maxAirmass });
    return { site, target, cycle, maxAirmass, found: plan.events(target, cycle), ...rangeMs(plan) };
  });
  const reply = await peer.run<Reply>(join(import.meta.dirname, "night.py"), { tables, events });

  const pairs = tables.flatMap(({ rows }, night) =>
    rows.map((row, index) => [row, reply.tables[night]?.[index] as Row] as const),
  );
  const times = pairs.flatMap(([ours, theirs]) => [
    ...gap(ours.rise, theirs.riseMs),
    ...gap(ours.transit, theirs.transitMs),
    ...gap(ours.set, theirs.setMs),
  ]);
  const gaps = (key: "bestAirmass" | "moonDistanceDeg" | "parallacticAngleDeg"): number[] =>
    pairs.flatMap(([ours, theirs]) => gap(ours[key], theirs[key]));
  const lengths = pairs.flatMap(([ours, theirs]) =>
    gap(ours.observableH * 3600, theirs.observableS),
  );
  yield worst(
    "Rise, transit and set, against astroplan",
    times.map((ms) => ms / 1000),
    10,
    " s",
  );
  yield worst("Time observable, against astropy on a grid of 60 s", lengths, 120, " s");
  yield worst("Best airmass, against the same grid", gaps("bestAirmass"), 0.02, "", 4);
  yield worst(
    "Moon distance in the table",
    gaps("moonDistanceDeg").map((deg) => deg * 3600),
    60,
    "″",
  );
  // At a transit beyond the zenith, the angle is 180° or -180°.
  const angles = gaps("parallacticAngleDeg").map((deg) => Math.min(deg, 360 - deg));
  yield worst("Parallactic angle, against astroplan", angles, 0.05, "°", 4);

  const middles: number[] = [];
  let [count, wrong] = [0, 0];
  for (const [index, { found, endMs }] of events.entries()) {
    const theirs = (reply.events[index] ?? []).filter(({ middleMs }) => middleMs < endMs);
    const isSame = (middle: Date, ms: number): boolean =>
      Math.abs(middle.getTime() - ms) < 3_600_000;
    wrong += found.filter(
      ({ middle }) => !theirs.some(({ middleMs }) => isSame(middle, middleMs)),
    ).length;
    for (const { middleMs, fraction } of theirs) {
      const ours = found.find(({ middle }) => isSame(middle, middleMs));
      count++;
      if (ours) middles.push(Math.abs(ours.middle.getTime() - middleMs) / 1000);
      const isNear = Math.abs((ours?.observableFraction ?? 0) - fraction) <= 2 / 24;
      if (!isNear || (ours?.whole ?? false) !== (fraction === 1) || (!ours && fraction > 0))
        wrong++;
    }
  }
  yield worst("Middles of events from JD, HJD and BJD_TDB, against astropy", middles, 0.5, " s", 3);
  yield {
    what: "Events that astroplan finds otherwise whole, partial or unobservable",
    measured: `${wrong} of ${count}`,
    target: "0",
    met: count > 0 && wrong === 0,
  };
}
