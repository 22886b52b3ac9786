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

test("writes durations for people", () => {
  expect([0, 45, 784, 3599.7, 7500].map(formatDuration)).toEqual([
    "0 s",
    "45 s",
    "13 min 4 s",
    "1 h",
    "2 h 5 min",
  ]);
});
