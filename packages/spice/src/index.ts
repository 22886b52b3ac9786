/**
 * Ephemerides from SPICE kernels, in plain TypeScript. Runs in Node and in browsers.
 * @module @aeon/spice
 */

// # Find where bodies are

export type { Correction } from "./aberration.ts";
export { spice } from "./spice.ts";
export type {
  AnyFrame,
  Body,
  EphemerisState,
  Frame,
  FrameCalls,
  Matrix3,
  Sightline,
  SpiceFacility,
  SpiceOptions,
  Viewpoint,
} from "./types.ts";

// # Convert coordinates and frames

export {
  type AzimuthElevation,
  azimuthElevation,
  type Planetocentric,
  type Planetodetic,
  type Position,
  planetocentric,
  planetodetic,
  type RaDec,
  raDec,
} from "./coordinates.ts";
export type { FrameSummary } from "./frames/listing.ts";

// # Convert times

export type { Clock, ClockReading } from "./sclk/clock.ts";
export type { ClockPartition } from "./sclk/definition.ts";
export type { Epoch } from "./time-scales.ts";

// # Choose and inspect kernels

export { type Daf, type DafArray, readDaf } from "./daf/daf.ts";
export type { GenericKernel, GenericKernelName } from "./facts/catalogue.ts";
export { genericKernels } from "./facts/generic-kernels.generated.ts";
export type { Segment } from "./spk/segment.ts";

// # Handle errors

export { CoverageError, DamagedKernelError, type EtInterval } from "./errors.ts";
