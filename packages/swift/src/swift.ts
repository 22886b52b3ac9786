import type {
  CallOptions,
  Facility,
  NameFit,
  Operation,
  ProgressOptions,
  Reply,
  TimeInput,
  TimeWindow,
} from "@aeon/core";
import { createArchive, type SwiftArchive } from "./calls/archive.ts";
import { type CalendarEntry, type CalendarQuery, calendar } from "./calls/calendar.ts";
import { type ClockReading, clock } from "./calls/clock.ts";
import { type GuanoQuery, type GuanoReport, guano } from "./calls/guano.ts";
import { protocolVersion, type SwiftOptions } from "./calls/options.ts";
import { type PastRequest, type PastRequestQuery, pastRequests } from "./calls/past-requests.ts";
import type { Job, JobOptions } from "./calls/protocol/types.ts";
import { version1 } from "./calls/protocol/version1.ts";
import { version2 } from "./calls/protocol/version2.ts";
import { createRequests, type SwiftRequests } from "./calls/requests.ts";
import { fit, type ResolvedTarget, resolve } from "./calls/resolve.ts";
import {
  type AsFlownQuery,
  asFlown,
  type PlanQuery,
  plan,
  type Timeline,
} from "./calls/timeline.ts";
import { type UvotFilter, type UvotModeQuery, uvotMode } from "./calls/uvot-mode.ts";
import { type SaaQuery, saaPassages, type VisibilityQuery, visibility } from "./calls/windows.ts";
import { type ProtocolVersion, SERVICE } from "./facts/service.ts";
import type { SpacecraftTimeInput } from "./facts/time.ts";
import type { Pointing, Snapshot } from "./reply/pointings.ts";

/** The Neil Gehrels Swift Observatory. Every `Date` is UTC; spacecraft time has a type of its own. */
export interface SwiftFacility extends Facility {
  /** The version that this client speaks. */
  protocol: ProtocolVersion;
  /** Checks, submits and follows target-of-opportunity requests. */
  requests: SwiftRequests;
  /** Turns names into targets, with Swift's resolver. */
  targets: {
    /** @throws NotFoundError */
    resolve(name: string, options?: CallOptions): Promise<ResolvedTarget>;
    /** Among several facilities, Swift is asked last. */
    fit?(name: string): NameFit;
  };
  /** Finds and downloads an observation's files. */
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
 * @example
 * ```ts
 * import { swift } from "@aeon/swift";
 *
 * const { entries } = await swift().asFlown({ target: { ra: 287.96, dec: 4.98 } });
 * console.log(entries.map(({ obsId }) => obsId));
 * ```
 */
export function swift(options: SwiftOptions = {}): SwiftFacility {
  const protocol = (protocolVersion(options) === "2" ? version2 : version1)(options);
  return {
    id: SERVICE,
    name: "Neil Gehrels Swift Observatory",
    protocol: protocol.version,
    requests: createRequests(protocol, options),
    targets: { resolve: (name, call) => resolve(protocol, name, call), fit },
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
