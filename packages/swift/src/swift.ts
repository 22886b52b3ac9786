import type {
  CallOptions,
  Facility,
  Operation,
  ProgressOptions,
  Reply,
  TimeInput,
  TimeWindow,
} from "@aeon/core";
import { type ProtocolVersion, protocolVersion, SERVICE, type SwiftOptions } from "./options.ts";
import type { Job, JobOptions } from "./protocol/types.ts";
import { version1 } from "./protocol/version1.ts";
import { version2 } from "./protocol/version2.ts";
import { createArchive, type SwiftArchive } from "./queries/archive.ts";
import { type CalendarEntry, type CalendarQuery, calendar } from "./queries/calendar.ts";
import { type ClockReading, clock } from "./queries/clock.ts";
import { type GuanoQuery, type GuanoReport, guano } from "./queries/guano.ts";
import { type PastRequest, type PastRequestQuery, pastRequests } from "./queries/past-requests.ts";
import type { Pointing, Snapshot } from "./queries/pointings.ts";
import { type ResolvedTarget, resolve } from "./queries/resolve.ts";
import {
  type AsFlownQuery,
  asFlown,
  type PlanQuery,
  plan,
  type Timeline,
} from "./queries/timeline.ts";
import { type UvotFilter, type UvotModeQuery, uvotMode } from "./queries/uvot-mode.ts";
import { type SaaQuery, saaPassages, type VisibilityQuery, visibility } from "./queries/windows.ts";
import type { SpacecraftTimeInput } from "./time.ts";
import { createRequests, type SwiftRequests } from "./too/requests.ts";

/** The Neil Gehrels Swift Observatory. Every `Date` is UTC; spacecraft time has a type of its own. */
export interface SwiftFacility extends Facility {
  /** The version that this client speaks. */
  protocol: ProtocolVersion;
  requests: SwiftRequests;
  targets: {
    /** @throws NotFoundError */
    resolve(name: string, options?: CallOptions): Promise<ResolvedTarget>;
  };
  archive: SwiftArchive;
  /** When the Sun, the Moon and the orbit's pole leave a target free. */
  visibility(query: VisibilityQuery, options?: ProgressOptions): Promise<TimeWindow[]>;
  /** What Swift observed. */
  asFlown(query: AsFlownQuery, options?: ProgressOptions): Promise<Timeline<Snapshot>>;
  /** What Swift planned to observe. */
  plan(query: PlanQuery, options?: ProgressOptions): Promise<Timeline<Pointing>>;
  /** When Swift was in the South Atlantic Anomaly. */
  saaPassages(query: SaaQuery, options?: ProgressOptions): Promise<TimeWindow[]>;
  /** Gives each time, UTC or spacecraft, on both clocks, in the caller's order. */
  clock(
    times: readonly (TimeInput | SpacecraftTimeInput)[],
    options?: ProgressOptions,
  ): Promise<ClockReading[]>;
  /**
   * The filters of a UVOT mode, in their sequence.
   * @throws NotFoundError
   */
  uvotMode(query: UvotModeQuery, options?: ProgressOptions): Promise<UvotFilter[]>;
  /** TOO requests that were approved. */
  pastRequests(query: PastRequestQuery, options?: ProgressOptions): Promise<PastRequest[]>;
  /** The visits that the planners scheduled, and how much of each was observed. */
  calendar(query: CalendarQuery, options?: ProgressOptions): Promise<CalendarEntry[]>;
  /** Dumps of BAT events around other observatories' triggers. */
  guano(query: GuanoQuery, options?: ProgressOptions): Promise<GuanoReport>;
  /**
   * A job of the queue, and on request its result.
   * @throws UnsupportedError in version 2, which has no queue.
   */
  job(jobNumber: number, options?: JobOptions): Promise<Job>;
  /** Ends this client's session, if it has one. A later call logs in again. */
  logout(options?: CallOptions): Promise<void>;
  /** Any other call. Version 2 adds the session's cookie; version 1.2 signs `json` as the token. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of Swift. Checking a request needs no account or network, and most queries need
 * no account. The mission ended in October 2026, and its servers may no longer answer.
 */
export function swift(options: SwiftOptions = {}): SwiftFacility {
  const protocol = (protocolVersion(options) === "2" ? version2 : version1)(options);
  return {
    id: SERVICE,
    name: "Neil Gehrels Swift Observatory",
    protocol: protocol.version,
    requests: createRequests(protocol, options),
    targets: { resolve: (name, call) => resolve(protocol, name, call) },
    archive: createArchive(protocol),
    visibility: (query, call) => visibility(protocol, query, call),
    asFlown: (query, call) => asFlown(protocol, query, call),
    plan: (query, call) => plan(protocol, query, call),
    saaPassages: (query, call) => saaPassages(protocol, query, call),
    clock: (times, call) => clock(protocol, times, call),
    uvotMode: (query, call) => uvotMode(protocol, query, call),
    pastRequests: (query, call) => pastRequests(protocol, query, call),
    calendar: (query, call) => calendar(protocol, query, call),
    guano: (query, call) => guano(protocol, query, call),
    job: protocol.job,
    logout: protocol.logout,
    raw: protocol.raw,
  };
}
