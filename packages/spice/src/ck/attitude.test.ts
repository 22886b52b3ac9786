import { AeonError } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clockKernel, PROBE, probeOf, writeCk } from "../../test/ck.ts";
import { frame } from "../../test/frames.ts";
import { ephemerisOf } from "../../test/spk.ts";
import { CoverageError, DamagedKernelError } from "../index.ts";

// The probe spins about z at 0.01 rad/s, and has no attitude between ticks 40 and 60.
const RATE = 0.01;
const TICKS = [0, 10, 20, 30, 40, 60, 70, 80, 90, 100];
const SPIN = [0, 0, RATE];
const turned = (t) => [Math.cos((RATE * t) / 2), 0, 0, -Math.sin((RATE * t) / 2)];
const turning = (t) => turned(t + Math.PI / RATE).map((x) => (x * RATE) / 2);
const record = (t) => [...turned(t), ...SPIN];
const PACKETS = [
  (t) => [...turned(t), ...turning(t)],
  turned,
  (t) => [...turned(t), ...turning(t), ...SPIN, 0, 0, 0],
  record,
];
const block = (ticks) => [...ticks.flatMap(record), ...ticks, 1, 3, 8, ticks.length];

const SEGMENTS = {
  1: { type: 1, words: [...TICKS.flatMap(record), ...TICKS, 10] },
  2: { type: 2, words: [...record(0), 1, ...record(60), 1, 0, 60, 40, 100] },
  3: { type: 3, words: [...TICKS.flatMap(record), ...TICKS, 0, 60, 2, 10] },
  ...Object.fromEntries(
    PACKETS.map((packet, subtype) => [
      `5.${subtype}`,
      { type: 5, words: [...TICKS.flatMap(packet), ...TICKS, 0, 60, 1, subtype, 8, 2, 10] },
    ]),
  ),
  6: {
    type: 6,
    words: [...block(TICKS.slice(0, 5)), ...block(TICKS.slice(5)), 0, 60, 100, 1, 45, 89, 1, 2],
  },
};
// As CSPICE wrote it: two packets with series of differing lengths, and a gap from tick 40 to 60.
// biome-ignore format: a row for each packet, then the directories and the description
const SERIES = { type: 4, words: [
  0, 13, 20, 20, 4432680992898, 0.9, 0.1, 0.2, 0.3, 0.4, 0.05, 0.02, 0.001, 0.002, 0.003,
  60, 12, 80, 20, 8830725406849, 0.8, 0.1, 0.2, 0.3, 0.1, 0.004, 0.005, 0.006, 0.001,
  3, 18, 32, 0, 60,
  0, 0, 34, 0, 3, 32, 2, 29, 3, 1, 0, 2, 0, 0, 13, 2, 17,
] };
const resting = (changes) => ({
  type: 3,
  words: [1, 0, 0, 0, 1, 0, 0, 0, 0, 100, 0, 1, 2],
  hasSpin: false,
  ...changes,
});

function angleAt({ rotation }, et) {
  const [[cos], [sin]] = rotation("PROBE", "J2000", { et });
  return Math.atan2(sin, cos);
}

describe.each(Object.entries(SEGMENTS))("type %s", (_, segment) => {
  test("gives the attitude and its rate, in any order of times", () => {
    const probe = probeOf([segment]);
    for (const et of segment.type === 1 ? TICKS : [0, 3, 15, 27, 40, 60, 100, 33, 77]) {
      expect(angleAt(probe, et)).toBeCloseTo(RATE * et, 6);
      const rate = probe.stateTransformation("PROBE", "J2000", { et })[4][0];
      expect(rate).toBeCloseTo(RATE * Math.cos(RATE * et), 6);
    }
  });

  test("never guesses in a gap", () => {
    const probe = probeOf([segment]);
    for (const et of [-1, 40.001, 59.999, 101])
      expect(() => angleAt(probe, et)).toThrow(CoverageError);
    expect(() => angleAt(probe, 50)).toThrow(/PROBE \(-9000\).*to 40\), and .*\(ET 60 to/);
  });
});

test("type 4 gives CSPICE's attitude, and has gaps between packets", () => {
  const probe = probeOf([SERIES]);
  const near = (row) => row.map((value) => expect.closeTo(value, 12));
  const xAxis = (et) => probe.rotation("J2000", "PROBE", { et })[0];
  expect(xAxis(10)).toEqual(near([0.5470846331380457, -0.5077481041872733, 0.6655000126810215]));
  expect(xAxis(75)).toEqual(near([0.6979591836734694, -0.5224489795918367, 0.489795918367347]));
  expect(() => xAxis(50)).toThrow(/to 40\), and .*\(ET 60 to/);
});

test("a segment that ends before it starts is passed over", () => {
  const probe = probeOf([SEGMENTS[3], resting({ start: 100, end: 0 })]);
  expect(angleAt(probe, 20)).toBeCloseTo(0.2, 9);
  expect(probe.attitudeCoverage("PROBE")).toHaveLength(2);
});

test("the last segment wins, but its gaps let earlier ones through", () => {
  const angles = (probe) => [20, 50, 80, 20].map((et) => +angleAt(probe, et).toFixed(9));
  expect(angles(probeOf([resting()], [SEGMENTS[3]]))).toEqual([0.2, 0, 0.8, 0.2]);
  expect(angles(probeOf([SEGMENTS[3], resting({ start: 45 })]))).toEqual([0.2, 0, 0, 0.2]);
});

test("a state transformation passes over segments without angular velocity", () => {
  const { stateTransformation } = probeOf([SEGMENTS[3], resting()]);
  expect(stateTransformation("PROBE", "J2000", { et: 20 })[1][0]).toBeCloseTo(Math.sin(0.2), 12);
  expect(() => stateTransformation("PROBE", "J2000", { et: 50 })).toThrow("no angular velocity");
});

test("the ends of the coverage in an error can be asked for", () => {
  const clock = clockKernel({
    SCLK01_TIME_SYSTEM: 2,
    SCLK01_COEFFICIENTS: "0 7.1234567E8 1.0000123",
  });
  const probe = ephemerisOf(PROBE, clock, writeCk([SEGMENTS[3]]));
  let coverage = [];
  try {
    angleAt(probe, 0);
  } catch (error) {
    expect(error.message).toContain("outside the clock");
    coverage = error.coverage;
  }
  const angles = coverage.flatMap(({ startEt, endEt }) =>
    [startEt, endEt].map((et) => angleAt(probe, et)),
  );
  expect(angles).toEqual([0, 0.4, 0.6, 1].map((angle) => expect.closeTo(angle, 6)));
});

test("coverage joins the segments, and leaves out their gaps", () => {
  const { attitudeCoverage } = probeOf([SEGMENTS[6], resting({ start: 30, end: 45 })]);
  expect(attitudeCoverage("PROBE")).toEqual([
    { startEt: 0, endEt: 45 },
    { startEt: 60, endEt: 100 },
  ]);
  expect(() => attitudeCoverage("B1950")).toThrow("whose kind is inertial");
  expect(() => probeOf().attitudeCoverage("PROBE")).toThrow("Load a CK");
});

test("what is missing is named", () => {
  const asking =
    (...files) =>
    () =>
      angleAt(ephemerisOf(PROBE, ...files), 0);
  expect(asking(clockKernel())).toThrow("Load a CK with the structure -9000.");
  expect(asking(writeCk([resting()]))).toThrow(/Load the clock kernel \(SCLK\) of .*-9/);
  expect(asking(clockKernel(), writeCk([resting({ type: 7 })]))).toThrow("as CK type 7");
});

test("a segment with any words changed gives a rotation or one of Aeon's errors", () => {
  const word = fc.oneof(fc.integer({ min: -1, max: 101 }), fc.double());
  const changes = fc.array(fc.tuple(fc.oneof(fc.nat(12), fc.nat(200)), word), { maxLength: 3 });
  const segment = fc.constantFrom(...Object.values(SEGMENTS), SERIES);
  fc.assert(
    fc.property(segment, changes, fc.nat(100), ({ type, words: sound }, changes, et) => {
      const words = [...sound];
      for (const [fromEnd, value] of changes)
        words[words.length - 1 - (fromEnd % words.length)] = value;
      try {
        const matrix = probeOf([{ type, words }]).stateTransformations("PROBE", "J2000", [et]);
        expect(matrix.every(Number.isFinite)).toBe(true);
        expect(Math.hypot(...matrix.slice(0, 3))).toBeCloseTo(1, 9);
      } catch (error) {
        expect(error).toBeInstanceOf(AeonError);
      }
    }),
    { numRuns: 300 },
  );
});

test("a switch frame passes over a CK that is absent, but not over a damaged CK or clock", () => {
  const either = frame("EITHER", -1, 6, "ALIGNED_WITH = ('J2000' 'PROBE')");
  const ck = writeCk([SEGMENTS[3]]);
  const cosine = (...files) =>
    ephemerisOf(PROBE, either, ...files).rotation("EITHER", "J2000", { et: 20 })[0][0];
  expect(cosine(clockKernel(), ck)).toBeCloseTo(Math.cos(20 * RATE), 12);
  expect(cosine(clockKernel())).toBe(1);
  expect(() => cosine(clockKernel(), ck.subarray(0, -8))).toThrow(DamagedKernelError);
  expect(() => cosine(clockKernel({ SCLK01_COEFFICIENTS: "0 0" }), ck)).toThrow("triples");
});

test("a byte added within a type 2 segment is not taken for a stray one at the file's end", () => {
  const words = [...record(0), 1, ...record(60), 1, 0.1, 60.3, 40.7, 99.9];
  const ck = writeCk([{ type: 2, words }]);
  const shifted = Buffer.concat([ck.subarray(0, 4100), Buffer.from("\r"), ck.subarray(4100)]);
  expect(() => angleAt(ephemerisOf(PROBE, clockKernel(), shifted), 20)).toThrow(DamagedKernelError);
});
