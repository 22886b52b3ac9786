export type { Profile, Proposal, Semester, TimeAllocation } from "../reply/accounts.ts";
export type { IppRange, RequestAirmass } from "../reply/planning.ts";
export type { ScheduledObservation, SubmittedGroup, SubmittedRequest } from "../reply/records.ts";
export {
  encodeFilters,
  type FilterSpec,
  type Filters,
  type FilterTable,
  type FilterTypes,
  type FilterValue,
} from "../request/filters.ts";
export type { DitherBody, MosaicBody, PatternFields } from "../request/patterns.ts";
export type { AccountCalls, ProposalFilters, SemesterFilters } from "./accounts.ts";
export { type Connection, connect, type OcsService, type PortalOptions } from "./connection.ts";
export type {
  Contention,
  NetworkCalls,
  Pressure,
  PressureFilters,
  TelescopeAvailability,
  TelescopeFilters,
  TelescopeState,
} from "./network.ts";
export type { PlanningCalls } from "./planning.ts";
export type { GroupFilters, ObservationFilters, RecordCalls, RequestFilters } from "./records.ts";
export type { OcsRequests } from "./requests.ts";
export type { RecoveryOptions } from "./submit-once.ts";
