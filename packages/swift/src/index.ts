/**
 * The Neil Gehrels Swift Observatory: its history, its data and its TOO requests.
 * @module @aeon/swift
 */
export type { XrtMode } from "./modes.ts";
export { type ObsId, type ObsIdInput, parseObsId } from "./obs-id.ts";
export type { ProtocolVersion, SwiftOptions } from "./options.ts";
export type { JobStatus } from "./protocol/status.ts";
export type { Job, JobOptions } from "./protocol/types.ts";
export type { DataFile, DataQuery, SwiftArchive } from "./queries/archive.ts";
export type { CalendarEntry, CalendarQuery } from "./queries/calendar.ts";
export type { ClockReading } from "./queries/clock.ts";
export type { GuanoData, GuanoDump, GuanoQuery, GuanoReport } from "./queries/guano.ts";
export type { PositionInput } from "./queries/input.ts";
export type { PastRequest, PastRequestQuery } from "./queries/past-requests.ts";
export {
  groupSnapshots,
  type InstrumentSetup,
  type Observation,
  type Pointing,
  type Snapshot,
} from "./queries/pointings.ts";
export type { ResolvedTarget } from "./queries/resolve.ts";
export type { AsFlownQuery, PlanQuery, Timeline } from "./queries/timeline.ts";
export type { UvotFilter, UvotModeQuery } from "./queries/uvot-mode.ts";
export type { SaaQuery, VisibilityQuery } from "./queries/windows.ts";
export { type SwiftFacility, swift } from "./swift.ts";
export { parseSpacecraftTime, type SpacecraftTime, type SpacecraftTimeInput } from "./time.ts";
export { type TooRequest, tooTarget } from "./too/request.ts";
export type { SwiftRequests } from "./too/requests.ts";
