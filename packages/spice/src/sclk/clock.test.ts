import { AeonError, NotFoundError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clockKernel } from "../../test/ck.ts";
import { ephemerisOf } from "../../test/spk.ts";
import { CoverageError } from "../index.ts";

// Voyager's fields, with resets and a clock that stalls. The values below are CSPICE's.
const ROUGH = {
  SCLK01_N_FIELDS: 3,
  SCLK01_MODULI: "1000 60 800",
  SCLK01_OFFSETS: "0 0 1",
  SCLK01_OUTPUT_DELIM: 5,
  SCLK_PARTITION_START: "100 50.4 0",
  SCLK_PARTITION_END: "1100 2050.4 9e7",
  SCLK01_COEFFICIENTS: "10 0 2880  1000 100 0  2000 200 -5  3000 300 2880",
};
const clockOf = (changes) => ephemerisOf(clockKernel({ ...ROUGH, ...changes })).clock(-9);
const clock = clockOf({});

test.each([
  [-0.4, "1/000 00 101"],
  [999, "1/000 01 300"],
  [1000, "2/000 00 051"],
  [1000.5, "2/000 00 052"],
  [90_003_000, "3/1875 00 001"],
])("tick %d is %s", (ticks, text) => {
  expect(clock.format(ticks)).toBe(text);
});

test.each([
  ["1/0:1:301", 1000],
  ["0:1:302", 2051],
  ["2/0.0.51", 1000],
  ["1::", 51_000],
  ["3/:1", 3800],
  ["3 / 1 , 2  3", 52_602],
  ["1500", 72_003_000],
])("%s is tick %d", (text, ticks) => {
  expect(clock.parse(text)).toBe(ticks);
});

test.each([
  ["1/0", "partition 1 runs from 000 00 101 to 000 01 301"],
  ["4/1", "last partition is 3"],
  ["9999", "no partition has that count"],
  ["1:2:3:4", "4 fields, and the clock has 3"],
  ["1:2:0", "field 3 counts from 1"],
  ["3/-1", "cannot be negative"],
  ["3/", "write it as 1/000 00 101"],
  [5, "ticks as { ticks }"],
])("%s is refused", (text, reason) => {
  expect(() => clock.toEt(text)).toThrow(reason);
});

test("ticks and times convert both ways, where the kernel has a rate", () => {
  expect([clock.toEt({ ticks: 999 }), clock.toEt("3/0")]).toEqual([59.339999999999996, 300]);
  expect([clock.toTicks({ et: 99 }), clock.toText({ et: 99 })]).toEqual([
    1660.0000000000002,
    "2/000 00 711",
  ]);
  for (const et of [-1, 150, 250, 5_400_301])
    expect(() => clock.toTicks({ et })).toThrow(CoverageError);
  for (const ticks of [0, 1001, 90_003_001])
    expect(() => clock.toEt({ ticks })).toThrow(CoverageError);
});

test("a clock may keep TT", () => {
  const { clock, toEt } = ephemerisOf(clockKernel({ SCLK01_TIME_SYSTEM: 2 }));
  expect(clock(-9).toEt("8640000")).toBe(toEt("2000-04-10T12:00 TT"));
  expect(clock(-9).toTicks("2000-04-10T12:00 TT")).toBeCloseTo(8_640_000, 8);
});

test("a missing or faulty clock is explained", () => {
  const { clock, clocks } = ephemerisOf(clockKernel());
  expect(clocks()).toEqual([-9]);
  expect(() => clock("Cassini")).toThrow(NotFoundError);
  expect(() => clock(9)).toThrow(/There are clocks for .*-9/);
  expect(() => clockOf({ SCLK01_MODULI: undefined })).toThrow("does not set SCLK01_MODULI_9");
  expect(() => clockOf({ SCLK01_COEFFICIENTS: "0 0" })).toThrow("must hold triples");
});

test("every tick comes back from its clock string", () => {
  const ticks = fc.oneof(fc.nat(4000), fc.nat(90_003_000));
  fc.assert(fc.property(ticks, (ticks) => clock.parse(clock.format(ticks)) === ticks));
});

test("any variables and any text give a finite time or one of Aeon's errors", () => {
  const number = fc.oneof(
    fc.integer({ min: -1, max: 4 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const values = fc.array(number, { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
  const changes = fc.dictionary(fc.constantFrom(...Object.keys(ROUGH)), values, { maxKeys: 2 });
  const text = fc.string({ unit: fc.constantFrom(..."0123/:. -x"), maxLength: 8 });
  fc.assert(
    fc.property(changes, text, (changes, text) => {
      try {
        const clock = clockOf(changes);
        const et = clock.toEt(text);
        expect(Number.isFinite(et)).toBe(true);
        expect(clock.toText({ et })).toMatch(/^\d+\/[\d .:,-]+$/);
      } catch (error) {
        expect(error).toBeInstanceOf(AeonError);
      }
    }),
    { numRuns: 300 },
  );
});
