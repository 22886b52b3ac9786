import {
  type CallOptions,
  type CheckResult,
  type Operation,
  pathSegment,
  type RequestsCapability,
  type Submission,
  type WatchOptions,
  watchStatus,
} from "@aeon/core";
import { requireValid } from "@aeon/core/requests";
import type { Figure } from "@aeon/sky";
import type { Account } from "../check/account.ts";
import {
  checkRequestGroup,
  examine,
  type OcsCheckOptions,
  prepareBody,
  readRequestGroup,
} from "../check/check.ts";
import { requestsFigure } from "../check/figure.ts";
import type { Observatory } from "../check/observatory.ts";
import { issuesFromTree } from "../reply/error-tree.ts";
import { groupReplySchema, type SubmittedGroup, validationReplySchema } from "../reply/records.ts";
import type { RequestGroup } from "../request/group.ts";
import { spellOut } from "../request/wire.ts";
import { accountCalls } from "./accounts.ts";
import type { Connection, PortalOptions } from "./connection.ts";
import { fetchAccount } from "./fetch-account.ts";
import { toSubmission } from "./submission.ts";
import { createSubmitter, type RecoveryOptions } from "./submit-once.ts";

/** The `requests` capability of a portal. */
export interface OcsRequests extends RequestsCapability<RequestGroup, SubmittedGroup> {
  /**
   * Finds every problem that can be known offline, in one pass. Takes any value as the body.
   * @throws InputError if the account is malformed.
   */
  check(body: unknown, options?: OcsCheckOptions): CheckResult;
  figure(body: unknown, options?: OcsCheckOptions): Figure | undefined;
  fetchAccount(options?: CallOptions): Promise<Account>;
  /** Yields a group now and whenever it or one of its requests changes state, until it is done. */
  watch(id: number | string, options?: WatchOptions): AsyncIterable<Submission<SubmittedGroup>>;
}

export function createRequests(
  observatory: Observatory,
  connection: Connection,
  options: PortalOptions & RecoveryOptions,
): OcsRequests {
  const { id: service } = observatory;
  const { read, requireToken } = connection;
  const submitGroup = createSubmitter(observatory, connection, options);

  async function callForGroup(call: Omit<Operation, "safe">): Promise<Submission<SubmittedGroup>> {
    requireToken();
    return toSubmission(await read(groupReplySchema, call));
  }

  const status: OcsRequests["status"] = async (id, { signal } = {}) =>
    callForGroup({ path: `requestgroups/${pathSegment(id)}/`, signal });

  return {
    check: (body, options) => checkRequestGroup(body, observatory, options),
    figure: (body, { now = new Date() } = {}) =>
      requestsFigure(examine(body, observatory, { now }).requests, now),
    fetchAccount: (callOptions) => fetchAccount(accountCalls(connection), callOptions),
    read: (body, { now = new Date() } = {}) => readRequestGroup(body, service, now),

    async validate(body, { now = new Date(), signal } = {}) {
      requireToken();
      const json = prepareBody(body, now);
      const path = "requestgroups/validate/";
      // The portal answers 200 whatever its verdict.
      const { errors, request_durations } = await read(validationReplySchema, {
        path,
        json,
        signal,
      });
      const issues = issuesFromTree(errors);
      const requests = (request_durations?.requests ?? []).map(({ duration }) => ({
        durationS: duration,
        estimate: false,
      }));
      return { valid: issues.length === 0, issues, unchecked: [], requests };
    },

    keepsJournal: true,
    async submit(body, submitOptions = {}) {
      const { check = true, asValidated, now = new Date() } = submitOptions;
      const approve = (): unknown => {
        if (!check) return asValidated ? prepareBody(body, now) : spellOut(body, now);
        requireValid(checkRequestGroup(body, observatory, { ...submitOptions, now }), service);
        return prepareBody(body, now);
      };
      return submitGroup({ body, approve, status }, submitOptions);
    },

    status,
    watch: (id, watchOptions) => watchStatus({ status }, id, watchOptions),

    // Cancelling twice does no harm.
    cancel: async (id, { signal } = {}) =>
      callForGroup({ path: `requestgroups/${pathSegment(id)}/cancel/`, method: "POST", signal }),
  };
}
