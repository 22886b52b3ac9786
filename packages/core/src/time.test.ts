import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "./errors.ts";
import { formatDuration, formatTime, parseTime, toJd, toMjd } from "./time.ts";

const now = new Date("2026-03-01T12:00:00Z");

test.each([
  ["2017-3-22 14:26:08", "2017-03-22T14:26:08Z"],
  ["2026-03-22T14:26", "2026-03-22T14:26:00Z"],
  ["2026-03-22", "2026-03-22T00:00:00Z"],
  ["2026-03-22 14:26:08 UTC", "2026-03-22T14:26:08Z"],
  ["2026-03-22T14:26:08-03:30", "2026-03-22T17:56:08Z"],
  ["2021-04-16T00:12:47.974232Z", "2021-04-16T00:12:47.974Z"],
  [{ jd: 2451545 }, "2000-01-01T12:00:00Z"],
  [{ mjd: 0 }, "1858-11-17T00:00:00Z"],
  ["MJD 51544.5", "2000-01-01T12:00:00Z"],
  ["jd2451545.0", "2000-01-01T12:00:00Z"],
  ["20270601T000000", "2027-06-01T00:00:00Z"],
  ["20270601T0130+0200", "2027-05-31T23:30:00Z"],
  ["20270601", "2027-06-01T00:00:00Z"],
  ["2027-W22-2", "2027-06-01T00:00:00Z"],
  ["2004-162T19:32", "2004-06-10T19:32:00Z"],
  ["2004:162:19:32:00", "2004-06-10T19:32:00Z"],
  ["2026\u2013Mar\u201321", "2026-03-21T00:00:00Z"],
  ["2004 jun 11 19:32:00", "2004-06-11T19:32:00Z"],
  ["Jun 20, 2004", "2004-06-20T00:00:00Z"],
  ["21st of March 2026 at 3 pm HST", "2026-03-22T01:00:00Z"],
  ["Mar 21 2026 12:30 a.m.", "2026-03-21T00:30:00Z"],
  ["Sat, 21 Mar 2026 12:00:00 +0200", "2026-03-21T10:00:00Z"],
  ["2026 Mar. 21.25 UT", "2026-03-21T06:00:00Z"],
  ["2026 03 21.90709", "2026-03-21T21:46:12.576Z"],
  ["2026-03-21 14h26m08.5s", "2026-03-21T14:26:08.500Z"],
  ["21.03.2026", "2026-03-21T00:00:00Z"],
  ["-000277-01-07T00:00:00.000Z", "-000277-01-07T00:00:00Z"],
  ["2026-03-21T23:59:59.99999999999999999", "2026-03-21T23:59:59.999Z"],
  ["2016-12-31T23:59:60.5Z", "2017-01-01T00:00:00.500Z"],
  ["JD 2451545.0 TDB", "2000-01-01T11:58:55.816Z"],
  ["J2000", "2000-01-01T11:58:55.816Z"],
  ["2017-01-01 00:00:35 TAI", "2016-12-31T23:59:59Z"],
  ["2017-01-01 00:00:37 TAI", "2017-01-01T00:00:00Z"],
  ["2020-01-01 00:00:18 GPS", "2020-01-01T00:00:00Z"],
  ["now", "2026-03-01T12:00:00Z"],
  ["+7d", "2026-03-08T12:00:00Z"],
  ["now - 1.5h", "2026-03-01T10:30:00Z"],
])("reads %j", (input, iso) => {
  expect(formatTime(parseTime(input, now))).toBe(iso);
});

test.each([
  ["2460800.5", "Tag it"],
  [60800, "Tag it"],
  ["2026-02-30", "exists"],
  ["2026-03-22T24:00", "exists"],
  ["2026-03-22-05", "exists"],
  ["01/02/2026", "is not a time"],
  ["3/4/2026", "ambiguous, so it is not a time. Write 2026-03-04 for March, or 2026-04-03"],
  ["01-JAN-20", "four digits"],
  ["20266-03-22", "is not a time"],
  ["Mar 22 2026 -05:00", "is not a time"],
  ["Mon 2026-03-22", "wrong weekday"],
  ["2026-366", "exists"],
  ["2015-12-31T23:59:60", "no leap second"],
  ["1500-Mar-01", "Julian or the Gregorian"],
  ["1950-01-01 TT", "Before 1972"],
  ["2026-03-22 UT1", "within 0.9 s"],
  ["2026-03-22 12:00 ET", "a time scale or a zone"],
  ["2026-03-22T12:00Z TDB", "also says TDB"],
  ["BJD 2461121.5", "light time"],
  ["+1M", "is not a time"],
  [{ jd: 1, mjd: 1 }, "is not a time"],
  [new Date(Number.NaN), "is not a time"],
  [null, "is not a time"],
])("refuses %j", (input, words) => {
  expect(() => parseTime(input)).toThrow(words);
});

test("reads back every way of writing an instant", () => {
  const instants = fc.date({
    min: new Date("1600-01-01"),
    max: new Date("2600-01-01"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(instants, (time) => {
      const zoneless = time.toISOString().replace("T", " ").replace("Z", "");
      for (const form of [formatTime(time), zoneless, { mjd: toMjd(time) }, { jd: toJd(time) }]) {
        expect(parseTime(form)).toEqual(time);
      }
    }),
  );
});

test("gives an instant or an InputError for any text", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^(\d{4}-)?[\d:TZ+dJM. -]{0,20}$/), (text) => {
      try {
        expect(parseTime(text).getTime()).not.toBeNaN();
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
  );
});

test("reads a date in any order of its parts, with the month by name", () => {
  const instants = fc.date({ min: new Date("1600"), max: new Date("9000"), noInvalidDate: true });
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
  const property = fc.property(instants, orders, (time, order) => {
    const parts = time.toUTCString().split(" ");
    const text = order.map((at) => parts[at]).join(" ");
    expect(parseTime(text).getTime()).toBe(Date.parse(time.toUTCString()));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("writes durations for people", () => {
  expect([0, 45, 784, 3599.7, 7500].map(formatDuration)).toEqual([
    "0 s",
    "45 s",
    "13 min 4 s",
    "1 h",
    "2 h 5 min",
  ]);
});
