import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTime } from "../time.ts";
import { plainUtcMs } from "./plain.ts";

test("reads every second of the years 0 to 9999 as Date does", () => {
  fc.assert(
    fc.property(fc.integer({ min: -62_167_219_200, max: 253_402_300_799 }), (seconds) => {
      expect(plainUtcMs(formatTime(new Date(seconds * 1000)))).toBe(seconds * 1000);
    }),
    { seed: 1 },
  );
});

test.each([
  "2027-02-29T00:00:00Z",
  "2027-12-32T00:00:00Z",
  "2027-01-00T00:00:00Z",
  "2027-01-01T24:00:00Z",
  "2016-12-31T23:59:60Z",
  "2027-01-01T00:00:00+02:00",
])("leaves %s to the full reader", (text) => {
  expect(plainUtcMs(text)).toBeUndefined();
});
