import { expect, test } from "vitest";
import { clockKernel, PROBE, writeCk } from "../../test/ck.ts";
import { writePck } from "../../test/frames.ts";
import { ephemerisOf, moving, writeSpk } from "../../test/spk.ts";

// The kernels of `ephemerisOf` have no extension that would tell what they are.
const asOld = (bytes) => Buffer.concat([Buffer.from("NAIF/DAF"), bytes.subarray(8)]);

test.each([true, false])("an old CK (angular velocity: %s) gives attitude", (hasSpin) => {
  const record = hasSpin ? [0, 1, 0, 0, 0, 0, 0] : [0, 1, 0, 0];
  const ck = asOld(writeCk([{ type: 1, hasSpin, words: [...record, 50, 1] }]));
  const { rotation, segments } = ephemerisOf(PROBE, clockKernel(), ck);
  expect(rotation("PROBE", "J2000", { et: 50 })[1][1]).toBe(-1);
  expect(segments()).toEqual([]);
});

test("an old binary PCK gives the rotation of a new one", () => {
  const turn = (bytes) => ephemerisOf(bytes).rotation("ITRF93", "J2000", { et: 50 });
  expect(turn(asOld(writePck({})))).toEqual(turn(writePck({})));
});

test.each([1, 99, 100, 250])("an old SPK of type 1 with %d records is no CK", (count) => {
  const words = Array(72 * count + Math.floor(count / 100) + 1).fill(count);
  const spk = writeSpk([{ ...moving({ target: -77 }), type: 1, words }], { old: true });
  expect(ephemerisOf(spk).segments()).toHaveLength(1);
});
