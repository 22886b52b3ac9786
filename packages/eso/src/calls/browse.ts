import {
  type CallOptions,
  NotFoundError,
  quote,
  RefusedError,
  type Submission,
  suggestChoice,
} from "@aeon/core";
import { SERVICE } from "../facts/sites.ts";
import { describeStatus, isDraft } from "../facts/statuses.ts";
import {
  type EsoBlock,
  type EsoItem,
  type EsoRun,
  readBlock,
  readItem,
  readItems,
  readRun,
  readRuns,
} from "../reply/records.ts";
import { submissionOf } from "../reply/submission.ts";
import { type Connection, idOf } from "./connection.ts";
import { remove } from "./versions.ts";

type Id = number | string;

export const listRuns = ({ get }: Connection, call?: CallOptions): Promise<EsoRun[]> =>
  get("obsRuns", readRuns, call);

export const listItems = async (
  { get }: Connection,
  id: Id,
  call?: CallOptions,
): Promise<EsoItem[]> => get(`containers/${idOf(id)}/items`, readItems, call);

export const getFolder = async (
  { get }: Connection,
  id: Id,
  call?: CallOptions,
): Promise<EsoItem> => get(`containers/${idOf(id)}`, readItem, call);

export const getBlock = async (
  { get }: Connection,
  id: Id,
  call?: CallOptions,
): Promise<EsoBlock> => get(`obsBlocks/${idOf(id)}`, readBlock, call);

export async function findRun(connection: Connection, id: Id, call?: CallOptions): Promise<EsoRun> {
  const [runs, wanted] = [await listRuns(connection, call), String(id).trim().toUpperCase()];
  const run = runs.find(
    ({ runId, progId }) => String(runId) === wanted || progId.toUpperCase() === wanted,
  );
  if (run) return run;
  const others =
    runs.length > 0
      ? ` ${suggestChoice(
          wanted,
          runs.map(({ progId }) => progId),
        )}`
      : "";
  throw new NotFoundError(
    `You have no run ${quote(id)} at ${connection.root()}.${others} For La Silla, set AEON_ESO_ENVIRONMENT=lasilla.`,
    { service: SERVICE },
  );
}

export async function deleteFolder(
  connection: Connection,
  id: Id,
  call?: CallOptions,
): Promise<void> {
  const { length } = await listItems(connection, id, call);
  if (length > 0)
    throw new RefusedError(`Folder ${id} is not empty. Delete what it holds first.`, {
      service: SERVICE,
    });
  await remove(connection, `containers/${idOf(id)}`, call);
}

export async function cancel(
  connection: Connection,
  id: Id,
  call?: CallOptions,
): Promise<Submission<EsoBlock>> {
  const block = await getBlock(connection, id, call);
  const { obId, obStatus, runId } = block;
  if (obStatus === "K") return submissionOf(block);
  if (!isDraft(obStatus) && obStatus !== "D") {
    const run =
      typeof runId === "number"
        ? await connection.get(`obsRuns/${runId}`, readRun, call)
        : undefined;
    // A visitor may delete any OB that has not been executed.
    if (run?.mode !== "VM") {
      throw new RefusedError(
        `OB ${obId} is ${describeStatus(obStatus)}, so only ESO can cancel it. Ask ESO's user support. Nothing was changed.`,
        { service: SERVICE },
      );
    }
  }
  await remove(connection, `obsBlocks/${obId}`, call);
  const note =
    "The OB is deleted. That calls back no notification or trigger: if you sent one, tell ESO.";
  return { id: obId, state: "DELETED", done: true, note, detail: block };
}
