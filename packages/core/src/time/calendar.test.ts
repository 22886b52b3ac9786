import fc from "fast-check";
import { expect, test } from "vitest";
import { calendarDay, dayNumber, readTime } from "./index.ts";

const jdOf = (text) => readTime(text, { reckoning: "mixed" }).minutes / 1440 + 2_440_587.5;

test.each([
  ["333 Jan 27.5", 1_842_713],
  ["837 Apr 10", 2_026_871.5],
  ["1001 B.C. Feb 29", 1_355_866.5],
  ["b4713-Jan-01 12:00", 0],
  ["4 October 1582", 2_299_159.5],
  ["15 October 1582", 2_299_160.5],
])("%s is JD %d in the mixed calendar", (text, jd) => {
  expect(jdOf(text)).toBe(jd);
});

test.each(["1582 Oct 10", "1700 Feb 29", "4 BC Feb 29", "0 BC Jan 1"])("%s never was", (text) => {
  expect(() => jdOf(text)).toThrow(/is not a da/);
});

test("days agree with Date's, and come back from their numbers in both calendars", () => {
  const property = fc.property(fc.integer({ min: -1e7, max: 1e7 }), (days) => {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(calendarDay(days, "gregorian")).toEqual({ year, month, day });
    expect(dayNumber({ year, month, day }, "gregorian")).toBe(days);
    expect(dayNumber(calendarDay(days, "mixed"), "mixed")).toBe(days);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
