import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonReport } from "./report.ts";
import { toSecond } from "./times.ts";

test("a time is given to the nearest second", () => {
  const times = fc.date({ min: new Date("1800"), max: new Date("2300"), noInvalidDate: true });
  fc.assert(
    fc.property(times, (time) => {
      const nearest = new Date(Math.round(+time / 1000) * 1000);
      expect(toSecond(time)).toBe(nearest.toISOString().replace(".000", ""));
    }),
    { seed: 1 },
  );
});

test("an entry is what JSON.stringify would write, whatever its texts hold", () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a "\\\n\0°☃😀', "\ud800") });
  const [start, end] = ["2026-03-22T01:02:03Z", "2026-03-22T04:05:06Z"];
  const window = { start: new Date(start), end: new Date(end) };
  fc.assert(
    fc.property(texts, fc.double(), (text, angle) => {
      const target = { name: text, raDeg: angle, decDeg: -angle };
      const obstacle = { constraint: "horizon", message: text } as const;
      const sites = [
        { site: text, windows: [window, window] },
        { site: "b", windows: [], obstacle },
        { site: "c", windows: [], obstacle, next: window.end },
      ];
      const windows = Array(2).fill({ site: text, start, end });
      const obstacles = [
        { site: "b", ...obstacle, next: null },
        { site: "c", ...obstacle, next: end },
      ];
      expect(jsonReport.entry({ ...target, sites })).toBe(
        `  ${JSON.stringify({ ...target, windows, obstacles })}`,
      );
    }),
    { seed: 1 },
  );
});
