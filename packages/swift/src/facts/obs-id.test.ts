import { InputError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseObsId } from "./obs-id.ts";

test.each([
  ["00035000007", 117475512],
  ["00035000127", 0x7f0088b8],
  ["00035000128", 0x800088b8],
  ["16777215255", 0xffffffff],
])("%s is %i on board", (obsId, packed) => {
  expect(parseObsId(obsId).packed).toBe(packed);
  expect(parseObsId(packed).obsId).toBe(obsId);
});

test("every packed id comes back from its text and from its parts", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 32 - 1 }), (packed) => {
      const id = parseObsId(packed);
      expect([id.targetId, id.segment]).toEqual([packed & 0xffffff, packed >>> 24]);
      expect(parseObsId(id.obsId)).toEqual(id);
      expect(parseObsId(id)).toEqual(id);
    }),
    { seed: 1 },
  );
});

test("a segment above 255 has no packed form", () => {
  expect(parseObsId("00035000991")).toMatchObject({ segment: 991, packed: null });
});

test.each(["35000007", "000350000071", "", -1, 2 ** 32, 1.5, { targetId: 1 }, null])(
  "%j is no id",
  (input) => expect(() => parseObsId(input)).toThrow(InputError),
);
