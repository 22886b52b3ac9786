import fc from "fast-check";
import { expect, test } from "vitest";
import { ephemerisOf } from "../test/spk.ts";

const { toEt, toUtc } = ephemerisOf();

test("a leap second exists only where there was one", () => {
  expect(toEt("2017-01-01") - toEt("2016-12-31T23:59:59")).toBeCloseTo(2, 6);
  expect(toEt("2017-01-01T00:59:60.5+01:00")).toBe(toEt("2016-12-31 23:59:60,5"));
  expect(() => toEt("2015-12-31T23:59:60")).toThrow("no leap second");
  expect(() => toEt("2016-12-31T23:59:61")).toThrow("2016-12-31T23:59:61");
  expect(() => toEt("2016-02-30T01:02:03")).toThrow("2016-02-30T01:02:03");
});

test("rounding carries into and out of a leap second", () => {
  expect(toUtc(toEt("2016-12-31T23:59:59.9999"))).toBe("2016-12-31T23:59:60.000Z");
  expect(toUtc(toEt("2016-12-31T23:59:60.9999"), 0)).toBe("2017-01-01T00:00:00Z");
});

test("TDB is taken as it is, and a bare number is refused", () => {
  expect([toEt("2000-01-01T12:00:00.25 TDB"), toEt("JD 2451546 TDB")]).toEqual([0.25, 86_400]);
  expect(() => toEt(2451545)).toThrow("bare number");
  expect(() => toEt("now TDB")).toThrow("TDB");
});

// The expected values are CSPICE's.
test.each([
  ["2004 jun 11 19:32:00", 140254384.1846252],
  ["2004-162 // 19:32:00", 140167984.1846511],
  ["2020-01-01 00:00:00 TDT", 631108799.9999073],
  ["2016 DEC 31 17:59:60.5 CST", 536500868.6839298],
  ["2020-1T12", 631152069.1839217],
  ["3000 B.C. JAN 1", -157753223958.81436],
  ["2458849.5000001 JD TDB", 631108800.0086501],
  ["JD 2458849.500000123", 631108869.1945274],
])("reads %s as STR2ET does", (text, et) => {
  expect(toEt(text)).toBeCloseTo(et, 6);
});

test("TAI and GPS are converted, and UT1 is refused", () => {
  const et = toEt("2020-01-01 00:00:00");
  expect(toEt("2020-01-01 00:00:37 TAI")).toBeCloseTo(et, 6);
  expect(toEt("2020-01-01 00:00:18 GPS")).toBeCloseTo(et, 6);
  expect(() => toEt("2020-01-01 UT1")).toThrow("within 0.9 s");
});

test("a loaded table replaces the built-in one", () => {
  const newer = ephemerisOf("\\begindata\nDELTET/DELTA_AT = ( 37 @2017-JAN-1 38 @2030-JAN-1 )\n");
  expect(newer.toEt("2030-01-01") - toEt("2030-01-01")).toBeCloseTo(1, 6);
});

test("any date comes back from ephemeris time", () => {
  const dates = fc.date({ min: new Date("1600"), max: new Date("2400"), noInvalidDate: true });
  fc.assert(fc.property(dates, (date) => toUtc(toEt(date.toISOString())) === date.toISOString()));
});
