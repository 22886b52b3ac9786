import { AeonError, InputError, UnsupportedError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { alias, BODIES, dynamic, FRAMES, frame, writePck } from "../../test/frames.ts";
import { ephemerisOf, moving } from "../../test/spk.ts";
import { CoverageError, DamagedKernelError } from "../index.ts";

const turning =
  (from, to, ...files) =>
  (et = 0) =>
    ephemerisOf(...files).rotation(from, to, { et });

test("a missing link names the frame and the kind of kernel", () => {
  expect(turning("A", "J2000", alias("A", -1, "ITRF93"))).toThrow(/ITRF93 .* binary PCK/);
  expect(turning("J2000", "IAU_IO")).toThrow(/IAU_IO .* text PCK/);
  expect(turning("J2000", "IAU_IO")).toThrow(CoverageError);
  expect(turning("EARTH_FIXED", "J2000")).toThrow(/EARTH_FIXED .* frames kernel/);
  expect(turning("A", "J2000", alias("A", -1, "B"))).toThrow(/A rests on the frame "B".* \(FK\)/);
  expect(turning("MRO_HIRISE", "J2000")).toThrow(UnsupportedError);
  const { state } = ephemerisOf([moving({ target: -1, frame: -74_000 })]);
  expect(() => state({ target: -1, observer: 0 }, { et: 0 })).toThrow(/file0 holds .* -74000/);
});

test("a segment's own frame needs no frames kernel until something must be turned", () => {
  const parts = [-1, -2].map((target) => moving({ target, center: -9, x: -target, frame: -9000 }));
  const { state } = ephemerisOf([...parts, moving({ target: -9 })]);
  const at = (changes) => () =>
    state({ target: -2, observer: -1, frame: -9000, ...changes }, { et: 0 }).positionKm;
  expect(at({})()).toEqual([1, 0, 0]);
  expect(at({ observer: -9, frame: "-9000" })()).toEqual([2, 0, 0]);
  for (const changes of [{ observer: 0 }, { correction: "LT" }, { frame: "J2000" }]) {
    expect(at(changes)).toThrow(/-9000.* \(FK\)/);
  }
  expect(at({ frame: -9001 })).toThrow(UnsupportedError);
});

test("frames that meet below a missing link do not need it", () => {
  const files = [alias("A", -1, "ITRF93"), alias("B", -2, "A"), alias("C", -3, "ITRF93")];
  expect(turning("B", "C", ...files)()[0]).toEqual([1, 0, 0]);
});

test("a time outside a binary PCK or a switch frame gives the coverage", () => {
  const coverage = (startEt, endEt) => expect.objectContaining({ coverage: [{ startEt, endEt }] });
  expect(() => turning("ITRF93", 1, writePck({}))(1001)).toThrow(coverage(-1000, 1000));
  expect(() => turning("EITHER", 1, FRAMES)(901)).toThrow(coverage(-900, 900));
});

test("a circle of frames is an error, whatever their classes", () => {
  const [a, b] = [alias("A", -1, "B"), alias("B", -2, "A")];
  expect(turning("A", "B", a, b)).toThrow("in a circle: A → B → A");
  expect(ephemerisOf(a, b).frame("A").problem).toContain("circle");
  expect(turning("A", 1, a, frame("B", -2, 6, "ALIGNED_WITH = 'A'"))).toThrow("circle");
  const product = dynamic("B", -2, "PRODUCT", "FROM_FRAMES = 'A'; TO_FRAMES = 'J2000'");
  expect(turning("A", 1, a, product)).toThrow("B leads in a circle");
  const inItself = [moving({ target: 10, center: 399, x: 1, frame: -3 })];
  expect(turning("GSE", 1, FRAMES, BODIES, inItself)).toThrow("GSE leads in a circle");
});

test("a chain of frames has a limit, whatever their classes", () => {
  const chain = (link) => Array.from({ length: 3000 }, (_, n) => link(n + 100)).join("");
  const aliases = chain((n) => alias(`F${n}`, n, `F${n + 1}`));
  const products = chain((n) =>
    dynamic(`F${n}`, n, "PRODUCT", `FROM_FRAMES = 'F${n + 1}'; TO_FRAMES = 'J2000'`),
  );
  expect(turning("F100", 1, aliases)).toThrow("more than 100 others");
  expect(turning("F100", 1, products)).toThrow("more than 10 deep");
});

test.each([
  ["TOPO", "TKFRAME_1399014_UNITS = 'DEGREE'", 'Did you mean "DEGREES"?'],
  ["TOPO", "TKFRAME_1399014_AXES = (0 1 2)", "TKFRAME_1399014_AXES may hold only 1, 2 and 3"],
  ["TOPO", "TKFRAME_TOPO_ANGLES = (0 0 0)", "competes with TKFRAME_TOPO_ANGLES"],
  ["TURNED", "TKFRAME_-1_MATRIX = (1 0 0 2 0 0 0 0 1)", "is not a rotation"],
  ["IAU_MOON", "BODY3_NUT_PREC_ANGLES = (1 2 3)", "the phases of 2 periodic terms"],
  ["GSE", "FRAME_-3_PRI_TARGET = 'SOL'", 'PRI_TARGET is "SOL"'],
  ["GSE", "FRAME_-3_ANGLE_SEP_TOL = 1.5", "its two vectors are within 1.5 rad of one line"],
  ["TRUE", "FRAME_-5_FREEZE_EPOCH = 0", "cannot go with a ROTATION_STATE"],
])("%s with %s is refused, and spoils no other frame", (name, line, message) => {
  const files = [FRAMES, BODIES, `\\begindata\n${line}\n`];
  expect(turning(name, 1, ...files)).toThrow(message);
  expect(turning(name, 1, ...files)).toThrow(InputError);
  expect(turning("SPUN", "IAU_EARTH", ...files)).not.toThrow();
});

function expectRotationOrRefusal(turn) {
  try {
    for (const row of turn(500)) expect(Math.hypot(...row)).toBeCloseTo(1, 9);
  } catch (error) {
    if (!(error instanceof AeonError)) throw error;
  }
}

test("any value of any keyword gives a rotation or a clear error", () => {
  const { pool, frames } = ephemerisOf(FRAMES);
  const names = frames().flatMap(({ name, builtIn }) => (builtIn ? [] : [name]));
  const words = [...pool.variables.values()].flat().filter((value) => typeof value === "string");
  const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(0.5, 1e300, 1e-300));
  const values = fc.oneof(
    fc.array(number, { minLength: 1, maxLength: 1 }),
    fc.array(number, { minLength: 1, maxLength: 10 }),
    fc.constantFrom(...words).map((word) => [`'${word}'`]),
  );
  fc.assert(
    fc.property(fc.constantFrom(...pool.variables.keys()), values, (variable, list) => {
      const changed = ephemerisOf(FRAMES, BODIES, `\\begindata\n${variable} = (${list})\n`);
      changed.frames();
      for (const name of names) expectRotationOrRefusal((et) => changed.rotation(name, 1, { et }));
    }),
    { numRuns: 100 },
  );
});

test("any bytes in a binary PCK give a rotation or a clear error", () => {
  const whole = writePck({});
  const place = fc.oneof(
    fc.integer({ min: 2048, max: 2111 }),
    fc.integer({ min: 4096, max: whole.length - 1 }),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }), (changes) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at] = byte;
      expectRotationOrRefusal(turning("ITRF93", 1, bytes));
    }),
    { numRuns: 200 },
  );
  expect(turning("ITRF93", 1, whole.subarray(0, -8))).toThrow(DamagedKernelError);
});
