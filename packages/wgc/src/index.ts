/**
 * A client for WebGeocalc, NAIF's SPICE geometry service. Runs in Node, and in browsers through a
 * proxy, since the servers allow no cross-origin calls.
 * @module @aeon/wgc
 */
export type { RunOptions, WgcCalculations } from "./calls/calculations.ts";
export type {
  DskSurfaces,
  Frame,
  KernelSet,
  NamedObject,
  ServerInfo,
  Surface,
  WgcCatalogue,
} from "./calls/catalogue.ts";
export { type ConnectionOptions, WGC_SERVERS } from "./calls/connection.ts";
export type { CalculationStatus, Phase } from "./calls/jobs.ts";
export { CalculationError, LostContactError, UnreadableResultsError } from "./facts/errors.ts";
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
export { type WgcFacility, type WgcOptions, wgc } from "./wgc.ts";
