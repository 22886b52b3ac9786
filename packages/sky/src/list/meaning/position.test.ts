import fc from "fast-check";
import { expect, test } from "vitest";
import { labelled } from "./labels.ts";
import { locate, type Position } from "./locate.ts";
import { PositionReader } from "./position.ts";

function read(labels: string[], cells: string[]): unknown {
  const position = locate(labelled(labels.map((label) => ({ label }))), {}) as Position;
  const reader = new PositionReader(position, undefined);
  try {
    return [reader.read(cells), reader.largestUnmarkedDeg];
  } catch (error) {
    return error;
  }
}

test("plain cells give what the full reading gives", () => {
  const angle = fc.stringMatching(/^-?[0-3]?\d?\d(?:[: ][0-6]\d[: ][0-6]\d)?(?:\.\d{1,17})?$/);
  const labels = fc.tuple(
    fc.constantFrom("ra", "ra_deg", "ra_hours", "ra [rad]"),
    fc.constantFrom("dec", "dec_deg", "dec [rad]"),
  );
  fc.assert(
    fc.property(labels, angle, angle, (header, ra, dec) => {
      // A remark changes nothing, but takes the row the long way.
      expect(read(header, [ra, dec])).toEqual(read(header, [ra, `${dec} # remark`]));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
