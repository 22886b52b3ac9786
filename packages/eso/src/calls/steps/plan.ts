import { type CallOptions, NotFoundError, quote, RefusedError, ServiceError } from "@aeon/core";
import type { Finding } from "@aeon/core/requests";
import { SERVICE } from "../../facts/sites.ts";
import { describeStatus, isDraft } from "../../facts/statuses.ts";
import { type EsoRun, readBlock } from "../../reply/records.ts";
import type { Fields } from "../../request/schema.ts";
import { minutesOf } from "../../request/wire.ts";
import { findRun, listItems } from "../browse.ts";
import type { Connection } from "../connection.ts";
import { remove } from "../versions.ts";
import { creationSteps, findFolder } from "./create.ts";
import { attachmentSteps, fillStep } from "./fill.ts";
import { blockPath, type Job, refuse, type State, type Steps } from "./state.ts";
import { templateSteps } from "./templates.ts";

function mismatches({ instrument }: Fields, run: EsoRun): Finding[] {
  if (instrument.toUpperCase() === run.instrument.toUpperCase()) return [];
  const message = `The run ${run.progId} is for ${run.instrument}, not for ${quote(instrument)}.`;
  return [{ code: "run", path: ["instrument"], message }];
}

/** A run can be carried over, so its dates refuse nothing. */
function doubtsOf(request: Fields, run: EsoRun, now: Date): Finding[] {
  const [from, to] = [String(run.validFrom), String(run.validTo)];
  return (request.absoluteTimeConstraints ?? []).flatMap((window, index) => {
    const { start, end } = minutesOf(window, now);
    if (!(+end <= Date.parse(from) || +start >= Date.parse(to))) return [];
    const message = `Window ${index + 1} lies outside the run ${run.progId}, which lasts from ${from} to ${to}.`;
    return { code: "run-dates", path: ["absoluteTimeConstraints", index], message };
  });
}

/** Finds the run and the folder. It makes nothing. */
export async function firstState(
  { connection, request }: Job,
  now: Date,
  call: CallOptions,
): Promise<State> {
  const run = await findRun(connection, request.run, call);
  refuse(mismatches(request, run));
  const { folder, name } = request;
  const folderId =
    folder === undefined ? undefined : await findFolder(connection, run.containerId, folder, call);
  return {
    now: now.toISOString(),
    draftName: `${name.slice(0, 48)}_aeon_${crypto.randomUUID().slice(0, 8)}`,
    isVisitorMode: run.mode === "VM",
    doubts: doubtsOf(request, run, now),
    containerId: folderId ?? run.containerId,
    needsFolder: folder !== undefined && folderId === undefined,
    templateIds: [],
  };
}

/** All that makes the OB whole, short of its verification. */
export const buildingSteps = (job: Job, state: State): Steps => [
  ...creationSteps(job, state),
  fillStep(job),
  ...templateSteps(job),
  ...attachmentSteps(job, state),
];

function requireDraft(json: unknown): void {
  const { obStatus } = readBlock(json);
  if (isDraft(obStatus)) return;
  throw new RefusedError(`It has become ${describeStatus(obStatus)} meanwhile, so it is kept.`, {
    service: SERVICE,
  });
}

async function removeIfEmpty(connection: Connection, folderId: number): Promise<void> {
  const items = await listItems(connection, folderId).catch((error: unknown) => {
    if (!(error instanceof NotFoundError)) throw error;
  });
  if (items?.length === 0) await remove(connection, `containers/${folderId}`);
}

/** Removes the OB, and the folder that was made for it unless something else is in there by now. */
export async function undo(connection: Connection, state: State): Promise<void> {
  const { obId, madeFolderId } = state;
  const naming =
    (what: string) =>
    (cause: Error): never => {
      throw new ServiceError(`Look for ${what} in p2. ${cause.message}`, {
        service: SERVICE,
        cause,
      });
    };
  if (obId !== undefined)
    await remove(connection, blockPath(state), {}, requireDraft).catch(naming(`OB ${obId}`));
  if (madeFolderId !== undefined)
    await removeIfEmpty(connection, madeFolderId).catch(naming(`folder ${madeFolderId}`));
}
