/**
 * The Neil Gehrels Swift Observatory: its history, its data and its TOO requests.
 * @module @aeon/swift
 */

// # Make a client

export type { SwiftOptions } from "./calls/options.ts";
export type { ProtocolVersion } from "./facts/service.ts";
export { type SwiftFacility, swift } from "./swift.ts";

// # Find what was observed and planned

export type { CalendarEntry, CalendarQuery } from "./calls/calendar.ts";
export type { GuanoData, GuanoDump, GuanoQuery, GuanoReport } from "./calls/guano.ts";
export type { ResolvedTarget } from "./calls/resolve.ts";
export type { AsFlownQuery, PlanQuery, Timeline } from "./calls/timeline.ts";
export {
  groupSnapshots,
  type InstrumentSetup,
  type Observation,
  type Pointing,
  type Snapshot,
} from "./reply/pointings.ts";
export type { PositionInput } from "./request/input.ts";

// # Download data

export type { DataFile, DataQuery, SwiftArchive } from "./calls/archive.ts";

// # Find when a target is visible

export type { SaaQuery, VisibilityQuery } from "./calls/windows.ts";

// # Ask for an observation

export type { PastRequest, PastRequestQuery } from "./calls/past-requests.ts";
export type { Job, JobOptions } from "./calls/protocol/types.ts";
export type { SwiftRequests } from "./calls/requests.ts";
export type { UvotFilter, UvotModeQuery } from "./calls/uvot-mode.ts";
export type { XrtMode } from "./facts/modes.ts";
export type { JobStatus } from "./reply/status.ts";
export { type TooRequest, tooTarget } from "./request/too/request.ts";

// # Convert times and ids

export type { ClockReading } from "./calls/clock.ts";
export { type ObsId, type ObsIdInput, parseObsId } from "./facts/obs-id.ts";
export {
  parseSpacecraftTime,
  type SpacecraftTime,
  type SpacecraftTimeInput,
} from "./facts/time.ts";
