import { catalogue } from "@aeon/lco";
import { hasReference, referencePath } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { lcoCatalogue } from "./lco-catalogue.ts";

test.skipIf(!hasReference)("the bundled instruments are what the recordings give", () => {
  expect(catalogue).toEqual(lcoCatalogue(referencePath("lco")));
});

test("the newer facts win, and the older reply fills their gaps", () => {
  const { instruments } = catalogue;
  expect(Object.keys(instruments)).not.toContain("1M0-NRES-SCICAM");
  expect(instruments.BLANCO_DECAM.elements.filter).toEqual(["g", "i", "r", "z"]);
  expect(instruments.BLANCO_NEWFIRM.modes.readout).toEqual({
    options: { fowler1: {}, fowler2: {} },
  });
  expect(instruments["1M0-SCICAM-SINISTRO"].modes.readout.options.full_frame.overheadS).toBe(28);
});
