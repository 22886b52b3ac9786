import {
  type AeonError,
  InvalidRequestError,
  type Issue,
  type Reply,
  ServiceError,
  UnsupportedError,
} from "@aeon/core";
import { SERVICE } from "../../facts/service.ts";
import { openReply } from "../../reply/envelope.ts";
import { type Fields, needed } from "../../reply/fields.ts";
import { findStatus, issuesOf, serviceIssue } from "../../reply/status.ts";
import { callerName, requireAccount, type SwiftOptions } from "../options.ts";
import { heed } from "./heed.ts";
import { service } from "./service.ts";
import { createSession } from "./session.ts";
import type { Protocol } from "./types.ts";

const DEFAULT_ROOT = "https://www.swift.psu.edu/api/v2/";
/** Statuses that are about the caller or the address, whatever their body. */
const NOT_ABOUT_THE_REQUEST = new Set([401, 403, 404, 408, 429]);

/** A 422 has one message, or a list of them, each with its place: `["body", "ra"]`. */
function complaints(reply: Fields): Issue[] {
  const message = reply.text("detail");
  if (message !== null) return [serviceIssue("error", message)];
  return reply.children("detail").map((item) => {
    const path = item.texts("loc").filter((key) => key !== "body" && key !== "query");
    return serviceIssue("error", item.text("msg") ?? "This is not valid.", path);
  });
}

function explain(reply: Reply): AeonError | undefined {
  const { status } = reply;
  if (status < 400 || status >= 500 || NOT_ABOUT_THE_REQUEST.has(status)) return undefined;
  try {
    const fields = openReply(reply.json());
    const verdict = findStatus(fields);
    const issues = verdict
      ? issuesOf({ ...verdict, state: "Rejected" })
      : status === 422
        ? complaints(fields)
        : [];
    return issues.length > 0
      ? new InvalidRequestError(issues, { service: SERVICE, status })
      : undefined;
  } catch (error) {
    // The transport has words for a body that cannot be read.
    if (error instanceof ServiceError) return undefined;
    throw error;
  }
}

/** REST: one request, one reply, and a cookie for those who log in. */
export function version2(options: SwiftOptions): Protocol {
  const { transport, send, logout } = createSession(
    { ...service, defaultRoot: DEFAULT_ROOT, explain },
    options,
  );
  return {
    version: "2",
    transport,
    username: () => callerName(options),
    logout,

    async ask({ path, both, v2, onlyV2, needsAccount }, { signal } = {}) {
      if (needsAccount) requireAccount(options, needsAccount);
      const operation = { path, query: { ...both, ...v2, ...onlyV2 }, safe: true, signal };
      const answer = await send(operation, (reply) => openReply(reply.json()));
      heed(findStatus(answer), options);
      return answer;
    },

    file: (form, { safe, signal }) =>
      send({ path: "swift/too", form, safe, signal }, (reply) =>
        needed(findStatus(openReply(reply.json())), "status"),
      ),

    async job() {
      throw new UnsupportedError("Only version 1.2 of Swift's protocol has a queue of jobs.", {
        service: SERVICE,
      });
    },

    raw: (operation) => send(operation, (reply) => reply),
  };
}
