import {
  type CallOptions,
  type CheckOptions,
  type Facility,
  type Request,
  type RequestsCapability,
  readSetting,
  type Site,
  type Submission,
  type WatchOptions,
  watchStatus,
} from "@aeon/core";
import { connect, type LtOptions, type RawOptions } from "./calls/connection.ts";
import { cancel, status } from "./calls/group.ts";
import { submit } from "./calls/submit.ts";
import { validate } from "./calls/validate.ts";
import { checkRequest, requestFigure } from "./check/check.ts";
import { SERVICE, SITE } from "./facts/site.ts";
import type { RtmlReply } from "./reply/document.ts";
import type { LtDetail } from "./reply/submission.ts";
import { readRequest } from "./request/convert.ts";
import { type GroupId, parseId } from "./request/id.ts";
import type { LtRequest } from "./request/types.ts";

/** Asking for observations. A body is a request, or the text of an RTML document. */
export interface LtRequests extends RequestsCapability<LtRequest | string, LtDetail> {
  figure: NonNullable<RequestsCapability["figure"]>;
  read(body: LtRequest | string, options?: CheckOptions): Request<LtRequest>;
  /**
   * Yields a group now and after each attempt to run it, until it is completed. The server never
   * says that a group has expired or a series has ended, so give it a `signal`.
   */
  watch(id: number | string, options?: WatchOptions): AsyncGenerator<Submission<LtDetail>>;
}

/** The Liverpool Telescope. */
export interface LtFacility extends Facility {
  sites: readonly Site[];
  requests: LtRequests;
  /**
   * Tries the credentials, and gives whether the server is set to be live. That says nothing of the
   * telescope.
   * @throws AuthenticationError
   */
  ping(options?: CallOptions): Promise<boolean>;
  /** Sends any RTML document as it is, with no check and no journal. A refusal is returned too. */
  raw(rtml: string, options?: RawOptions): Promise<RtmlReply>;
}

/**
 * Makes a client of the Liverpool Telescope. Checking a request needs no settings.
 * @example
 * ```ts
 * import { lt, starterRequest } from "@aeon/lt";
 *
 * const { requests } = lt();
 * const request = starterRequest("sprat", { proposal: "PL27A01" });
 * console.log(requests.check(request).requests[0]?.durationS); // 560
 * const { id } = await requests.submit(request);
 * console.log((await requests.status(id)).state); // NOT_OBSERVED
 * ```
 */
export function lt(options: LtOptions = {}): LtFacility {
  const connection = connect(options);
  const groupOf = (id: number | string): GroupId =>
    parseId(id, options.proposal ?? readSetting(SERVICE, "PROPOSAL", options.env));
  const requests: LtRequests = {
    check: checkRequest,
    figure: requestFigure,
    read: (body, { now = new Date() } = {}) => readRequest(body, now),
    validate: (body, call) => validate(connection, body, call),
    submit: (body, call) => submit(connection, body, call),
    keepsJournal: true,
    status: async (id, call) => status(connection, groupOf(id), call),
    cancel: async (id, call) => cancel(connection, groupOf(id), call),
    watch: (id, call) => watchStatus(requests, id, call),
  };
  const { ping, raw } = connection;
  return { id: SERVICE, name: "Liverpool Telescope", sites: [SITE], requests, ping, raw };
}
