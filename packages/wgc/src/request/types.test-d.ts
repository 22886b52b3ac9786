import type { StateQuery, StatesCapability, TimeWindow } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import { type CalculationRequest, type WgcTime, wgc } from "../index.ts";

const { run, findWindows, states } = wgc();
const at = { kernels: "cassini", times: ["2012-10-19T08:24:00"] };
const intervals = [{ startTime: "2012-10-19", endTime: "2012-10-20" }];
const over = { kernels: 5, intervals, timeStep: 1, timeStepUnits: "HOURS" } as const;
const pair = { target: "ENCELADUS", observer: "CASSINI" };
const state = { calculationType: "STATE_VECTOR", ...pair } as const;
const site = { centerBody: "EARTH", referenceFrame: "IAU_EARTH", longitude: 1, latitude: 2 };

test("states takes the query that every facility takes", () => {
  expectTypeOf(states).toExtend<StatesCapability>();
  expectTypeOf(states.get).parameter(0).toEqualTypeOf<StateQuery<string | number>>();
});

test("a calculation has its own parameters and no others", () => {
  run({ ...state, ...at });
  // @ts-expect-error: no such calculation
  run({ calculationType: "STATE", ...pair, ...at });
  // @ts-expect-error: the observer is missing
  run({ calculationType: "STATE_VECTOR", target: "MOON", ...at });
  // @ts-expect-error: a misspelt key
  run({ ...state, ...at, referenceFram: "J2000" });
  // @ts-expect-error: this belongs to PHASE_ANGLE
  run({ ...state, ...at, illuminator: "SUN" });
  // @ts-expect-error: the same holds for a request that is built apart
  ({ ...state, ...at, illuminator: "SUN" }) satisfies CalculationRequest<"STATE_VECTOR">;
});

test("times or intervals, with a step that fits", () => {
  run({ ...state, ...over });
  run({ ...state, ...over, intervals: [] as TimeWindow[], timeStepUnits: "SAMPLES" });
  // @ts-expect-error: not both
  run({ ...state, ...over, times: at.times });
  // @ts-expect-error: not neither
  run({ ...state, kernels: 5 });
  // @ts-expect-error: intervals need a step
  run({ ...state, kernels: 5, intervals });
  // @ts-expect-error: ticks need a spacecraft clock
  run({ ...state, ...over, timeStepUnits: "SCLK_TICKS" });
  run({
    ...state,
    ...over,
    timeStepUnits: "SCLK_TICKS",
    timeSystem: "SPACECRAFT_CLOCK",
    sclkId: -82,
  });
});

test("a time system has its own formats", () => {
  run({ ...state, ...at, timeSystem: "GPS", timeFormat: "WEEK_TOW" });
  // @ts-expect-error: GPS has no Julian dates
  run({ ...state, ...at, timeSystem: "GPS", timeFormat: "JULIAN" });
  // @ts-expect-error: the default is UTC
  run({ ...state, ...at, timeFormat: "WEEK_TOW" });
  // @ts-expect-error: which clock?
  run({ ...state, ...at, timeSystem: "SPACECRAFT_CLOCK" });
  // @ts-expect-error: CUSTOM needs its picture
  run({ calculationType: "TIME_CONVERSION", ...at, outputTimeFormat: "CUSTOM" });
});

test("each calculation has its own corrections", () => {
  type Corrections<Request extends { aberrationCorrection?: unknown }> = NonNullable<
    Request["aberrationCorrection"]
  >;
  expectTypeOf<Corrections<CalculationRequest<"PHASE_ANGLE">>>().toEqualTypeOf<
    "NONE" | "LT" | "LT+S" | "CN" | "CN+S"
  >();
  expectTypeOf<Corrections<CalculationRequest<"GF_RAY_IN_FOV_SEARCH">>>().toEqualTypeOf<
    "NONE" | "S" | "XS"
  >();
  expectTypeOf<Corrections<CalculationRequest<"FRAME_TRANSFORMATION">>>().toEqualTypeOf<
    "NONE" | "LT" | "CN" | "XLT" | "XCN"
  >();
});

test("a location has the coordinates of its representation", () => {
  const from = {
    calculationType: "STATE_VECTOR",
    ...at,
    target: "MOON",
    observerType: "FIXED_POINT",
  } as const;
  const observerLocation = {
    ...site,
    coordinateRepresentation: "PLANETODETIC",
    altitude: 0,
  } as const;
  run({
    ...from,
    observerLocation,
    frameType: "TOPOCENTRIC_AT_POINT",
    stateRepresentation: "AZ_EL",
  });
  // @ts-expect-error: LATITUDINAL needs a radius
  run({ ...from, observerLocation: { ...site, coordinateRepresentation: "LATITUDINAL" } });
  // @ts-expect-error: a point has no spheroid
  run({ ...from, observerLocation, stateRepresentation: "PLANETOGRAPHIC" });
  // @ts-expect-error: a moving point needs a velocity and an epoch
  run({ ...from, observerLocation, observerType: "CONSTANT_VELOCITY_POINT" });
  // @ts-expect-error: not two points
  run({ ...from, observerLocation, targetType: "FIXED_POINT", targetLocation: observerLocation });
});

test("a surface point fits its shape", () => {
  const lit = { calculationType: "ILLUMINATION_ANGLES", ...at, ...pair, targetFrame: "F" } as const;
  const xyz = { coordinateRepresentation: "RECTANGULAR", x: 1, y: 2, z: 3 } as const;
  run({ ...lit, shape1: "DSK", longitude: 0, latitude: 0 });
  run({ ...lit, ...xyz, offSurfaceFlag: true });
  // @ts-expect-error: three coordinates need offSurfaceFlag
  run({ ...lit, ...xyz });
  // @ts-expect-error: a shape model has no points off it
  run({ ...lit, ...xyz, offSurfaceFlag: true, shape1: "DSK" });
});

test("a direction has what its type needs", () => {
  const pointing = { calculationType: "POINTING_DIRECTION", ...at } as const;
  const corners = {
    directionType: "VECTOR",
    directionVectorType: "INSTRUMENT_FOV_BOUNDARY_VECTORS",
    directionInstrument: -82360,
  } as const;
  const position = { directionType: "POSITION", ...pair } as const;
  const between = {
    calculationType: "ANGULAR_SEPARATION",
    ...at,
    specType: "TWO_DIRECTIONS",
  } as const;
  run({ ...pointing, direction: corners });
  run({ ...between, direction1: position, direction2: position });
  // @ts-expect-error: a correction needs an observer
  run({ ...pointing, direction: { ...corners, aberrationCorrection: "CN" } });
  // @ts-expect-error: corners are for POINTING_DIRECTION only
  run({ ...between, direction1: position, direction2: corners });
});

test("a finder's condition fits its quantity and its relation", () => {
  const finder = { calculationType: "GF_COORDINATE_SEARCH", ...over, ...pair } as const;
  const condition = {
    coordinateSystem: "RA/DEC",
    coordinate: "DECLINATION",
    relationalCondition: "<",
    referenceValue: -5,
  } as const;
  expectTypeOf(findWindows({ ...finder, condition })).resolves.toEqualTypeOf<TimeWindow[]>();
  // @ts-expect-error: RA/DEC has no latitude
  run({ ...finder, condition: { ...condition, coordinate: "LATITUDE" } });
  // @ts-expect-error: a range needs its upper limit
  run({ ...finder, condition: { ...condition, relationalCondition: "RANGE" } });
  // @ts-expect-error: a finder does not sample
  run({ ...finder, condition, timeStepUnits: "SAMPLES" });
  // @ts-expect-error: by how much?
  run({ ...finder, condition, intervalAdjustment: "EXPAND_INTERVALS" });
  // @ts-expect-error: only finders find windows
  findWindows({ ...state, ...at });
});

test("rows follow the calculation", async () => {
  const phase = await run({ calculationType: "PHASE_ANGLE", ...at, ...pair });
  expectTypeOf(phase.rows[0]?.PHASE_ANGLE).toEqualTypeOf<number | undefined>();
  const condition = { relationalCondition: "LOCMIN" } as const;
  const found = await run({ calculationType: "GF_DISTANCE_SEARCH", ...over, ...pair, condition });
  expectTypeOf(found.rows[0]?.STOP_TIME).toEqualTypeOf<WgcTime | undefined>();
});
