import {
  type CallOptions,
  type Facility,
  type Operation,
  type Reply,
  type RequestsCapability,
  type Site,
  type Submission,
  type WatchOptions,
  watchStatus,
} from "@aeon/core";
import { canRunFigure } from "@aeon/sky";
import { type HoldOptions, hold, listBlocks, release, status } from "./calls/blocks.ts";
import { connect, type SaltOptions } from "./calls/connection.ts";
import { submit } from "./calls/submit.ts";
import { proposalOf, usualProposal } from "./calls/upload.ts";
import { validate } from "./calls/validate.ts";
import { examine } from "./check/check.ts";
import { readRequest } from "./check/parcel.ts";
import { semesterAt } from "./facts/semester.ts";
import { SERVICE, saltSite } from "./facts/site.ts";
import type { BlockRecord, SaltDetail } from "./reply/block.ts";
import type { SaltRequest } from "./request/schema.ts";

/** Asking SALT for observations. An id is a block's, or those of several joined by commas. */
export interface SaltRequests extends RequestsCapability<SaltRequest, SaltDetail> {
  /**
   * Puts blocks on hold, since SALT has no way to withdraw them.
   * @throws RefusedError if all of them have ended.
   */
  cancel(id: number | string, options?: HoldOptions): Promise<Submission<SaltDetail>>;
  /**
   * Puts blocks that are on hold back into the queue.
   * @throws RefusedError if all of them have ended, or have had their visits.
   */
  release(id: number | string, options?: HoldOptions): Promise<Submission<SaltDetail>>;
  /** Yields the blocks now and at each change of state, until they have ended. */
  watch(id: number | string, options?: WatchOptions): AsyncGenerator<Submission<SaltDetail>>;
}

/** Which blocks to list. */
export interface BlocksQuery extends CallOptions {
  /** Such as `2026-2-SCI-017`. Default: the client's. */
  proposal?: string | undefined;
  /** Such as `2026-2`. Default: the present one. */
  semester?: string | undefined;
}

/** The Southern African Large Telescope. */
export interface SaltFacility extends Facility {
  /** Its one site, with the ring of sky that it sees. */
  sites: readonly Site[];
  /** Checks, submits and follows blocks. */
  requests: SaltRequests;
  /** A proposal's blocks in one semester, without those that are deleted or superseded. */
  blocks(query?: BlocksQuery): Promise<BlockRecord[]>;
  /** Makes any other call to SALT's API, and logs in first unless it is `anonymous`. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of SALT. It logs in at the first call that needs an account.
 * @example
 * ```ts
 * import { type Block, salt } from "@aeon/salt";
 *
 * const spectrum: Block = {
 *   name: "47 Tuc",
 *   priority: 2,
 *   target: { name: "47 Tuc", ra: "00:24:05", dec: "-72:04:53", magnitude: { min: 4.1 } },
 *   instrument: { name: "HRS", mode: "LOW RESOLUTION", blueExposureTimesS: [600], redExposureTimesS: [600] },
 * };
 * const { valid, requests } = salt().requests.check({ blocks: [spectrum] });
 * console.log(valid, requests[0]?.longestStretchS);
 * ```
 */
export function salt(options: SaltOptions = {}): SaltFacility {
  const connection = connect(options);
  const requests: SaltRequests = {
    keepsJournal: true,
    validationNotice: "SALT keeps a record of each validation, but makes no block of it.",
    check: (body, given) => examine(body, given, usualProposal(connection))[0],
    figure(body, given) {
      const [first] = examine(body, given, usualProposal(connection))[1];
      return first && canRunFigure(first);
    },
    read: (body, given) => readRequest(body, given, usualProposal(connection)),
    validate: (body, given) => validate(connection, body, given),
    submit: (body, given) => submit(connection, body, given),
    status: (id, given) => status(connection, id, given),
    cancel: (id, given) => hold(connection, id, given),
    release: (id, given) => release(connection, id, given),
    watch: (id, given) => watchStatus(requests, id, given),
  };
  return {
    id: SERVICE,
    name: "Southern African Large Telescope",
    sites: [saltSite()],
    requests,
    async blocks({ proposal, semester = semesterAt(new Date()), ...given } = {}) {
      return listBlocks(
        connection,
        { proposal: proposalOf(connection, proposal), semester },
        given,
      );
    },
    raw(operation) {
      const call = () => connection.transport.send(operation);
      return operation.anonymous ? call() : connection.signedIn(call, operation);
    },
  };
}
