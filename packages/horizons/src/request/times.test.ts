import { expect, test } from "vitest";
import { prepare } from "./prepare.ts";
import { observerSchema, vectorsSchema } from "./schemas.ts";

const startOf = (START_TIME, schema = vectorsSchema) =>
  prepare(schema, { COMMAND: 499, START_TIME, STOP_TIME: "2100-01-01" }).parameters.START_TIME;

test.each([
  ["Jun 20, 2004", "2004-06-20 00:00:00"],
  ["2004-162T19:32", "2004-06-10 19:32:00"],
  ["A.D. 2022-Jun-10 00:00:00.0000 TDB", "2022-06-10 00:00:00"],
  ["2026-03-21T00:00:00Z", "2026-03-21 00:00:00"],
  ["JD 2451545.000000123 TDB", "JD 2451545.000000123"],
  ["278bc-jan-12", "278bc-jan-12"],
  ["99-Aug-30", "99-Aug-30"],
  ["B.C. 4713-Jan-02 00:00:00.0000", "JD 0.5"],
  ["4 October 1582", "JD 2299159.5"],
  ["1582-10-14T00:00:00.000", "JD 2299159.5"],
  ["-004713-11-25T00:00:00.000", "JD 0.5"],
])("%s starts a TDB table at %s", (given, sent) => {
  expect(startOf(given)).toBe(sent);
});

test("a time that names another scale is converted, or refused before 1972", () => {
  const query = { COMMAND: 499, TLIST: ["2000-01-01 12:00 UTC"] };
  const [jd] = prepare(vectorsSchema, query).julianDates;
  expect((jd - 2451545) * 86_400).toBeCloseTo(64.1839, 4);
  expect(startOf("2020-01-01 00:01:09.184 TT", observerSchema)).toBe("2020-01-01 00:00:00");
  expect(() => startOf("1950-01-01 UT")).toThrow("is in UTC, but TDB is needed");
});

test("Horizons's own forms are checked too", () => {
  expect(() => startOf("2026-Feb-30")).toThrow("not a day that exists");
  expect(() => startOf("2101-Jan-01")).toThrow("must come after");
});
