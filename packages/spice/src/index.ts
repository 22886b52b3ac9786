/**
 * Ephemerides from SPICE kernels, in plain TypeScript. Runs in Node and in browsers.
 * @module @aeon/spice
 */
export type { Correction } from "./aberration.ts";
export { type Daf, type DafArray, readDaf } from "./daf/daf.ts";
export { CoverageError, DamagedKernelError, type EtInterval } from "./errors.ts";
export type { GenericKernel, GenericKernelName } from "./facts/catalogue.ts";
export { genericKernels } from "./facts/generic-kernels.generated.ts";
export type { Frame } from "./frames.ts";
export { spice } from "./spice.ts";
export type { Segment } from "./spk/segment.ts";
export type { Epoch } from "./time-scales.ts";
export type {
  Body,
  EphemerisState,
  Sightline,
  SpiceFacility,
  SpiceOptions,
  Viewpoint,
} from "./types.ts";
