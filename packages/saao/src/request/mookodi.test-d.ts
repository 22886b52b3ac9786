import { siderealTarget } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import { type Configuration, observe } from "../facts/instruments.generated.ts";
import { mookodiImages, mookodiSpectrum } from "./mookodi.ts";

const target = siderealTarget({ name: "a", ra: 84, dec: -40 });
const binned = { exposure_time: 5, mode: "2x2HighFastOpen" } as const;

test("each builder takes only what its instrument has", () => {
  const images = mookodiImages({ target, exposures: [{ filter: "Clear", ...binned }] });
  expectTypeOf(images).toEqualTypeOf<Configuration<"1M0A_MOOKODI-IMG">[]>();
  // @ts-expect-error LCO's name for the filter
  mookodiImages({ target, exposures: [{ filter: "rp", exposure_time: 5 }] });
  // @ts-expect-error Spectra are not binned
  mookodiSpectrum({ target, ...binned });
  // @ts-expect-error PRIME has no filter to choose
  observe("1M8A_PRIME-IMG", { target, exposures: [{ exposure_time: 5, filter: "J" }] });
});
