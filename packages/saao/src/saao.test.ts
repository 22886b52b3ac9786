import { siderealTarget } from "@aeon/core";
import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { hasReference, referenceJson, runSamples } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { catalogue, mookodiImages, mookodiSpectrum, requestGroup, saao } from "./index.ts";

const now = new Date("2027-01-01T12:00:00Z");
const { starter, requests } = saao({ env: {} });
const target = siderealTarget({ name: "Example", ra: 84, dec: -40 });
const starters = Object.keys(catalogue.instruments).map((code) => starter(code, {}, { now }));

const groupOf = (configurations, more = {}) =>
  requestGroup({ name: "a", proposal: "P", windows: [{ end: "+3d" }], configurations, ...more });
const found = (group) =>
  requests
    .check(group, { now })
    .issues.map((one) => `${one.severity} ${one.code} ${one.path.at(-1)}`);
const unchecked = (group) => requests.check(group, { now }).unchecked.map(({ code }) => code);

/** One image in r', with changes. */
function image({ elements = {}, exposure = {}, ...settings } = {}) {
  const [built] = mookodiImages({ target, exposures: [{ filter: "r'", exposure_time: 30 }] });
  const [config] = built.instrument_configs;
  const optical_elements = { ...config.optical_elements, ...elements };
  const instrument_configs = [{ ...config, ...exposure, optical_elements }];
  return groupOf([{ ...built, ...settings, instrument_configs }]);
}

describe("the contract", () => {
  const withEmptyList = async (url, init) =>
    /requestgroups\/\?/.test(url) ? Response.json({ results: [] }) : fetch(url, init);
  const tests = [
    ...contractTests({
      create: (options, token) => saao({ ...options, token, fetch: withEmptyList, recoveryMs: 0 }),
      safeCall: (client, options) => client.requests.status(1, options),
      unsafeCall: (client, options) => client.requests.submit(image(), { ...options, now }),
    }),
    ...requestsContractTests({
      create: (options, token) => saao({ ...options, token }).requests,
      starters: starters.slice(0, 2),
      now,
      isSubmission: (call) => call.startsWith("POST /requestgroups/\n"),
    }),
  ];
  for (const { name, run } of tests) test(name, run);
});

test("every instrument's starter passes without a warning, all year", () => {
  for (let month = 0; month < 12; month++) {
    const day = new Date(Date.UTC(2027, month, 1 + 2 * month));
    for (const code of Object.keys(catalogue.instruments)) {
      expect(requests.check(starter(code, {}, { now: day }), { now: day }).issues).toEqual([]);
    }
  }
});

test("the starter takes Sloan's letters, and opens the shutter for a short series", () => {
  const wishes = { filters: ["g", "out"], exposureTimesS: [10, 90], exposureCount: 3 };
  const group = starter("mookodi-img", wishes, { now });
  expect(group.requests[0].configurations[0].instrument_configs).toMatchObject([
    { mode: "1x1HighFastOpen", optical_elements: { filter: "g'", obfilter: "out" } },
    { mode: "1x1HighSlowAuto", optical_elements: { filter: "out", obfilter: "Clear" } },
  ]);
  expect(() => starter("mookodi-spec", wishes)).toThrow("A spectrum takes no filter");
  expect(() => starter("mookodi-img", { snr: 5 })).toThrow("no exposure calculator");
});

const spectrum = { filter: "out", obfilter: "OrdBlck_Fltr", slit: "mk-wide", grism: "in" };
const offset = { extra_params: { offset_ra: 5 } };

test.each([
  ["a Sloan image", {}],
  ["a clear image", { elements: { filter: "out", obfilter: "Clear" } }],
  ["a spectrum under the imager's code", { elements: spectrum }],
  ["a dark with no filter", { type: "DARK", elements: { filter: "out" } }],
  ["a series of 60 s", { exposure: { exposure_time: 60, exposure_count: 2 } }],
  ["long binned images", { exposure: { exposure_time: 90, mode: "2x2HighFastOpen" } }],
  ["two filters", { elements: { obfilter: "Clear" } }, "beam obfilter"],
  ["no filter", { elements: { filter: "out" } }, "beam obfilter"],
  ["a blocked image", { elements: { filter: "out", obfilter: "OrdBlck_Fltr" } }, "beam obfilter"],
  ["a slit without the grism", { elements: { ...spectrum, grism: "out" } }, "beam grism"],
  ["a grism without a slit", { elements: { ...spectrum, slit: "out" } }, "beam slit"],
  ["a filtered spectrum", { elements: { ...spectrum, filter: "g'" } }, "beam filter"],
  ["an unblocked spectrum", { elements: { ...spectrum, obfilter: "out" } }, "beam obfilter"],
  ["a short series", { exposure: { exposure_count: 2 } }, "shutter mode"],
  ["a short repeat", { type: "REPEAT_EXPOSE", repeat_duration: 600 }, "shutter mode"],
  ["a long open one", { exposure: { exposure_time: 60, mode: "1x1HighFastOpen" } }, "shutter mode"],
  ["a dither", { exposure: offset }, "dither extra_params"],
  ["no guiding mode", { guiding_config: {} }, "unknown-default mode"],
])("%s", (_, changes, warning?: string) => {
  expect(found(image(changes))).toEqual(warning ? [`warning ${warning}`] : []);
});

test("Lesedi does not point below 30°, whatever the airmass limit", () => {
  // From 32.4° south, these culminate at 32.6° and 27.6°.
  const at = (dec) =>
    image({ target: { type: "ICRS", name: "a", ra: 84, dec }, constraints: { max_airmass: 5 } });
  expect([found(at(25)), found(at(30))]).toEqual([[], ["error not-visible windows"]]);
});

test("what is not known refuses nothing, and is listed", () => {
  const [request] = image().requests;
  const placed = groupOf(request.configurations, { location: { site: "any" } });
  expect(found(placed)).toEqual([]);
  expect(unchecked(placed)).toContain("location");
  expect(unchecked(placed)).not.toContain("visibility");

  const { configurations } = starter("shoc", {}, { now }).requests[0];
  const classed = groupOf(configurations, { location: { telescope_class: "2m0" } });
  expect(found(classed)).toEqual([]);
  expect(unchecked(classed)).toEqual(
    expect.arrayContaining(["telescope-class", "queue", "limits"]),
  );
});

test.skipIf(!hasReference)("AEONlib's request for a transient passes, and is built alike", () => {
  const theirs = referenceJson("saao/request-mookodi-spectrum-griz.json");
  expect(requests.check(theirs, { now }).valid).toBe(true);
  const images = (["g'", "r'", "i'", "z'"] as const).map((filter) => ({
    filter,
    exposure_time: 60,
  }));
  const [ours] = mookodiSpectrum({ target, exposure_time: 600, images });
  const { type, instrument_type, instrument_configs } = theirs.requests[0].configurations[0];
  expect(ours).toMatchObject({ type, instrument_type, instrument_configs });
});

test("the README and the manual", async () => {
  expect(await runSamples("packages/saao/README.md", {})).toBe("true");
  expect(await runSamples("docs/facilities/saao.md", {})).toBe("true 660");
});

test("an option that is undefined keeps its default", () => {
  const options = { target, exposure_time: 600 };
  const unset = { acquisition_config: undefined, guiding_config: undefined, mode: undefined };
  expect(mookodiSpectrum({ ...options, ...unset })).toEqual(mookodiSpectrum(options));
});

test("a Sloan filter without its prime is told which was meant", () => {
  const { issues } = requests.check(image({ elements: { filter: "g" } }), { now });
  expect(issues[0].suggestion).toContain(`Did you mean "g'"?`);
});

test.each([
  ["mookodi-img", { filter: "out", obfilter: "Clear" }],
  ["sibonise", { filter: "Clear" }],
])("the starter for %s takes Clear", (instrument, optical_elements) => {
  const [{ configurations }] = starter(instrument, { filters: ["clear"] }, { now }).requests;
  expect(configurations[0].instrument_configs).toMatchObject([{ optical_elements }]);
});
