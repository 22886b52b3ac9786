import type { BuilderExamples } from "@aeon/ocs";

/** What the reference shows of LCO's builders. The tests run them from the generated file. */
export const lcoExamples: BuilderExamples = {
  observe: `import { siderealTarget } from "@aeon/core";
import { observe } from "@aeon/lco";

const target = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
const images = observe("1M0-SCICAM-SINISTRO", {
  target,
  exposures: [{ filter: "rp", exposure_time: 30, exposure_count: 3 }],
  constraints: { max_airmass: 2 },
});
const spectrum = observe("2M0-FLOYDS-SCICAM", {
  target,
  exposures: [{ slit: "slit_2.0as", exposure_time: 600 }],
  arc: { exposure_time: 80 },
});
// MuSCAT exposes in four bands at once, and takes a time for each.
const times = { exposure_time_g: 60, exposure_time_r: 30, exposure_time_i: 30, exposure_time_z: 60 };
const colours = observe("2M0-SCICAM-MUSCAT", {
  target,
  exposures: [{ exposure_time: 60, extra_params: times }],
});
console.log(images.length, spectrum.length, colours.length); // 1 3 1`,

  requestGroup: `import { siderealTarget } from "@aeon/core";
import { lco, observe, requestGroup } from "@aeon/lco";

const group = requestGroup({
  name: "M42 in r",
  proposal: "LCO2026B-001",
  windows: [{ start: "now", end: "+7d" }],
  configurations: observe("1M0-SCICAM-SINISTRO", {
    target: siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" }),
    exposures: [{ filter: "rp", exposure_time: 30 }],
  }),
});
console.log(lco().requests.check(group).issues);`,
};
