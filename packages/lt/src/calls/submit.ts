import {
  InvalidRequestError,
  isRecord,
  OutcomeUnknownError,
  type Submission,
  type SubmitOptions,
  UnsupportedError,
} from "@aeon/core";
import { type PreparedSubmission, requireValid, submitOnce } from "@aeon/core/requests";
import { elementsAt, writeXml } from "@aeon/core/xml";
import { checkRequest } from "../check/check.ts";
import { SERVICE } from "../facts/site.ts";
import { type LtDetail, submissionOf } from "../reply/submission.ts";
import { fieldsOf, isDocument } from "../request/body.ts";
import { formatId, type GroupId, newUid, parseId } from "../request/id.ts";
import { parseRtml } from "../request/rtml/parse.ts";
import { readRtml } from "../request/rtml/read.ts";
import { writeRtml } from "../request/write.ts";
import type { Connection } from "./connection.ts";
import { status } from "./group.ts";

interface Outgoing {
  group: GroupId;
  rtml: string;
}

/** Even unchecked, a document must be a request that can be named, and no override. */
function asGiven(text: string): Outgoing {
  const root = parseRtml(text, "RTML");
  const overrides = readRtml(root).issues.filter(({ code }) => code === "override");
  if (overrides.length > 0) throw new InvalidRequestError(overrides, { service: SERVICE });
  const { mode, uid } = root.attributes;
  const proposal = elementsAt(root, "Project").at(-1)?.attributes.ProjectID;
  if (mode === "request" && uid && proposal) {
    return { group: { proposal, uid }, rtml: writeXml(root, { declaration: false }) };
  }
  const message = 'To be sent as it is, a document needs mode="request", a uid and a ProjectID.';
  throw new InvalidRequestError(
    [{ severity: "error", code: "required", path: ["RTML"], message }],
    { service: SERVICE },
  );
}

function outgoingOf(connection: Connection, body: unknown, options: SubmitOptions): Outgoing {
  const { check = true, asValidated, now = new Date() } = options;
  if (check) requireValid(checkRequest(body, { ...options, now }), SERVICE);
  else if (isDocument(body) && !asValidated) return asGiven(body);
  const fields = fieldsOf(body, { allowUnknown: true });
  const group = { proposal: fields.proposal, uid: newUid(fields) };
  const heading = { ...group, mode: "request", username: connection.username(), now } as const;
  return { group, rtml: writeRtml(heading, fields) };
}

const howToSettle = (id: string): string =>
  `To settle it, look for ${id} in the telescope's Phase 2 tool. Or wait a few minutes and, if status shows no run, cancel it: aeon cancel --facility lt ${id}. Whether that aborts it or finds no such group, it is then not there.`;

/** Sends a request once. Only a group that has run can be found again, and none is ever aborted here. */
export function submit(
  connection: Connection,
  body: unknown,
  options: SubmitOptions = {},
): Promise<Submission<LtDetail>> {
  const { signal } = options;
  let inDoubt = "its id";
  let isSentNow = false;

  function prepare(): PreparedSubmission<LtDetail> {
    const { group, rtml } = outgoingOf(connection, body, options);
    return {
      trace: { id: formatId(group) },
      async send() {
        [inDoubt, isSentNow] = [formatId(group), true];
        const reply = await connection.exchange(rtml, { ...group, mode: "request" }, { signal });
        return submissionOf(group, reply, "CONFIRMED", false);
      },
    };
  }

  async function find(trace: unknown): Promise<Submission<LtDetail>> {
    if (!isSentNow && isRecord(trace)) {
      inDoubt = String(trace.id);
      const found = await status(connection, parseId(inDoubt, undefined), { signal });
      if (found.detail.executions.length > 0) return found;
    }
    throw new OutcomeUnknownError(`${SERVICE} shows a group only once it has run.`, {
      service: SERVICE,
    });
  }

  return submitOnce<LtDetail>(
    {
      service: SERVICE,
      root: connection.endpoint,
      env: connection.env,
      body,
      prepare,
      recovery: { find, recoveryMs: 0, settleMs: 0 },
      async recall(receipt) {
        const group = parseId(receipt.id, undefined);
        return status(connection, group, { signal }).catch((error: unknown) => {
          if (!(error instanceof UnsupportedError)) throw error;
          return submissionOf(
            group,
            { mode: "confirm", uid: group.uid, history: [], rtml: "" },
            receipt.state,
            receipt.done,
          );
        });
      },
      get howToLook() {
        return howToSettle(inDoubt);
      },
    },
    options,
  );
}
