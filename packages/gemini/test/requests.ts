import type { GeminiObservation, GeminiRequest, GeminiTarget } from "../src/request/types.ts";
import { PROGRAM, TEMPLATE } from "./gpp.ts";

export const now = new Date("2027-01-01T00:00:00Z");

export const TARGET: GeminiTarget = {
  name: "SN2026abc",
  sidereal: { ra: { degrees: 10.5 }, dec: { degrees: -5.5 }, epoch: "J2000.000" },
  sourceProfile: {
    point: {
      bandNormalized: {
        sed: { stellarLibrary: "A0_V" },
        brightnesses: [{ band: "SLOAN_R", value: 18.5, units: "AB_MAGNITUDE" }],
      },
    },
  },
};

const URGENT: GeminiObservation = {
  schedulingConstraints: {
    tooActivation: "RAPID",
    timingWindows: [
      { inclusion: "INCLUDE", startUtc: "2027-01-01T00:00:00Z", end: { after: { hours: 24 } } },
    ],
  },
};

/** A target of opportunity from a template. */
export const clone = (observation: GeminiObservation = {}): GeminiRequest => ({
  template: TEMPLATE,
  target: TARGET,
  observation: { ...URGENT, ...observation },
});

/** A spectrum from Gemini North, with no template. */
export const spectrum = (observation: GeminiObservation = {}): GeminiRequest => ({
  program: PROGRAM,
  target: TARGET,
  observation: {
    ...URGENT,
    observingMode: {
      gmosNorthLongSlit: {
        grating: "R831_G5302",
        fpu: "LONG_SLIT_0_50",
        centralWavelength: { nanometers: 650 },
        exposureTimeMode: {
          timeAndCount: { time: { minutes: 10 }, count: 4, at: { nanometers: 650 } },
        },
      },
    },
    ...observation,
  },
});
