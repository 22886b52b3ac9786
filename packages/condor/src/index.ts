/**
 * A client for the Condor Array Telescope's data API. Runs in Node and in browsers.
 * @module @aeon/condor
 */
export { type CondorFacility, type CondorOptions, condor } from "./condor.ts";
export type { CondorFilter } from "./facts.ts";
export type { Exposure } from "./reply.ts";
export type { ExposureQuery } from "./request.ts";
export type { CondorTime } from "./request-times.ts";
