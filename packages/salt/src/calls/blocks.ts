import {
  type CallOptions,
  InputError,
  NotFoundError,
  pathSegment,
  quote,
  RefusedError,
  type Submission,
} from "@aeon/core";
import { SERVICE } from "../facts/site.ts";
import {
  acceptedVisits,
  type BlockRecord,
  blockRecordSchema,
  blockStatusSchema,
  isFinal,
  proposalSchema,
  type SaltDetail,
  stateOf,
  submissionOfBlocks,
  submissionOfLog,
} from "../reply/block.ts";
import type { Connection } from "./connection.ts";
import { readLog } from "./log.ts";

/** Options of a hold or a release. */
export interface HoldOptions extends CallOptions {
  /** Shown beside the block's status. Default: none. */
  reason?: string | undefined;
}

type Id = number | string;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function blockIds(id: Id): number[] {
  if (/^\d{1,15}(,\d{1,15})*$/.test(String(id))) return String(id).split(",").map(Number);
  throw new InputError(
    `${quote(id)} is not a block's id, which is a number. "aeon salt blocks PROPOSAL" (in code, blocks) lists them.`,
    { service: SERVICE },
  );
}

export async function listBlocks(
  connection: Connection,
  { proposal, semester }: { proposal: string; semester: string },
  { signal }: CallOptions,
): Promise<BlockRecord[]> {
  const path = `proposals/${pathSegment(proposal)}`;
  const query = { semester, phase: 2 };
  return (await connection.ask({ path, query, safe: true, signal }, proposalSchema())).blocks;
}

export const readBlock = (
  connection: Connection,
  id: number,
  { signal }: CallOptions,
): Promise<BlockRecord> =>
  connection.ask({ path: `blocks/${id}`, safe: true, signal }, blockRecordSchema());

async function readBlocks(
  connection: Connection,
  id: Id,
  options: CallOptions,
): Promise<BlockRecord[]> {
  const blocks: BlockRecord[] = [];
  for (const one of blockIds(id)) {
    // The state is what a hold goes by, so it is read last, from where a hold will write it.
    const record = await readBlock(connection, one, options).catch((error: unknown) => {
      if (error instanceof NotFoundError) return { id: one };
      throw error;
    });
    const ask = { path: `blocks/${one}/status`, safe: true, signal: options.signal };
    blocks.push({ ...record, status: await connection.ask(ask, blockStatusSchema()) });
  }
  return blocks;
}

export async function status(
  connection: Connection,
  id: Id,
  options: CallOptions = {},
): Promise<Submission<SaltDetail>> {
  if (UUID.test(`${id}`))
    return submissionOfLog(`${id}`, await readLog(connection, `${id}`, options));
  return submissionOfBlocks(await readBlocks(connection, id, options));
}

/** SALT sets any block to either state, whatever it was, so each is read first. */
async function change(
  connection: Connection,
  id: Id,
  to: "On hold" | "Active",
  objection: (block: BlockRecord) => string | undefined,
  { reason, signal }: HoldOptions,
): Promise<Submission<SaltDetail>> {
  const blocks = await readBlocks(connection, id, { signal });
  const objections = blocks.map((block) => (stateOf(block) === to ? undefined : objection(block)));
  if (objections.every(Boolean)) {
    throw new RefusedError(`${objections.join(" ")} Nothing was changed.`, { service: SERVICE });
  }
  for (const [index, block] of blocks.entries()) {
    if (objections[index] || stateOf(block) === to) continue;
    const json = { status: to, reason: reason ?? null };
    const put = {
      path: `blocks/${block.id}/status`,
      method: "PUT",
      json,
      safe: true,
      signal,
    } as const;
    block.status = await connection.ask(put, blockStatusSchema());
  }
  const submission = submissionOfBlocks(blocks);
  const note = [...objections, submission.note].filter(Boolean).join("\n");
  return note ? { ...submission, note } : submission;
}

function whyNotHold(block: BlockRecord): string | undefined {
  const state = stateOf(block);
  const heir =
    state === "Superseded" ? ' Its newer version may be active: see "aeon salt blocks".' : "";
  return isFinal(block) ? `Block ${block.id} is ${state}, so it cannot be held.${heir}` : undefined;
}

function whyNotRelease(block: BlockRecord): string | undefined {
  if (stateOf(block) !== "On hold") return `Block ${block.id} is ${stateOf(block)}, not on hold.`;
  // A block can be completed, and then put on hold by another tool.
  const isComplete = acceptedVisits(block) >= (block.requested_observations || Infinity);
  return isComplete ? `Block ${block.id} has had all its visits.` : undefined;
}

export const hold = (connection: Connection, id: Id, options: HoldOptions = {}) =>
  change(connection, id, "On hold", whyNotHold, options);

export const release = (connection: Connection, id: Id, options: HoldOptions = {}) =>
  change(connection, id, "Active", whyNotRelease, options);
