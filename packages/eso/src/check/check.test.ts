import { formatIssue } from "@aeon/core";
import { hasReference, referenceJson } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { Phase2 } from "../../test/phase2.ts";
import { EPHEMERIS, FULL, now, OPTIONS, PLAIN } from "../../test/requests.ts";
import { ACQUISITION, SCIENCE } from "../../test/signatures.ts";
import { eso, packageTypes, starterRequest } from "../index.ts";
import { readPackage, readVersions } from "../reply/instrument-package.ts";

const fors2 = await eso({
  ...OPTIONS,
  password: undefined,
  fetch: new Phase2().fetch,
}).fetchPackage("fors2");
const check = (change, packages = [fors2]) =>
  eso({ packages }).requests.check({ ...PLAIN, ...change }, { now });
const found = (...given) =>
  check(...given).issues.map((issue) => `${issue.severity} ${formatIssue(issue)}`);
const science = (parameters) => ({
  templates: [{ templateName: SCIENCE, parameters: { "DET.WIN1.UIT1": 1, ...parameters } }],
});
const windows = (key, ...pairs) => ({
  [`${key}TimeConstraints`]: pairs.map(([from, to]) => ({ from, to })),
});
const target = (change) => ({ target: { ...PLAIN.target, ...change } });
const undated = windows("absolute");

test.each([
  [FULL],
  [{ constraints: { seeing: undefined }, ...science({ "SEQ.NEXPO": undefined }) }],
  [science({ "SEQ.OFFSETS": "0 5 -5", "SEQ.NEXPO": "3" })],
  [{ templates: [{ templateName: ACQUISITION, parameters: { "TEL.GS1.ALPHA": "0." } }] }],
  [windows("sidereal", ["23:00", "06:00"])],
  [{ target: { name: "21P" }, ephemeris: EPHEMERIS }],
])("sound request %# has no issue", (change) => expect(found(change)).toEqual([]));

test.each([
  [science({ "SEQ.NEXP": 2 }), /^error .*Did you mean "SEQ.NEXPO"/],
  [science({ "SEQ.NEXPO": 1.5 }), /^error .*whole number/],
  [science({ "DET.WIN1.UIT1": 4000 }), /^error .*from 0.25 to 3600/],
  [science({ "INS.FILT1.NAME": "R_SPECAL" }), /^error .*Did you mean "R_SPECIAL"/],
  [{ templates: [{ templateName: SCIENCE }] }, /^warning .*not set.*UIT1/],
  [{ templates: [{ templateName: "FORS2_img_aqc" }] }, /^error .*Did you mean "FORS2_img_acq"/],
  [{ templates: PLAIN.templates.toReversed() }, /^error .*comes first/],
  [{ constraints: { airmas: 2 } }, /^error .*Did you mean "airmass"/],
  [{ constraints: { skyTransparency: "clear" } }, /^error .*Did you mean "Clear"/],
  [{ name: "SN/2026" }, /^error .*cannot hold "\/"/],
  [{ target: { name: "SN", ra: 1 } }, /^error target.dec/],
  [target({ properMotionRa: 250 }), /^error .*write 0.25/],
  [target({ dec: 70 }), /^error .*cannot be observed/],
  [{ ...target({ dec: 45 }), ...undated }, /^error .*no better than airmass 2.87/],
  [{ ...windows("sidereal", ["16:00", "18:00"]), ...undated }, /^error .*never rises.*sidereal/],
  [windows("sidereal", ["10:00", "11:00"]), /^error .*cannot be observed/],
  [windows("sidereal", ["03:00", "05:00"], ["05:00", "06:00"]), /^error .*overlaps/],
  [windows("sidereal", ["24:00", "00:00"]), /^error .*no length/],
  [target({ properMotionDec: -4.1 }), /^warning .*write -0.0041\./],
  [target({ differentialRa: 36 }), /^warning .*write 0.01\./],
  [target({ epoch: 57388 }), /^error target.epoch/],
  [windows("absolute", ["now", "+2d"], ["+1d", "+3d"]), /^error .*overlaps/],
  [windows("absolute", ["2026-01-01", "2026-01-02"]), /^error .*has passed/],
  [{ findingCharts: [{ name: "a.jpg", jpeg: btoa("\x89PNG") }] }, /^error .*not a JPEG/],
  [{ ephemeris: EPHEMERIS.replace("05 00 00.3", "25 00 00.3") }, /^error .*Line 4/],
  [{ ephemeris: EPHEMERIS.replaceAll("2027-01", "2027-03") }, /^error .*outside every window/],
  [{ ephemeris: EPHEMERIS.replace("00 03.6", "01 03.6") }, /^warning .*30″ at most/],
])("mistake %# is found, once", (change, words) => {
  expect(found(change)).toEqual([expect.stringMatching(words)]);
});

test("without a package its rules are unchecked, and the rest apply", () => {
  const { valid, unchecked } = check(science({ "SEQ.NEXP": 2 }), []);
  expect([valid, unchecked[0].code]).toEqual([true, "instrument-package"]);
  expect(found({ constraints: { fli: 2, seing: 1 } }, [])).toHaveLength(2);
});

test("the starter passes in every month", () => {
  for (let month = 0; month < 12; month++) {
    const options = { now: new Date(Date.UTC(2027, month)), strict: true };
    expect(eso().requests.check(starterRequest("fors2"), options).issues).toEqual([]);
  }
});

test("a starter has a science template for each filter, where the keywords are known", () => {
  const wishes = { filters: ["V", "R_SPECIAL"], exposureTimesS: [60], exposureCount: 2 };
  const { templates } = starterRequest("fors2", { ...wishes, packages: [fors2] });
  expect(templates.slice(1).map(({ parameters }) => parameters)).toEqual(
    wishes.filters.map((name) => ({ "INS.FILT1.NAME": name, "DET.WIN1.UIT1": 60, "SEQ.NEXPO": 2 })),
  );
  expect(() => starterRequest("espresso", wishes)).toThrow("where ESPRESSO takes a filter");
});

test("a version keeps the spelling of its list", () => {
  expect(readVersions([116.1, 99.02], "[116.10, 99.02]")).toEqual(["99.02", "116.10"]);
});

test("the types of a package are exact", () => {
  expect(packageTypes(fors2)).toContain('"INS.FILT1.NAME"?: "V" | "R_SPECIAL";');
  expect(packageTypes(fors2)).toContain('"SEQ.OFFSETS"?: readonly (number)[];');
});

test.skipIf(!hasReference)("the real constraints of the VLTI are applied", () => {
  const constraints = referenceJson("eso/instrument-constraints-vlti.json");
  const packages = [
    readPackage({ instrument: "PIONIER", ipVersion: "1", constraints, templates: [] }),
  ];
  const judge = (given) =>
    found({ instrument: "PIONIER", duplicateOf: 1, templates: [], constraints: given }, packages);
  expect(judge({ airmass: 2, atm: "50%  (Seeing < 1.0  arcsec, t0 > 3.2 ms)" })).toEqual([]);
  expect(
    judge({ seeing: 1, waterVapour: 31, atm: "50% (Seeing < 1.0 arcsec, t0 > 3.2 ms)" }),
  ).toHaveLength(3);
});

test.skipIf(!hasReference)("the real FORS2 OB's own fields pass", () => {
  const { name, target: own, constraints, obsDescription } = referenceJson("eso/ob-fors2.json");
  expect(found({ name, target: own, constraints, obsDescription }, [])).toEqual([]);
});
