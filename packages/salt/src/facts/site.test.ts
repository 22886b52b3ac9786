import { siderealTarget } from "@aeon/core";
import { canRun, planner, sunAt, targetAt } from "@aeon/sky";
import { hasReference, referenceJson, referenceText } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { semesterAt } from "./semester.ts";
import { saltSite } from "./site.ts";

const day = { start: new Date("2027-03-01T00:00Z"), end: new Date("2027-03-03T00:00Z") };
const star = (dec, ra = 100) => siderealTarget({ name: "Star", ra, dec });

// As saltishaker 1.0.0 gives them.
test.each([
  [-75, 10123],
  [-70, 10637],
  [-60, 7662],
  [-45, 4438],
  [-30, 3762],
  [-10, 4300],
  [0, 3796],
  [10, 3287],
])("the longest track at %d° is %d s", (dec, trackS) => {
  const { longestTrackS } = planner(saltSite(), { ...day, twilight: "none" }).summary(star(dec));
  expect(Math.abs(longestTrackS - trackS)).toBeLessThan(45);
});

test("semesters turn at noon UTC", () => {
  const times = ["2027-05-01T11:59Z", "2027-05-01T12:00Z", "2027-11-01T12:00Z"];
  expect(times.map((time) => semesterAt(new Date(time)))).toEqual(["2026-2", "2027-1", "2027-2"]);
});

describe.skipIf(!hasReference)("against SALT's own numbers", () => {
  test("the compact table keeps every track of the full one to 30 s", () => {
    const rows = new Map(saltSite().reach.rows.map(({ decDeg, arcs }) => [decDeg, arcs]));
    const lines = referenceText("salt/track-lengths.dat").trim().split("\n").slice(1);
    const misses = lines.map((line) => {
      const [decDeg, hours, trackS] = line.trim().split(/\s+/).map(Number);
      if (trackS < 0) return 0;
      const { eastH, westH, tracks } = rows.get(decDeg).find((arc) => hours <= arc.westH + 0.001);
      const knots = [...(tracks ?? [[eastH, (westH - eastH) * 3590.17]]), [westH, 0]];
      const next = Math.max(
        1,
        knots.findIndex(([h]) => h >= hours),
      );
      const [[h0, s0], [h1, s1]] = knots.slice(next - 1);
      return Math.abs(s0 + ((s1 - s0) * (hours - h0)) / (h1 - h0) - trackS);
    });
    expect(misses.length).toBeGreaterThan(8000);
    expect(Math.max(...misses)).toBeLessThan(30);
  });

  test.each([88649, 89175, 89480, 89445])(
    "block %d's windows, where neither twilight nor the Moon cuts them",
    (id) => {
      const { ra, dec } = referenceJson("salt/records-block-positions.json").find(
        (one) => one.block === id,
      );
      const record = referenceJson("salt/records-block-2022-05.json").find((one) => one.id === id);
      const semester = { start: new Date("2021-05-01T12:00Z"), end: new Date("2021-11-01T12:00Z") };
      const ours = planner(saltSite(), { ...semester, twilight: "none" }).windows(star(dec, ra));
      const missesS = record.observing_windows.flatMap((window) =>
        ["start", "end"]
          .filter((edge) => sunAt(saltSite(), window[edge]).altitudeDeg < -17.5)
          .filter((edge) => targetAt(star(dec, ra), saltSite(), window[edge]).moonDistanceDeg > 31)
          .map(
            (edge) =>
              Math.min(...ours.map((one) => Math.abs(one[edge] - Date.parse(window[edge])))) / 1000,
          ),
      );
      expect(Math.max(...missesS)).toBeLessThan(15);
      expect(missesS.length).toBeGreaterThan(50);

      const wanted = {
        site: saltSite(),
        target: star(dec, ra),
        windows: [semester],
        now: semester.start,
      };
      expect(canRun({ ...wanted, durationS: record.observation_time }).misfit).toBeUndefined();
    },
  );
});
