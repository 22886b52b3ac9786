import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAngle } from "./angle.ts";
import { readPlainAngle } from "./plain-angle.ts";

test("reads the usual forms", () => {
  const texts = ["-30.25", "+10:01:30", "10 01 30.0", "-0"];
  expect(texts.map((text) => readPlainAngle(text, 15))).toEqual([-30.25, 150.375, 150.375, -0]);
});

test("gives the very number that the full reading gives, or none", () => {
  const texts = fc.stringMatching(/^[+-]?\d{0,3}(?:[: .]\d{0,2}){0,3}(?:\.\d{0,18})?$/);
  fc.assert(
    fc.property(texts, (text) => {
      const degrees = readPlainAngle(text, 1);
      // A leading blank forces the full reading.
      if (!Number.isNaN(degrees)) expect(degrees).toBe(parseAngle(` ${text}`));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
