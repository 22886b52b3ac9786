import { siderealTarget } from "@aeon/core";
import { createReport } from "@aeon/core/requests";
import { expect, test } from "vitest";
import { canRun, canRunFigure, checkCanRun } from "./can-run.ts";

const now = new Date("2026-12-20T12:00Z");
const site = { code: "lsc", latitudeDeg: -30.167, longitudeDeg: -70.805, heightM: 2198 };
const wanted = (changes) => ({
  site,
  target: siderealTarget({ name: "M42", ra: 83.822, dec: -5.391 }),
  windows: [{ start: new Date("2026-12-01"), end: new Date("2026-12-22T12:00Z") }],
  durationS: 600,
  constraints: { maxAirmass: 1.2 },
  now,
  ...changes,
});

test("gives each stretch that is still to come", () => {
  const { windows, longestStretchS, misfit } = canRun(wanted());
  expect(windows.map(({ start }) => start.getUTCDate())).toEqual([21, 22]);
  // cos H = (1 / 1.2 - sin φ sin δ) / (cos φ cos δ) gives H = 24.04°, or 3.2 h in all.
  expect(longestStretchS / 3600).toBeCloseTo(3.2, 1);
  expect(misfit).toBeUndefined();
  expect(canRunFigure(wanted())?.panels).toHaveLength(1);
});

test("says why a target has no stretch, and when it next has one", () => {
  const target = siderealTarget({ name: "M4", ra: 245.9, dec: -26.5 });
  expect(canRun(wanted({ target })).misfit).toEqual({
    code: "not-visible",
    message: expect.stringContaining("only while the Sun is above -12°"),
    suggestion: expect.stringContaining("2027-02"),
  });
});

test.each([
  [14_000, "error"],
  [10_000, "warning"],
])("too long a request, of which %i s are sure, gets an issue of %s", (leastS, severity) => {
  const report = createReport();
  checkCanRun(wanted({ durationS: 14_400, leastS }), ["windows"], report);
  expect(report.issues).toMatchObject([{ severity, code: "too-long", path: ["windows"] }]);
});

test("a window beyond the ephemeris is unchecked", () => {
  const report = createReport();
  checkCanRun(wanted({ windows: [{ start: now, end: new Date("2300-01-01") }] }), [], report);
  expect(report.verdict([])).toMatchObject({ valid: true, unchecked: [{ code: "visibility" }] });
});
