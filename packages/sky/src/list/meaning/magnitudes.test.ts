import fc from "fast-check";
import { expect, test } from "vitest";
import { labelled } from "./labels.ts";
import { magnitudeReader } from "./magnitudes.ts";

function read(labels: string[], cells = labels.map(() => "12.5")): string {
  const found = magnitudeReader(labelled(labels.map((label) => ({ label }))))(cells);
  return found?.magnitudes.map(({ band, value }) => `${band}=${value}`).join() ?? "";
}

test.each([
  ["Vmag,gmag,Gmag,Rmag", "V g G R"],
  ["sy_vmag,sy_gaiamag,TESS Mag", "V G T"],
  ["mag_r,FLUX_V,V (mag),i mag", "r V V i"],
  ["phot_g_mean_mag,phot_bp_mean_mag", "G"],
  ["B,V,z", "B V"],
  ["g,r,z", "g r z"],
  ["z,B,i,e_Vmag,mag_err,host_mag,abs_mag,M_V,maglim", ""],
])("%s", (labels, bands) => {
  expect(read(labels.split(",")).replaceAll("=12.5", "").replaceAll(",", " ")).toBe(bands);
});

test("takes the band from its own column, and passes over limits and stand-ins", () => {
  expect(read(["mag", "filter"], ["18,2", "r"])).toBe("r=18.2");
  expect(read(["Discovery Mag/Flux", "Discovery Filter"], ["19", "r-ZTF"])).toBe("r-ZTF=19");
  expect(read(["Bmag", "Vmag", "Rmag", "Imag"], [">19", "99", "-999", ""])).toBe("");
});

test("any label and cell give a plausible magnitude or none", () => {
  const label = fc.oneof(fc.string(), fc.constant("Vmag"));
  const cell = fc.oneof(fc.string(), fc.double().map(String));
  const isPlausible = (one: string, text: string): boolean =>
    Math.abs(Number(read([one], [text]).split("=")[1] ?? 0)) <= 35;
  fc.assert(fc.property(label, cell, isPlausible), { seed: 1 });
});
