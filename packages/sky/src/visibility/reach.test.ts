import { type Reach, type Site, siderealTarget } from "@aeon/core";
import { expect, test } from "vitest";
import { majorBody } from "../bodies/major.ts";
import { skyChartFigure } from "../plot/sky-chart.ts";
import { summaryTable } from "../table.ts";
import { canRun } from "./can-run.ts";
import { planner } from "./planner.ts";

const plain: Site = { code: "x", latitudeDeg: -30, longitudeDeg: 20, heightM: 0 };
const withArcs = (...arcs: Reach["rows"][number]["arcs"]): Site => ({
  ...plain,
  reach: { rows: [-60, 30].map((decDeg) => ({ decDeg, arcs })) },
});
const star = siderealTarget({ name: "Star", ra: 180, dec: -20 });
const range = { start: new Date("2026-03-26T12:00Z"), end: new Date("2026-03-27T12:00Z") };
const query = { ...range, twilight: "none" } as const;
const secondsOf = (site: Site, target: Parameters<typeof canRun>[0]["target"] | typeof mars) =>
  planner(site, query)
    .windows(target)
    .flatMap(({ start, end }) => [start.getTime() / 1000, end.getTime() / 1000]);
const mars = majorBody("Mars") ?? star;

test.each([star, mars])(
  "two arcs give the windows of two mounts with those limits: $name",
  (one) => {
    const ring = withArcs({ eastH: -3, westH: -2 }, { eastH: 1, westH: 2.5 });
    const expected = [
      ...secondsOf({ ...plain, hourAngleLimitsH: [-3, -2] }, one),
      ...secondsOf({ ...plain, hourAngleLimitsH: [1, 2.5] }, one),
    ].sort();
    expect(expected.length).toBeGreaterThanOrEqual(4);
    expect(secondsOf(ring, one)).toEqual(expected.map((s) => expect.closeTo(s, 0)));
  },
);

test("arcs are interpolated between rows, and end with them", () => {
  const rows = [
    { decDeg: -30, arcs: [{ eastH: -1, westH: 1 }] },
    { decDeg: -10, arcs: [{ eastH: -3, westH: 3 }] },
  ];
  const plan = planner({ ...plain, reach: { equinox: "J2000", rows } }, query);
  expect(plan.summary(star).observableH).toBeCloseTo(4 / 1.002738, 2);
  expect(plan.obstacle({ ...star, decDeg: 5 })?.message).toBe(
    "Its declination is 5°, and the telescope reaches only -30° to -10°.",
  );
});

test("a request must fit one track, however long the target stays within reach", () => {
  const tracks = [
    [-2, 3000],
    [0, 1000],
    [1, 3000],
  ] as const;
  const site = withArcs({ eastH: -2, westH: 2, tracks });
  const wanted = { site, target: star, windows: [range], now: range.start };
  const { windows, longestStretchS } = canRun({ ...wanted, durationS: 2000 });
  expect(longestStretchS).toBeCloseTo(3000, 0);
  const lengthsS = windows.map(({ start, end }) => (end.getTime() - start.getTime()) / 1000);
  // It can start from -2 to -1 h, and from 0.5 to 1⅓ h.
  expect(lengthsS).toEqual([1, 5 / 6].map((h) => expect.closeTo(h * 3590.17 + 2000, 0)));
  expect(canRun({ ...wanted, durationS: 3100 }).misfit?.message).toMatch(/longest track is 50 min/);
  expect(summaryTable([planner(site, query).summary(star)]).rows[0]?.Track).toBe("50 min");
});

test("plots mark the altitudes within reach", () => {
  const { panels } = skyChartFigure([star], {
    sites: [withArcs({ eastH: 0, westH: 0 })],
    ...range,
  });
  expect(panels[0]?.series.map(({ label }) => label)).toContain("Within reach: 30° to 60°");
});

test("a reach that is out of order is refused", () => {
  const site = withArcs({ eastH: 1, westH: 2 }, { eastH: -2, westH: -1 });
  expect(() => planner(site, query)).toThrow(/At declination -60°/);
});
