/**
 * ESO's Phase 2 at Paranal and La Silla: one request for a whole OB, an offline check, and a client.
 * @module @aeon/eso
 */

// # The client

export type { AnnounceOptions, Trigger } from "./calls/announce.ts";
export type { EsoOptions } from "./calls/connection.ts";
export { type EsoFacility, type EsoRequests, eso } from "./eso.ts";
export type { EsoBlock, EsoItem, EsoRun } from "./reply/records.ts";

// # Write a request

export { type EsoRequestInput, esoRequest } from "./request/build.ts";
export { requestJsonSchema } from "./request/schema.ts";
export { type StarterOptions, starterRequest } from "./request/starter.ts";
export type * from "./request/types.ts";

// # Follow a moving target

export { ephemerisFromOrbit, type OrbitOptions } from "./request/ephemeris/from-orbit.ts";
export { ephemerisFromTable, type PositionTable } from "./request/ephemeris/from-table.ts";

// # Instrument packages

export type { PackageOptions } from "./calls/instrument-package.ts";
export type {
  InstrumentPackage,
  TemplateSignature,
  ValueRange,
  ValueRule,
} from "./facts/instrument-package.ts";
export { packageTypes } from "./request/package-types.ts";
