/**
 * The request language, offline rules and client of any Observatory Control System portal.
 * @module @aeon/ocs
 */

// # Make a client

export { type OcsFacility, type OcsOptions, ocs } from "./ocs.ts";

// # Write a request

export type { DraftedGroup, Drafting, DraftOptions, ListWishes } from "./calls/drafting.ts";
export type { AgainOptions } from "./check/build/again.ts";
export type {
  DefaultTypeOf,
  Exposure,
  Lamp,
  Observation,
} from "./check/build/observation-types.ts";
export type { ConfigurationOf, TypeOf } from "./request/build/exact-types.ts";
export type { GroupDraft, RequestDraft } from "./request/build/request-group.ts";
export type { Constraints, OcsConfiguration } from "./request/configuration.ts";
export { toOcsTarget } from "./request/convert-target.ts";
export type { OcsLocation, OcsRequest, OcsWindow, RequestGroup } from "./request/group.ts";
export type { OcsTarget } from "./request/target.ts";

// # Check and expand a request

export type { Account } from "./check/account.ts";
export type { OcsCheckOptions } from "./check/check.ts";
export type { CadenceExpansion, DroppedWindow } from "./check/expand/cadence.ts";
export type { Expansions } from "./check/expand/index.ts";

// # Call the portal

export * from "./calls/index.ts";

// # Describe an observatory

export { createRequestKit, type RequestKit } from "./check/build/kit.ts";
export type { Finding, Findings } from "./check/findings.ts";
export type * from "./check/observatory.ts";
export type * from "./facts/equipment.ts";
export { type BuilderExamples, generateInstruments } from "./facts/generate.ts";
export type {
  Catalogue,
  ConfigurationType,
  FieldRule,
  FieldRules,
  Instrument,
  ModeGroup,
  ModeKind,
  Option,
} from "./facts/instrument.ts";
export { parseCatalogue } from "./reply/catalogue/from-reply.ts";
