/**
 * A client for the Condor Array Telescope's data API. Runs in Node and in browsers.
 * @module @aeon/condor
 */
export { type CondorFacility, type CondorOptions, condor } from "./condor.ts";
export type { Exposure } from "./exposure.ts";
export type { CondorFilter, ExposureQuery } from "./query.ts";
export type { CondorTime } from "./times.ts";
