import { siderealTarget } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import { type Block, block, type HrsSetup } from "../index.ts";

const rest = { target: siderealTarget({ name: "M83", ra: 204, dec: -30 }), priority: 2 };
const optics = { name: "RSS", gratingAngleDeg: 14, filter: "pc03850", exposureTimeS: 60 } as const;

test("each instrument and mode takes only its own fields and names", () => {
  const slit = { ...optics, mode: "longslit", slit: "PL0150N001" } as const;
  expectTypeOf(
    block({ ...rest, instrument: { ...slit, grating: "pg0900" } }),
  ).toEqualTypeOf<Block>();
  expectTypeOf<HrsSetup["blueExposureTimesS"]>().toEqualTypeOf<number[]>();
  // @ts-expect-error: that grating is NIRWALS's
  block({ ...rest, instrument: { ...slit, grating: "ng0950" } });
  // @ts-expect-error: a long slit needs its barcode
  block({ ...rest, instrument: { ...optics, mode: "longslit", grating: "pg0900" } });
  block({
    ...rest,
    // @ts-expect-error: that filter is RSS's
    instrument: { name: "Salticam", exposures: [{ filter: "pi06530", exposureTimeS: 1 }] },
  });
});
