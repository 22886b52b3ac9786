/**
 * The request language, offline rules and client of any Observatory Control System portal.
 * @module @aeon/ocs
 */
export type { Account } from "./account.ts";
export type { ConfigurationOf } from "./build/exact-types.ts";
export { createRequestKit, type RequestKit } from "./build/kit.ts";
export type { Exposure, Lamp, Observation } from "./build/observe.ts";
export type { GroupDraft, RequestDraft } from "./build/request-group.ts";
export { parseCatalogue } from "./catalogue/from-reply.ts";
export { generateInstruments } from "./catalogue/generate.ts";
export type {
  Catalogue,
  ConfigurationType,
  FieldRule,
  FieldRules,
  Instrument,
  ModeGroup,
  ModeKind,
  Option,
} from "./catalogue/instrument.ts";
export type { OcsCheckOptions } from "./check.ts";
export type { CadenceExpansion, DroppedWindow } from "./expand/cadence.ts";
export type { Expansions } from "./expand/index.ts";
export { type OcsFacility, type OcsOptions, ocs } from "./facility.ts";
export type { Constraints, OcsConfiguration } from "./language/configuration.ts";
export { toOcsTarget } from "./language/convert-target.ts";
export type { OcsLocation, OcsRequest, OcsWindow, RequestGroup } from "./language/group.ts";
export type { OcsTarget } from "./language/target.ts";
export type * from "./observatory.ts";
export * from "./portal/index.ts";
export type { Finding, Findings } from "./rules/findings.ts";
