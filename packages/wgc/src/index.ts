/**
 * A client for WebGeocalc, NAIF's SPICE geometry service. Runs in Node, and in browsers through a
 * proxy, since the servers allow no cross-origin calls.
 * @module @aeon/wgc
 */

// # Make a client

export { type ConnectionOptions, WGC_SERVERS } from "./calls/connection.ts";
export { type WgcFacility, type WgcOptions, wgc } from "./wgc.ts";

// # Write a calculation

export type {
  CalculationParameters,
  CalculationRequest,
  CalculationType,
  FinderType,
  RequestCheck,
  SeriesType,
} from "./request/index.ts";
export type { KernelInput, Kernels } from "./request/kernels.ts";
export type { RequestTime } from "./request/time-text.ts";
export type { RequestInterval } from "./request/times.ts";

// # Run a calculation

export type { RunOptions, WgcCalculations } from "./calls/calculations.ts";
export type { CalculationStatus, Phase } from "./calls/jobs.ts";

// # Read the results

export type {
  Cell,
  Coordinates,
  FinderColumns,
  Illumination,
  Numbers,
  ResultRow,
  SeriesColumns,
} from "./reply/rows.ts";
export type { CalculationResult, ResultColumn } from "./reply/table.ts";
export type { WgcTime } from "./reply/time.ts";

// # Look up kernels and bodies

export type {
  DskSurfaces,
  Frame,
  KernelSet,
  NamedObject,
  ServerInfo,
  Surface,
  WgcCatalogue,
} from "./calls/catalogue.ts";

// # Handle errors

export { CalculationError, LostContactError, UnreadableResultsError } from "./facts/errors.ts";
