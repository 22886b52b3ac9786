/**
 * A client for the Condor Array Telescope's data API. Runs in Node and in browsers.
 * @module @aeon/condor
 */
export { type CondorFacility, type CondorOptions, condor } from "./condor.ts";
export type { Exposure } from "./reply.ts";
export type { CondorFilter, ExposureQuery } from "./request.ts";
export type { CondorTime } from "./request-times.ts";
