import { AeonError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ephemerisOf, moving } from "../../test/spk.ts";
import { WRITTEN } from "../../test/written-segments.ts";
import { DamagedKernelError } from "../index.ts";

function stateOf({ type, words }, et) {
  const segment = { target: -5, center: 399, frame: 1, type, start: 0, end: 1e9, words };
  return ephemerisOf([segment]).batch({ target: -5, observer: 399 }, [et]);
}

test.each(WRITTEN)("type $type, $what, is read as CSPICE reads it", (segment) => {
  const errors = stateOf(segment, segment.et).map((value, k) => value / segment.state[k] - 1);
  expect(Math.hypot(...errors)).toBeLessThan(1e-9);
});

// CSPICE gives the same state for each of these as for today's 17 words.
test.each([
  ["15 words and their count", (items) => [...items.slice(0, 15), 15]],
  ["16 words", (items) => [...items.slice(0, 15), 16]],
  ["18 words", (items) => [...items.slice(0, 15), 0, 0, 18]],
])("a generic segment may be described in %s", (_, describe) => {
  for (const segment of WRITTEN.filter(({ type }) => type === 10 || type === 14)) {
    const items = segment.words.slice(-17);
    const [packetsAt, count, stride] = [items[10], items[11], items[14] + 1];
    // Old files have no word before each packet.
    const isLead = (at) => at >= 0 && at < count * stride && at % stride === 0;
    const body = segment.words.slice(0, -17).filter((_, at) => !isLead(at - packetsAt));
    const words = [...body, ...describe(items.with(5, items[5] - count))];
    expect(stateOf({ ...segment, words }, segment.et)).toEqual(stateOf(segment, segment.et));
  }
});

test("elements that have decayed give no state", () => {
  // The first packet's drag term, after the constants and the packet's epoch.
  const words = WRITTEN[0].words.with(11, 5);
  expect(() => stateOf({ type: 10, words }, 150_000)).toThrow(
    /body -5 as two-line elements.*decayed/,
  );
});

test("an excerpt that claims more time than it holds says so", () => {
  const { state } = ephemerisOf([{ ...moving({ target: -5, x: 7 }), end: 5000 }]);
  const at = (et) => () => state({ target: -5, observer: 0 }, { et });
  expect(at(1000)().positionKm).toEqual([7, 0, 0]);
  expect(at(2000)).toThrow(DamagedKernelError);
  expect(at(2000)).toThrow(
    /^file0 claims more time than it holds: .*13:23:20 TDB, but .*12:16:40 TDB\. If it is an excerpt/,
  );
});

test("a segment with any words changed gives a finite state or one of Aeon's errors", () => {
  const word = fc.oneof(fc.integer({ min: -1, max: 20 }), fc.double());
  const changes = fc.array(fc.tuple(fc.nat(60), word), { maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...WRITTEN), changes, fc.nat(200_000), (segment, changes, et) => {
      const words = [...segment.words];
      for (const [at, value] of changes) words[at % words.length] = value;
      try {
        expect(stateOf({ ...segment, words }, et).every(Number.isFinite)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(AeonError);
      }
    }),
    { numRuns: 300 },
  );
});

test("an asteroid under Horizons' id has the constants that NAIF keeps under its own", () => {
  const constants = "\\begindata\nBODY2000001_GM = 62.6\nBODY2000001_RADII = ( 487.3 487.3 446 )\n";
  const { body } = ephemerisOf(constants, [moving({ target: 20_000_001 })]);
  const ceres = { id: 20_000_001, gmKm3S2: 62.6, radiiKm: [487.3, 487.3, 446], frame: "IAU_CERES" };
  expect([body("Ceres"), body(20_000_001)]).toMatchObject([ceres, ceres]);
});
