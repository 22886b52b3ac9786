import {
  isRecord,
  RefusedError,
  type Reply,
  ServiceError,
  type Submission,
  type SubmitOptions,
} from "@aeon/core";
import { submitOnce } from "@aeon/core/requests";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/sites.ts";
import { isDraft } from "../facts/statuses.ts";
import { findRun, listItems } from "./browse.ts";
import { type Connection, idOf } from "./connection.ts";
import { requireAnswer } from "./versions.ts";

/** What the observatory is told with a trigger. */
export interface Trigger {
  /** Where you can be reached at night. */
  phone: string;
  /** The e-mail addresses that hear of it. */
  notify: readonly string[];
  /** How soon it must be observed. The spelling is ESO's. */
  executeWithin: "OneNight" | "TwoNight" | "SevenNights";
  /** The ids of calibration OBs. Default: none. */
  calibrations?: readonly number[] | undefined;
  /** Words for the observer. Default: none. */
  comments?: string | undefined;
}

/**
 * Options of a call that reaches people. Without a `key`, the run or the folder is the key, so
 * that it is sent once for good. A new key sends it again.
 */
export type AnnounceOptions = Pick<
  SubmitOptions,
  "signal" | "journal" | "key" | "resend" | "confirm" | "report" | "onWarning"
>;

export const URGENCIES = ["OneNight", "TwoNight", "SevenNights"] as const;

interface Announcement {
  id: number;
  path: string;
  json?: unknown;
  state: string;
  /** May throw to stop it. */
  inspect?(): Promise<void>;
}

/** The replies are not known, so only one that plainly tells of a fault is doubted. */
function readAnswer(reply: Reply): unknown {
  requireAnswer(reply);
  const answer = /^\s*[[{]/.test(reply.text()) ? reply.json() : reply.text();
  if (!isRecord(answer) || !(answer.error || answer.observable === false)) return answer;
  throw new ServiceError(`ESO answered ${JSON.stringify(answer).slice(0, 500)}.`, {
    service: SERVICE,
  });
}

/** No route shows whether such a call arrived, so after a lost reply only a person can decide. */
function announce(
  connection: Connection,
  { id, path, json, state, inspect }: Announcement,
  options: AnnounceOptions,
): Promise<Submission> {
  const { signal, key = path } = options;
  async function send(): Promise<Submission> {
    const detail = await connection.send(
      { path, method: "POST", json, safe: false, signal },
      readAnswer,
    );
    return { id, state, done: true, detail };
  }
  return submitOnce(
    {
      service: SERVICE,
      root: connection.root,
      env: connection.options.env,
      body: { path },
      async prepare() {
        await inspect?.();
        return { send };
      },
      recall: async (receipt) => ({ ...receipt, detail: null }),
      howToLook: "Look in p2 and for ESO's e-mail, or ask ESO's user support.",
    },
    { ...options, key },
  );
}

export async function notify(
  connection: Connection,
  run: number | string,
  options: AnnounceOptions = {},
): Promise<Submission> {
  const { runId } = await findRun(connection, run, options);
  return announce(
    connection,
    { id: runId, path: `obsRuns/${runId}/submit`, state: "NOTIFIED" },
    options,
  );
}

export async function trigger(
  connection: Connection,
  folderId: number | string,
  given: Trigger,
  options: AnnounceOptions = {},
): Promise<Submission> {
  const schema = z.strictObject({
    phone: z.string().trim().min(1),
    notify: z
      .array(z.string().regex(/^[^\s@,]+@[^\s@,]+$/, "Each must be one e-mail address."))
      .min(1),
    executeWithin: z.enum(URGENCIES),
    calibrations: z.array(z.number().int()).default([]),
    comments: z.string().default(""),
  });
  const [id, json] = [idOf(folderId), parseInput(schema, given, SERVICE)];
  async function inspect(): Promise<void> {
    const items = await listItems(connection, id, options);
    const drafts = items.filter(({ obStatus }) => isDraft(obStatus)).map(({ obId }) => obId);
    if (items.length > 0 && drafts.length === 0) return;
    const fault =
      items.length === 0 ? "is empty" : `holds OBs that are not certified (${drafts.join(", ")})`;
    throw new RefusedError(`Folder ${id} ${fault}. Nothing was sent.`, { service: SERVICE });
  }
  return announce(
    connection,
    { id, path: `containers/${id}/triggerToO`, json, state: "TRIGGERED", inspect },
    options,
  );
}
