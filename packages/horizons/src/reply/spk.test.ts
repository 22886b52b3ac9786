import { readFileSync } from "node:fs";
import { hasReference, referencePath } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { assertWholeSpk } from "./spk.ts";

test
  .skipIf(!hasReference)
  .each(["jwst_horizons_20200101_20240101_v01", "mro_psp60.big", "de441-1969"])(
  "%s is whole, and half of it is not",
  (name) => {
    const bytes = readFileSync(referencePath(`spice/spk/${name}.bsp`));
    expect(() => assertWholeSpk(bytes)).not.toThrow();
    expect(() => assertWholeSpk(bytes.subarray(0, bytes.length / 2))).toThrow("cut short");
  },
);
