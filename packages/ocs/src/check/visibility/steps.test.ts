import { intersectWindows } from "@aeon/sky";
import fc from "fast-check";
import { expect, test } from "vitest";
import { overlap } from "./steps.ts";

const spans = fc.array(fc.tuple(fc.nat(40), fc.integer({ min: -2, max: 12 })), { maxLength: 6 });
const windows = spans.map((list) =>
  list
    .toSorted(([a], [b]) => a - b)
    .map(([ms, length]) => ({ start: new Date(ms), end: new Date(ms + length) })),
);

test("overlap agrees with intersectWindows, also on windows that touch, overlap or are empty", () => {
  fc.assert(
    fc.property(windows, windows, (first, second) => {
      expect(overlap(first, second)).toEqual(intersectWindows(first, second));
    }),
    { seed: 1, numRuns: 500 },
  );
});
