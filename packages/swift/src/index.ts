/**
 * The Neil Gehrels Swift Observatory: its history, its data and its TOO requests.
 * @module @aeon/swift
 */

export type { DataFile, DataQuery, SwiftArchive } from "./calls/archive.ts";
export type { CalendarEntry, CalendarQuery } from "./calls/calendar.ts";
export type { ClockReading } from "./calls/clock.ts";
export type { GuanoData, GuanoDump, GuanoQuery, GuanoReport } from "./calls/guano.ts";
export type { SwiftOptions } from "./calls/options.ts";
export type { PastRequest, PastRequestQuery } from "./calls/past-requests.ts";
export type { Job, JobOptions } from "./calls/protocol/types.ts";
export type { SwiftRequests } from "./calls/requests.ts";
export type { ResolvedTarget } from "./calls/resolve.ts";
export type { AsFlownQuery, PlanQuery, Timeline } from "./calls/timeline.ts";
export type { UvotFilter, UvotModeQuery } from "./calls/uvot-mode.ts";
export type { SaaQuery, VisibilityQuery } from "./calls/windows.ts";
export type { XrtMode } from "./facts/modes.ts";
export { type ObsId, type ObsIdInput, parseObsId } from "./facts/obs-id.ts";
export type { ProtocolVersion } from "./facts/service.ts";
export {
  parseSpacecraftTime,
  type SpacecraftTime,
  type SpacecraftTimeInput,
} from "./facts/time.ts";
export {
  groupSnapshots,
  type InstrumentSetup,
  type Observation,
  type Pointing,
  type Snapshot,
} from "./reply/pointings.ts";
export type { JobStatus } from "./reply/status.ts";
export type { PositionInput } from "./request/input.ts";
export { type TooRequest, tooTarget } from "./request/too/request.ts";
export { type SwiftFacility, swift } from "./swift.ts";
