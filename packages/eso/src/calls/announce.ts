import {
  InputError,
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
import type { EsoItem } from "../reply/records.ts";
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
  /** Gives the OBs that it concerns. It may throw to stop it. */
  inspect?(): Promise<Submission["parts"]>;
  /** Meets one that was sent before. It may throw if that does not stand for this one. */
  recall(earlier: Pick<Submission, "parts">): Promise<Pick<Submission, "note">>;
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
  { id, path, json, state, inspect, recall }: Announcement,
  options: AnnounceOptions,
): Promise<Submission> {
  const { signal, key = path } = options;
  async function send(parts: Submission["parts"]): Promise<Submission> {
    const detail = await connection.send(
      { path, method: "POST", json, safe: false, signal },
      readAnswer,
    );
    return { id, state, done: true, ...(parts && { parts }), detail };
  }
  return submitOnce(
    {
      service: SERVICE,
      root: connection.root,
      env: connection.options.env,
      body: { path },
      async prepare() {
        const parts = await inspect?.();
        return { send: () => send(parts) };
      },
      recall: async (receipt) => ({ ...receipt, ...(await recall(receipt)), detail: null }),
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
  const note = "ESO has not been told of any OB that was certified since then.";
  return announce(
    connection,
    {
      id: runId,
      path: `obsRuns/${runId}/submit`,
      state: "NOTIFIED",
      recall: async () => ({ note }),
    },
    options,
  );
}

const blocksAmong = (items: EsoItem[]): { id: number; state: string }[] =>
  items.flatMap(({ obId: id, obStatus: state = "" }) => (id === undefined ? [] : { id, state }));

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
  async function inspect(): Promise<Submission["parts"]> {
    const items = await listItems(connection, id, options);
    const drafts = items.filter(({ obStatus }) => isDraft(obStatus)).map(({ obId }) => obId);
    if (items.length > 0 && drafts.length === 0) return blocksAmong(items);
    const fault =
      items.length === 0 ? "is empty" : `holds OBs that are not certified (${drafts.join(", ")})`;
    throw new RefusedError(`Folder ${id} ${fault}. Nothing was sent.`, { service: SERVICE });
  }
  async function recall({ parts = [] }: Pick<Submission, "parts">): Promise<object> {
    const later = blocksAmong(await listItems(connection, id, options))
      .map((block) => block.id)
      .filter((obId) => !parts.some((part) => part.id === obId));
    if (later.length === 0) return {};
    throw new InputError(
      `Folder ${id} was triggered earlier, and what came into it since is not triggered: OB ${later.join(", ")}. Nothing was sent. Put a new trigger's OBs in a new folder, or give a new key to trigger all of this one again.`,
      { service: SERVICE },
    );
  }
  return announce(
    connection,
    { id, path: `containers/${id}/triggerToO`, json, state: "TRIGGERED", inspect, recall },
    options,
  );
}
