import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDec, formatRa, parseAngle, parseDec, parseRa } from "./angle.ts";
import { InputError } from "./errors.ts";

test.each([
  "10:01:00",
  "10 01 00",
  "10h01m00s",
  "10h 01m",
  "10:01",
  "10 : 01.0",
  "150.25",
  "150.25°",
  "150d15m",
  "10:00:60.00",
  `10hr 01' 00""`,
  "10h01m00s.0",
  150.25,
])("reads the right ascension %j", (input) => expect(parseRa(input)).toBeCloseTo(150.25, 10));

test.each(["-00:30:00", "−00°30′00″", "-0 30 0", "-00d30m00s", "-00°30'00\"", "- 00 30", "-.5"])(
  "keeps the sign of the declination %j",
  (input) => expect(parseDec(input)).toBe(-0.5),
);

test.each([
  "",
  "10:60:00",
  "10:00:60",
  "10:00:60.01",
  "10.5:30",
  "10:-5",
  "1,5",
  "0x10",
  "abc",
  "1.2.3",
  "25:00:00",
  -1,
  Number.NaN,
])("refuses the right ascension %j", (input) => expect(() => parseRa(input)).toThrow(InputError));

test.each([
  ["00 30 00 S", -0.5],
  ["00:30:00S", -0.5],
  ["S 0°30'", -0.5],
  ["0.5 N", 0.5],
  ["00D30M00S", 0.5],
])("tells a hemisphere from a mark of seconds in %j", (input, degrees) => {
  expect(parseDec(input)).toBe(degrees);
});

test("refuses a declination past a pole, or in hours", () => {
  expect(() => parseDec("90:00:01")).toThrow("outside -90 to 90");
  expect(() => parseDec("05h30m")).toThrow("swapped");
});

test("never writes 60 seconds, or 24 hours", () => {
  expect(formatDec(-0.9999999)).toBe("-01:00:00.0");
  expect(formatRa(359.9999999)).toBe("00:00:00.00");
  expect(formatRa(150.25, { decimals: 0, separator: " " })).toBe("10 01 00");
});

test("reads back what it writes", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 359_999_000 }), (micro) => {
      const [ra, dec] = [micro / 1e6, micro / 2e6 - 90];
      expect(parseRa(formatRa(ra, { decimals: 4 }))).toBeCloseTo(ra, 6);
      expect(parseDec(formatDec(dec, { decimals: 3 }))).toBeCloseTo(dec, 6);
    }),
  );
});

test("gives a finite angle or an InputError for any text", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[\d:hmsde°'". +-]{0,14}$/), (text) => {
      try {
        expect(Number.isFinite(parseAngle(text))).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
  );
});
