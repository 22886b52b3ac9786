import { InputError, parseTime } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSpacecraftTime } from "./time.ts";

test("the spacecraft's clock counts from 2001, without leap seconds", () => {
  expect(parseSpacecraftTime({ spacecraftTime: "2022-01-01" }).metS).toBe(7670 * 86_400);
});

test("both forms agree to the microsecond", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 3e9 }), fc.nat(999_999), (seconds, microseconds) => {
      const time = parseSpacecraftTime({ metS: (seconds * 1e6 + microseconds) / 1e6 });
      expect(Number(time.spacecraftTime.slice(20))).toBe(microseconds);
      expect(parseSpacecraftTime({ spacecraftTime: time.spacecraftTime })).toEqual(time);
    }),
    { seed: 1 },
  );
});

test.each([
  { spacecraftTime: "2022-01-01T00:00:00Z" },
  { spacecraftTime: "now" },
  { spacecraftTime: "2022-02-30" },
  { spacecraftTime: "2022-01-01 10:30.5" },
  { spacecraftTime: "1999-01-01" },
  { metS: Number.NaN },
  { metS: "5" },
  "2022-01-01",
  null,
])("%j is no spacecraft time", (input) => {
  expect(() => parseSpacecraftTime(input)).toThrow(InputError);
});

test("a spacecraft time does not pass for UTC", () => {
  expect(() => parseTime(parseSpacecraftTime({ metS: 0 }))).toThrow(InputError);
});
