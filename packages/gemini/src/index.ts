/**
 * Gemini Observatory: typed requests, an offline check, and clients of GPP and the older URL trigger.
 * @module @aeon/gemini
 */

// # The client

export type { GeminiOptions, RawOptions } from "./calls/connection.ts";
export { type GeminiFacility, type GeminiRequests, gemini } from "./gemini.ts";
export type { GppReply } from "./reply/envelope.ts";
export type { GeminiDetail } from "./reply/standing.ts";

// # Write a request

export { geminiRequest } from "./request/body.ts";
export type { ExposureTimeMode, GppInput, TimeSpan, Wavelength } from "./request/mode-types.ts";
export { requestJsonSchema } from "./request/schema.ts";
export { starterRequest } from "./request/starter.ts";
export { pointSource } from "./request/target.ts";
export type {
  Brightness,
  ConstraintSet,
  GeminiObservation,
  GeminiRequest,
  GeminiTarget,
  SourceProfile,
  TimingWindow,
} from "./request/types.ts";

// # Instruments

export type {
  GmosImaging,
  GmosLongSlit,
  GmosNorthFilter,
  GmosReadout,
  GmosSouthFilter,
  ObservingMode,
} from "./request/mode-types.ts";

// # The older URL trigger

export type { GeminiOcsOptions } from "./calls/trigger.ts";
export { type GeminiOcsFacility, geminiOcs } from "./gemini.ts";
export type { OcsDetail } from "./reply/trigger.ts";
export { urlTrigger } from "./request/trigger.ts";
export type { UrlTrigger } from "./request/trigger-types.ts";
