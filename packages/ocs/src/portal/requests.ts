import {
  InvalidRequestError,
  type Operation,
  pathSegment,
  type RequestsCapability,
  type Submission,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import { checkRequestGroup, prepareBody, readRequestGroup } from "../check.ts";
import type { RequestGroup } from "../language/group.ts";
import { spellOut } from "../language/wire.ts";
import type { Observatory } from "../observatory.ts";
import type { Connection } from "./connection.ts";
import { issuesFromTree } from "./error-tree.ts";
import { groupReplySchema, type SubmittedGroup, validationReplySchema } from "./replies.ts";

const FINAL_STATES = new Set(["COMPLETED", "WINDOW_EXPIRED", "FAILURE_LIMIT_REACHED", "CANCELED"]);

/** The `requests` capability of a portal. */
export type OcsRequests = RequestsCapability<RequestGroup, SubmittedGroup>;

function toSubmission(group: SubmittedGroup): Submission<SubmittedGroup> {
  return {
    id: group.id,
    state: group.state,
    done: FINAL_STATES.has(group.state),
    parts: group.requests.flatMap(({ id, state }) => (id && state ? [{ id, state }] : [])),
    detail: group,
  };
}

export function createRequests(observatory: Observatory, connection: Connection): OcsRequests {
  const { id: service } = observatory;
  const { transport, requireToken } = connection;

  async function callForGroup(operation: Operation): Promise<Submission<SubmittedGroup>> {
    requireToken();
    return transport.send(operation, (reply) =>
      toSubmission(parseReply(groupReplySchema, reply.json(), service)),
    );
  }

  return {
    check: (body, options) => checkRequestGroup(body, observatory, options),
    read: (body, { now = new Date() } = {}) => readRequestGroup(body, service, now),

    async validate(body, { now = new Date(), signal } = {}) {
      requireToken();
      const json = prepareBody(body, now);
      const reply = await transport.send({
        path: "requestgroups/validate/",
        json,
        safe: true,
        signal,
      });
      // The portal answers 200 whatever its verdict.
      const { errors, request_durations } = parseReply(
        validationReplySchema,
        reply.json(),
        service,
      );
      const issues = issuesFromTree(errors);
      const requests = (request_durations?.requests ?? []).map(({ duration }) => ({
        durationS: duration,
        estimate: false,
      }));
      return { valid: issues.length === 0, issues, unchecked: [], requests };
    },

    async submit(body, { check = true, now = new Date(), signal } = {}) {
      const verdict = check ? checkRequestGroup(body, observatory, { now }) : undefined;
      if (verdict?.valid === false) throw new InvalidRequestError(verdict.issues, { service });
      const json = check ? prepareBody(body, now) : spellOut(body, now);
      return callForGroup({ path: "requestgroups/", json, safe: false, signal });
    },

    status: async (id, { signal } = {}) =>
      callForGroup({ path: `requestgroups/${pathSegment(id)}/`, safe: true, signal }),

    // Cancelling twice does no harm.
    cancel: async (id, { signal } = {}) =>
      callForGroup({
        path: `requestgroups/${pathSegment(id)}/cancel/`,
        method: "POST",
        safe: true,
        signal,
      }),
  };
}
