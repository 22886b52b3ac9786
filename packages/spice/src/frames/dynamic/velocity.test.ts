import { readFileSync } from "node:fs";
import { hasReference, referencePath } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { dynamic } from "../../../test/frames.ts";
import { ephemerisOf } from "../../../test/spk.ts";

const FILES = ["bepicolombo/kernels/spk/de432s_20270609_20270614.bsp", "text/pck00011.tpc"];

describe.skipIf(!hasReference)("an axis along a velocity turns as in CSPICE N0067", () => {
  // biome-ignore format: a table
  test.each([
    ["SUN", "J2000", "CN+S", [-3.483709188545162e-08, -1.7704533639995372e-07, -7.667055725343232e-08]],
    ["SUN", "GALACTIC", "XLT+S", [-3.47992567263822e-08, -1.7705127284069716e-07, -7.667290016861268e-08]],
    ["MOON", "IAU_EARTH", "NONE", [-2.415984068501552e-06, 3.407152151612694e-07, 9.33214189472961e-09]],
  ])("that of the %s in %s with %s", (target, frame, correction, expected) => {
    const keywords = `PRI_AXIS = 'X'; PRI_VECTOR_DEF = 'OBSERVER_TARGET_VELOCITY';
      PRI_OBSERVER = 'EARTH'; PRI_TARGET = '${target}'; PRI_FRAME = '${frame}';
      PRI_ABCORR = '${correction}'; SEC_AXIS = 'Y'; SEC_VECTOR_DEF = 'CONSTANT';
      SEC_SPEC = 'RECTANGULAR'; SEC_VECTOR = (0 0 1); SEC_FRAME = 'J2000'`;
    const kernels = FILES.map((file) => readFileSync(referencePath(`spice/${file}`)));
    const ephemeris = ephemerisOf(...kernels, dynamic("V", 1_500_000, "TWO-VECTOR", keywords));
    const rows = ephemeris.stateTransformation("V", "J2000", { et: 866e6 }).slice(3);
    const miss = Math.hypot(...rows.map(([rate], axis) => rate - expected[axis]));
    expect(miss / Math.hypot(...expected)).toBeLessThan(2e-10);
  });
});
