import { orbitalTarget, siderealTarget } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clone, now, spectrum, TARGET } from "../../test/requests.ts";
import { plugin } from "../cli/index.ts";
import { geminiRequest, readRequest } from "../request/body.ts";
import { starterRequest } from "../request/starter.ts";
import { checkRequest, requestFigure } from "./check.ts";

const found = (body) =>
  checkRequest(body, { now }).issues.map(
    ({ severity, code, path }) => `${severity} ${code} ${path.at(-1)}`,
  );
const timed = (...timingWindows) => spectrum({ schedulingConstraints: { timingWindows } });
const placed = (sidereal) => ({
  ...spectrum(),
  target: { ...TARGET, sidereal: { ...TARGET.sidereal, ...sidereal } },
});
const moving = (nonsidereal) => ({
  ...spectrum(),
  target: { ...TARGET, sidereal: undefined, nonsidereal },
});
const slit = (changes) =>
  spectrum({
    observingMode: {
      gmosNorthLongSlit: { ...spectrum().observation.observingMode.gmosNorthLongSlit, ...changes },
    },
  });
const elevated = (elevationRange) => spectrum({ constraintSet: { elevationRange } });
const day = { startUtc: "now", end: { after: { hours: 24 } } };

test.each([
  [{ ...spectrum(), program: "GN-2027A-Q-102" }, "error reference program"],
  [{ ...spectrum(), program: undefined }, "error required program"],
  [spectrum({ observingMode: undefined }), "error required observingMode"],
  [clone({ schedulingConstraints: { timingWindows: [day] } }), "error required tooActivation"],
  [clone({ schedulingConstraints: { tooActivation: "NONE" } }), "error required timingWindows"],
  [
    clone({ schedulingConstraints: { tooActivation: "RAPID", timingWindows: [] } }),
    "warning no-window timingWindows",
  ],
  [slit({ grating: "R831_G5322" }), "error choice grating"],
  [slit({ fpu: undefined }), "error required fpu"],
  [slit({ centralWavelength: { nanometers: 6500 } }), "warning wavelength centralWavelength"],
  [
    slit({ centralWavelength: { nanometers: 650, angstroms: 6500 } }),
    "error one-of centralWavelength",
  ],
  [slit({ exposureTimeMode: undefined }), "warning exposure gmosNorthLongSlit"],
  [
    slit({
      exposureTimeMode: { timeAndCount: { time: { hours: 1 }, count: 9, at: { nanometers: 650 } } },
    }),
    "error too-long target",
  ],
  [slit({ explicitYbin: "TWO" }), "error unknown-key explicitYbin"],
  [elevated({ airMass: { min: 2, max: 1.5 } }), "error range elevationRange"],
  [elevated({ airMass: { max: 3.5 } }), "error range max"],
  [elevated({ hourAngle: { minHours: -5, maxHours: -4 } }), "error not-visible target"],
  [placed({ ra: { hms: "10.5" } }), "error angle ra"],
  [placed({ epoch: "J1950.000" }), "error invalid epoch"],
  [placed({ parallax: { milliarcseconds: -1 } }), "error range milliarcseconds"],
  [placed({ dec: -60 }), "error not-visible target"],
  [placed({ ra: 280 }), "error not-visible target"],
  [moving({ keyType: "ASTEROID_OLD", des: "Eros" }), "error designation des"],
  [moving({ des: "2024 YR4" }), "error one-of nonsidereal"],
  [moving(undefined), "error one-of target"],
  [timed({ startUtc: "+2d", end: { atUtc: "+1d" } }), "error window-order end"],
  [
    timed({ startUtc: "2026-01-01", end: { after: { hours: 1 } } }),
    "error window-past timingWindows",
  ],
  [timed(day, { ...day, inclusion: "EXCLUDE" }), "error window-past timingWindows"],
  [
    timed({ startUtc: "now", end: { after: { hours: 2 }, repeat: { period: { minutes: 120 } } } }),
    "error repeat end",
  ],
])("request %# has one finding", (body, finding) => {
  expect(found(body)).toEqual([finding]);
});

test("a clone may change a part of its template's mode, and a choice is open to GPP's verdict", () => {
  expect(found(clone({ observingMode: { gmosNorthLongSlit: { filter: null } } }))).toEqual([]);
  expect(checkRequest(spectrum({ priority: "TOP" }), { now }).issues[0].provisional).toBe(true);
});

test("a window that repeats is followed from the present", () => {
  const end = { after: { hours: 2 }, repeat: { period: { hours: 24 } } };
  const body = timed({ startUtc: "2020-01-01T05:30:00Z", end });
  const [first] = checkRequest(body, { now }).requests[0].windows;
  expect(first).toEqual({
    site: "gn",
    start: new Date("2027-01-01T05:30Z"),
    end: new Date("2027-01-01T07:30Z"),
  });
  expect(requestFigure(spectrum(), { now })).toBeDefined();
});

test.each([
  10.5,
  "00:42:00",
  { hours: 0.7 },
  { hms: "00:42:00" },
  { degrees: "10.5" },
  { microseconds: 2520e6 },
])("%j is a right ascension of 10.5°", (ra) => {
  expect(readRequest(placed({ ra }), now).targets[0].raDeg).toBeCloseTo(10.5, 10);
});

test("a core target goes in with its motion and magnitudes, and comes out the same", () => {
  const own = {
    name: "A",
    ra: 1,
    dec: 2,
    pmRaMasYr: 3,
    pmDecMasYr: -4,
    parallaxMas: 5,
    epochYear: 2016,
  };
  const magnitudes = [
    { band: "g", value: 17 },
    { band: "G", value: 16 },
    { band: "orange", value: 1 },
  ];
  const request = geminiRequest({ ...clone(), target: siderealTarget({ ...own, magnitudes }) });
  expect(request.target.sourceProfile.point.bandNormalized.brightnesses).toEqual([
    { band: "SLOAN_G", value: 17, units: "AB_MAGNITUDE" },
    { band: "GAIA", value: 16, units: "VEGA_MAGNITUDE" },
  ]);
  expect(request.target.sidereal).toMatchObject({
    epoch: "J2016.000",
    properMotion: { dec: { milliarcsecondsPerYear: -4 } },
  });
  expect(readRequest(request, now).targets).toEqual([siderealTarget(own)]);
  expect(found({ ...clone(), target: siderealTarget(own) })).toEqual([
    "error brightness sourceProfile",
  ]);
});

test("orbital elements are refused, with the way out", () => {
  const angles = { inclinationDeg: 1, ascendingNodeDeg: 1, argPerihelionDeg: 1, meanAnomalyDeg: 1 };
  const target = orbitalTarget({
    name: "Eros",
    epochMjdTt: 6e4,
    eccentricity: 0.2,
    semiMajorAxisAu: 1.5,
    ...angles,
  });
  expect(found({ ...clone(), target })).toEqual(["error moving-target target"]);
});

test("a starter takes filters by their usual names", () => {
  const { observation } = starterRequest("gmos-south", { filters: ["u", "z", "Z", "Ha", "CaT"] });
  expect(observation.observingMode.gmosSouthImaging.filters.map(({ filter }) => filter)).toEqual([
    "U_PRIME",
    "Z_PRIME",
    "Z",
    "HA",
    "CA_T",
  ]);
  expect(() => starterRequest("gmos-north", { filters: ["u"] })).toThrow('no filter "u"');
  expect(() => starterRequest("gmos-north", { snr: 50 })).toThrow("needs a magnitude");
});

test("a starter asks for its signal to noise within each filter, at the magnitude given", () => {
  const wishes = { filters: ["OIII", "Y"], snr: 50, magnitudes: [{ band: "Y", value: 17 }] };
  const { target, observation } = starterRequest("gmos-south", wishes);
  const { filters } = observation.observingMode.gmosSouthImaging;
  expect(filters.map((one) => one.exposureTimeMode.signalToNoise.at.nanometers)).toEqual([
    499, 1010,
  ]);
  expect(target.sourceProfile.point.bandNormalized.brightnesses).toMatchObject(wishes.magnitudes);
});

test("init says when it has made up a magnitude", () => {
  const warnings = [];
  const context = { env: {}, warn: (message) => warnings.push(message) };
  for (const band of ["V", "W1"]) {
    plugin.requestFiles.gemini.starter(
      "gmos-south",
      context,
      {},
      { magnitudes: [{ band, value: 9 }] },
    );
  }
  expect(warnings).toEqual([expect.stringContaining("r = 18")]);
});

test.each([1, 4])("a starter without a target has a window, and passes in month %i", (month) => {
  const request = starterRequest("gmos-north");
  expect(request.observation.schedulingConstraints.timingWindows).toHaveLength(1);
  expect(checkRequest(request, { now: new Date(Date.UTC(2027, month)) }).issues).toEqual([]);
});

test("no windows make the check throw", () => {
  const span = fc.record({ seconds: fc.double({ min: 1e-9, max: 1e16 }) });
  const time = fc.constantFrom("now", "+3d", "0001-01-01", "9999-12-31", "x");
  const repeat = fc.record({ period: span, times: fc.integer() }, { requiredKeys: ["period"] });
  const end = fc.record({ atUtc: time, after: span, repeat }, { requiredKeys: [] });
  const window = fc.record({
    inclusion: fc.constantFrom("INCLUDE", "EXCLUDE"),
    startUtc: time,
    end,
  });
  const holds = (windows) => typeof checkRequest(timed(...windows), { now }).valid === "boolean";
  fc.assert(fc.property(fc.array(window, { maxLength: 2 }), holds), { seed: 1, numRuns: 150 });
});
