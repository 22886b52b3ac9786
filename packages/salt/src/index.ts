/**
 * Typed blocks, an offline check and a client for the Southern African Large Telescope.
 * @module @aeon/salt
 */

// # The client

export type { HoldOptions } from "./calls/blocks.ts";
export type { SaltOptions } from "./calls/connection.ts";
export { saltSite } from "./facts/site.ts";
export type { BlockRecord, SaltDetail } from "./reply/block.ts";
export type { SubmissionLog } from "./reply/progress.ts";
export { type BlocksQuery, type SaltFacility, type SaltRequests, salt } from "./salt.ts";

// # Write a request

export { blocksXml } from "./check/parcel.ts";
export { type Attachment, attach } from "./request/attachments.ts";
export { type BlockOptions, block, type TargetDetails } from "./request/block.ts";
export { requestJsonSchema } from "./request/json-schema.ts";
export type { Block, BlockRequest, BlocksDocument, SaltRequest } from "./request/schema.ts";
export { type StarterOptions, starterRequest } from "./request/starter.ts";
export type { BlockTarget } from "./request/target.ts";

// # Instruments

export type { HrsSetup } from "./request/instruments/hrs.ts";
export type { NirwalsSetup } from "./request/instruments/nirwals.ts";
export type {
  RssIfuSetup,
  RssImagingSetup,
  RssLongSlitSetup,
  RssMultiObjectSetup,
} from "./request/instruments/rss.ts";
export type { SalticamSetup } from "./request/instruments/salticam.ts";
export type { InstrumentSetup } from "./request/instruments/setup.ts";
