/**
 * The Liverpool Telescope: typed requests, an offline check, and a client of its RTML service.
 * @module @aeon/lt
 */

// # The client

export type { LtOptions, RawOptions } from "./calls/connection.ts";
export { type LtFacility, type LtRequests, lt } from "./lt.ts";
export type { HistoryEntry, RtmlReply } from "./reply/document.ts";
export type { Execution, LtDetail } from "./reply/submission.ts";

// # Write a request

export { fromRtml, ltRequest, type RtmlOptions, toRtml } from "./request/convert.ts";
export { requestJsonSchema } from "./request/json-schema.ts";
export { starterRequest } from "./request/starter.ts";
export type {
  LtConstraints,
  LtObservation,
  LtRequest,
  LtSeries,
  LtTarget,
  ObservationBase,
} from "./request/types.ts";

// # Instruments

export type {
  IooObservation,
  LiricObservation,
  LociObservation,
  MoptopObservation,
  RiseObservation,
  SpratObservation,
} from "./request/types.ts";
