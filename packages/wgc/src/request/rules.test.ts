import { formatIssue, formatPath } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DISTANCE_SEARCH, PHASE_REQUEST } from "../../test/server.ts";
import { FINDERS } from "./finders.ts";
import { readRequest } from "./index.ts";
import { SERIES } from "./series.ts";
import { seriesTimes } from "./times.ts";

const as = (calculationType, more = {}) => ({ ...PHASE_REQUEST, calculationType, ...more });
const state = (more) => as("STATE_VECTOR", more);
const sampled = (more) =>
  state({ times: undefined, intervals: DISTANCE_SEARCH.intervals, ...more });
const finder = (more) => ({ ...DISTANCE_SEARCH, ...more });
const lit = (more) => as("ILLUMINATION_ANGLES", { targetFrame: "F", ...more });
const ray = (more) => as("SURFACE_INTERCEPT_POINT", { targetFrame: "F", ...more });
const inFrame = (more) =>
  ray({ directionVectorType: "VECTOR_IN_REFERENCE_FRAME", directionFrame: "J2000", ...more });
const bare = (type, more) => ({
  calculationType: type,
  kernels: 1,
  times: ["2030-01-01"],
  ...more,
});
const frames = (more) => bare("FRAME_TRANSFORMATION", { frame1: "A", frame2: "B", ...more });
const site = {
  centerBody: "EARTH",
  referenceFrame: "IAU_EARTH",
  coordinateRepresentation: "PLANETODETIC",
  longitude: 1,
  latitude: 2,
  altitude: 0,
};
const fromSite = (more) =>
  state({ observer: undefined, observerType: "FIXED_POINT", observerLocation: site, ...more });
const clock = { timeSystem: "SPACECRAFT_CLOCK", sclkId: -82 };
const clockIntervals = [{ startTime: "1/1.0", endTime: "1/2.0" }];

test.each([
  [state({ times: undefined }), "required times"],
  [state({ intervals: DISTANCE_SEARCH.intervals }), "exclusive intervals"],
  [state({ times: Array(100_001).fill({}) }), "length times"],
  [state({ kernels: undefined }), "required kernels"],
  [state({ kernels: [{ type: "KERNEL" }] }), "required kernels[0].path"],
  [state({ kernels: [1, 1.5] }), "invalid kernels[1]"],
  [state({ calculationType: "toString" }), "choice calculationType"],
  [state({ timeSystem: "GPS", timeFormat: "JULIAN" }), "choice timeFormat"],
  [state({ timeSystem: "SPACECRAFT_CLOCK", times: ["1/2.3"] }), "required sclkId"],
  [state({ ...clock, times: [17.04] }), "time times[0]"],
  [state({ times: ["2030-01-01", "2030-02-30"] }), "time times[1]"],
  [state({ times: [2_451_545] }), "time times[0]"],
  [state({ timeSystem: "TDB", times: [new Date()] }), "time times[0]"],
  [state({ timeFormat: "JULIAN" }), "time times[0]"],
  [state({ timeStepUnits: "WEEKS" }), "unused timeStepUnits"],
  [state({ timeStep: 1 }), "unused timeStep"],
  [sampled({ timeStepUnits: "DAYS" }), "required timeStep"],
  [sampled({ timeStep: 1.5, timeStepUnits: "SAMPLES" }), "type timeStep"],
  [sampled({ timeStep: 1, timeStepUnits: "SCLK_TICKS" }), "choice timeStepUnits"],
  [
    sampled({ timeStep: 1, timeStepUnits: "DAYS", samplingTimeSystem: "SPACECRAFT_CLOCK" }),
    "choice samplingTimeSystem",
  ],
  [
    sampled({
      ...clock,
      intervals: clockIntervals,
      timeStep: "10.0",
      timeStepUnits: "SCLK_DURATION_STRING",
    }),
    "",
  ],
  [fromSite({ frameType: "TOPOCENTRIC_AT_POINT", stateRepresentation: "AZ_EL" }), ""],
  [fromSite({ stateRepresentation: "PLANETODETIC" }), "choice stateRepresentation"],
  [
    fromSite({ observerLocation: { ...site, referenceFrame: "J2000" } }),
    "inertial-frame observerLocation.referenceFrame",
  ],
  [fromSite({ observerLocation: { ...site, latitude: 91 } }), "range observerLocation.latitude"],
  [
    fromSite({
      observerType: "CONSTANT_VELOCITY_POINT",
      observerLocation: { ...site, dxdt: 0, dydt: 0, dzdt: 0 },
    }),
    "required observerLocation.epoch",
  ],
  [
    fromSite({ target: undefined, targetType: "FIXED_POINT", targetLocation: site }),
    "choice observerType, required observer, unused observerLocation",
  ],
  [state({ frameType: "TOPOCENTRIC_AT_POINT" }), "choice frameType"],
  [as("PHASE_ANGLE", { aberrationCorrection: "XLT" }), "choice aberrationCorrection"],
  [as("ANGULAR_SIZE", { computationMethod: "LIMB_EXTENTS" }), "required targetFrame"],
  [frames({ aberrationCorrection: "CN" }), "required timeLocation"],
  [frames({ axis2: "X" }), "euler-axes axis2"],
  [
    frames({
      angularVelocityRepresentation: "EULER_ANGLE_DERIVATIVES",
      angularVelocityUnits: "unitless",
    }),
    "choice angularVelocityUnits",
  ],
  [
    lit({ coordinateRepresentation: "RECTANGULAR", x: 1, y: 2, z: 3 }),
    "choice coordinateRepresentation, unused x, unused y, unused z",
  ],
  [lit({ offSurfaceFlag: true, longitude: 0, latitude: 0 }), "required radius"],
  [
    lit({ shape1: "DSK", offSurfaceFlag: true, longitude: 0, latitude: 0 }),
    "choice offSurfaceFlag",
  ],
  [inFrame({}), "required directionVectorX"],
  [inFrame({ directionVectorRA: 1 }), "required directionVectorDec"],
  [
    inFrame({ directionVectorX: 0, directionVectorY: 0, directionVectorZ: 0 }),
    "zero-vector directionVectorX",
  ],
  [
    ray({
      directionVectorType: "DIRECTION_TO_OBJECT",
      directionObject: 10,
      antiVectorFlag: true,
      aberrationCorrection: "CN+S",
    }),
    "anti-vector-stellar aberrationCorrection",
  ],
  [
    ray({
      calculationType: "TANGENT_POINT",
      directionVectorType: "INSTRUMENT_BORESIGHT",
      directionInstrument: 1,
      aberrationCorrection: "CN",
    }),
    "required correctionLocus",
  ],
  [
    bare("OSCULATING_ELEMENTS", { orbitingBody: 1, centerBody: 10, gmType: "CUSTOM" }),
    "required gmValue",
  ],
  [bare("TIME_CONVERSION", { outputTimeSystem: "SPACECRAFT_CLOCK" }), "required outputSclkId"],
  [finder({ timeStepUnits: "SAMPLES" }), "choice timeStepUnits"],
  [
    finder({ intervals: [{ startTime: "2030-2-1", endTime: "2030-01-31" }] }),
    "interval-order intervals[0]",
  ],
  [
    finder({ intervalFiltering: "FILTER_INTERVALS", intervalFilteringThreshold: 1 }),
    "required intervalFilteringThresholdUnits",
  ],
  [
    finder({ condition: { relationalCondition: "RANGE", referenceValue: 1 } }),
    "required condition.upperLimit",
  ],
  [
    finder({
      calculationType: "GF_COORDINATE_SEARCH",
      condition: { coordinateSystem: "RA/DEC", coordinate: "X", relationalCondition: "LOCMAX" },
    }),
    "choice condition.coordinate",
  ],
])("%#: finds just what is wrong", (request, expected) => {
  const found = readRequest(request).issues.map(({ code, path }) => `${code} ${formatPath(path)}`);
  expect(found.join(", ")).toBe(expected);
});

test("tells of every problem at once, with its reason and the way out", () => {
  const request = state({
    timeSystem: "SPACECRAFT_CLOCK",
    times: ["1/2"],
    observer: "",
    stateRepresentation: "RA/DEC",
    refrenceFrame: "J2000",
  });
  expect(readRequest(request).issues.map(formatIssue)).toEqual([
    "sclkId: sclkId is missing, and is needed when timeSystem is SPACECRAFT_CLOCK.",
    expect.stringContaining("observer is missing"),
    expect.stringContaining('Did you mean "RA_DEC"?'),
    'refrenceFrame: Unknown key "refrenceFrame". Did you mean "referenceFrame"?',
  ]);
});

const ranged = (coordinateSystem, coordinate, referenceValue, upperLimit) =>
  finder({
    calculationType: "GF_COORDINATE_SEARCH",
    condition: {
      coordinateSystem,
      coordinate,
      relationalCondition: "RANGE",
      referenceValue,
      upperLimit,
    },
  });

test.each([
  [as("PHASE_ANGLE", { targetFrame: "IAU_MOON" }), "warning unused"],
  [finder({ target1: "MOON", times: ["2030-01-01"] }), "warning unused, warning unused"],
  [state({ comment: "for the poster" }), "warning unknown-key"],
  [state({ referenceFrame: "J2000", refrenceFrame: "B1950" }), "warning unknown-key"],
  [state({ intervals: [] }), "warning unused"],
  [state({ referenceFrame: 10016, kernels: [{ type: "KERNEL_SET", id: 5, caption: "C" }] }), ""],
  [finder({ intervals: [{ start: "now", end: "+1d", site: "lsc" }] }), "warning unused"],
  [
    finder({
      intervalFiltering: "FILTER_INTERVALS",
      intervalFilteringThreshold: -1,
      intervalFilteringThresholdUnits: "DAYS",
    }),
    "warning negative",
  ],
  // Each of these would be dropped, and a default would take its place.
  [state({ aberration_correction: "LT" }), "error unknown-key"],
  [state({ abcorr: "LT" }), "error unknown-key"],
  [state({ coordinateRepresentation: "RA_DEC" }), "error unknown-key"],
  [state({ coordinateRepresentation: "RECTANGULAR" }), "warning unused"],
  [state({ targetFrame: "IAU_MOON" }), "error unknown-key"],
  [
    finder({ condition: { relationalCondition: "ABSMIN" }, adjustmentValue: 9 }),
    "error unknown-key",
  ],
  // As NAIF's server answered.
  [ranged("LATITUDINAL", "LONGITUDE", -180, 180), ""],
  [ranged("LATITUDINAL", "LONGITUDE", 350, 10), ""],
  [ranged("LATITUDINAL", "LONGITUDE", 10, 10), ""],
  [ranged("LATITUDINAL", "LONGITUDE", 180, -180), "warning full-circle"],
  [ranged("LATITUDINAL", "LONGITUDE", 10, 370), "warning full-circle"],
  [ranged("RA/DEC", "RIGHT ASCENSION", 0, 360), "warning full-circle"],
  [ranged("RA/DEC", "RANGE", 0, 360), ""],
])("%#: refuses only what would not be carried out as written", (request, expected) => {
  const found = readRequest(request).issues.map(({ severity, code }) => `${severity} ${code}`);
  expect(found.join(", ")).toBe(expected);
});

test("strict refuses on a warning, and allowUnknown lets a slip pass as it is", () => {
  expect(readRequest(state({ timeStep: 1 }), { strict: true }).body).toBeUndefined();
  const options = { strict: true, allowUnknown: true };
  expect(readRequest(state({ abcorr: "LT" }), options).body.abcorr).toBe("LT");
});

test("takes a choice or a flag in any case", () => {
  const request = state({
    stateRepresentation: "az_el ",
    azccwFlag: "True",
    frameType: "spice_frame",
  });
  expect(readRequest(request).body).toMatchObject({
    stateRepresentation: "AZ_EL",
    azccwFlag: true,
    frameType: "SPICE_FRAME",
  });
});

test("fills in what the server has no default for", () => {
  expect(readRequest(state({ kernels: "5" })).body).toEqual({
    ...state({ kernels: [{ type: "KERNEL_SET", id: 5 }] }),
    timeSystem: "UTC",
    timeFormat: "CALENDAR",
    referenceFrame: "J2000",
    aberrationCorrection: "NONE",
    stateRepresentation: "RECTANGULAR",
  });
});

test.each([
  ["2012 OCT 19 08:24", "2012 OCT 19 08:24"],
  ["2016-12-31T23:59:60.5", "2016-12-31T23:59:60.5"],
  ["2012-10-19T08:24:00.123456Z", "2012-10-19T08:24:00.123456"],
  ["2012-10-19T01:24:07.123456+02:00", "2012-10-18T23:24:07.123456"],
  ["+1d", "2030-01-02T00:00:00.000"],
  [{ jd: 2_451_545 }, "2000-01-01T12:00:00.000"],
])("sends the time %j as %s", (time, sent) => {
  const { body } = readRequest(state({ times: [time] }), { now: new Date("2030-01-01Z") });
  expect(body.times).toEqual([sent]);
});

test("any values give a verdict, and what passes reads the same a second time", () => {
  const parts = { ...SERIES, ...FINDERS };
  const keys = [seriesTimes, ...Object.values(parts)].flatMap(({ fields }) =>
    fields.map(([key]) => key),
  );
  const value = fc.oneof(
    fc.anything({ withDate: true }),
    fc.constantFrom("X", "TDB", "DSK", 1, true),
  );
  const changes = fc.dictionary(fc.constantFrom(...keys, "kernels"), value, { maxKeys: 2 });
  const base = fc.constantFrom(
    state(),
    sampled({ timeStep: 1, timeStepUnits: "DAYS" }),
    fromSite(),
    finder(),
  );
  fc.assert(
    fc.property(base, changes, (request, changed) => {
      const { body, issues } = readRequest({ ...request, ...changed });
      if (body) expect(readRequest(body).body).toEqual(body);
      else expect(issues).not.toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
