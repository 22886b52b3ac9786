/**
 * A client for WebGeocalc, NAIF's SPICE geometry service. Runs in Node, and in browsers through a
 * proxy, since the servers allow no cross-origin calls.
 * @module @aeon/wgc
 */
export type { RunOptions, WgcCalculations } from "./calculations.ts";
export type {
  DskSurfaces,
  Frame,
  KernelSet,
  NamedObject,
  ServerInfo,
  Surface,
  WgcCatalogue,
} from "./catalogue.ts";
export { type ConnectionOptions, WGC_SERVERS } from "./connection.ts";
export { CalculationError, LostContactError, UnreadableResultsError } from "./errors.ts";
export type { CalculationStatus, Phase } from "./jobs.ts";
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
export type {
  Cell,
  Coordinates,
  FinderColumns,
  Illumination,
  Numbers,
  ResultRow,
  SeriesColumns,
} from "./results/rows.ts";
export type { CalculationResult, ResultColumn } from "./results/table.ts";
export type { WgcTime } from "./results/time.ts";
export { type WgcFacility, type WgcOptions, wgc } from "./wgc.ts";
