import {
  ConfigurationError,
  createQueue,
  isRecord,
  OutcomeUnknownError,
  quote,
  readSetting,
  ServiceError,
  settingName,
  sleep,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { profileSchema } from "./accounts.ts";
import type { Connection, PortalOptions } from "./connection.ts";
import { groupReplySchema, type SubmittedGroup } from "./replies.ts";
import { holdsWhatWasSent } from "./same-group.ts";

// A portal takes no key that would make a submission safe to repeat, and names are not unique.
// But ids only grow. So the highest id under the name is noted before sending, and if the reply is
// lost, the group is sought above it. No clock is involved, ours or the portal's.

/** How a client deals with a submission whose reply was lost. */
export interface RecoveryOptions {
  /** How long to keep looking for the group. Default: `AEON_<ID>_RECOVERY_MS`, then 8,000. */
  recoveryMs?: number | undefined;
}

/** What the portal can be asked for groups by. */
type Label = { name: string; proposal: string };

const DEFAULT_RECOVERY_MS = 8000;
const FIRST_PAUSE_MS = 250;
/** A list that hangs must neither hold a submission up, nor its caller. */
const LOOK_TIMEOUT_MS = 15_000;
/** Few, because the portal works out the duration of each request that it lists. */
const GROUPS_PER_LOOK = 10;

function readRecoveryMs(service: string, options: PortalOptions & RecoveryOptions): number {
  const given = options.recoveryMs ?? readSetting(service, "RECOVERY_MS", options.env);
  const recoveryMs = Number(given ?? DEFAULT_RECOVERY_MS);
  if (recoveryMs >= 0) return recoveryMs;
  throw new ConfigurationError(
    `recoveryMs, or ${settingName(service, "RECOVERY_MS")}, must be a number of at least 0, not ${quote(given)}.`,
    { service },
  );
}

function labelOf(body: unknown): Label {
  const { name = "", proposal = "" } = isRecord(body) ? body : {};
  return { name: String(name).trim(), proposal: String(proposal).trim() };
}

/** Gives undefined where a look fails or hangs: the outcome of the submission matters more. */
function glance<Value>(
  look: (signal: AbortSignal) => Promise<Value>,
  signal: AbortSignal | undefined,
): Promise<Value | undefined> {
  const timeout = AbortSignal.timeout(LOOK_TIMEOUT_MS);
  return look(signal ? AbortSignal.any([signal, timeout]) : timeout).catch(() => undefined);
}

/** 0 if there is no such group yet. */
async function highestId({ read }: Connection, label: Label, signal: AbortSignal): Promise<number> {
  const schema = z.looseObject({ results: z.array(z.looseObject({ id: z.number() })) });
  const query = { ...label, ordering: "-id", limit: 1 };
  const { results } = await read(schema, { path: "requestgroups/", query, signal });
  return Math.max(0, ...results.map(({ id }) => id));
}

/** Undefined only where the portal will never tell. A passing failure spoils the look instead. */
async function username({ read }: Connection, signal: AbortSignal): Promise<string | undefined> {
  try {
    return (await read(profileSchema, { path: "profile/", signal })).username;
  } catch (error) {
    if (signal.aborted || (error instanceof ServiceError && error.retryable)) throw error;
    return undefined;
  }
}

/** Our own groups above an id that hold what was sent. */
async function findCopies(
  connection: Connection,
  body: unknown,
  aboveId: number,
  signal: AbortSignal,
): Promise<SubmittedGroup[]> {
  const label = labelOf(body);
  const query = { ...label, ordering: "-id", limit: GROUPS_PER_LOOK };
  const groups = connection.list(groupReplySchema, { path: "requestgroups/", query, signal });
  const copies: SubmittedGroup[] = [];
  let older = 0;
  for await (const group of groups) {
    if (group.id <= aboveId) older++;
    else if (group.name === label.name && holdsWhatWasSent(group, body)) copies.push(group);
    // A page of older ones, so that nothing rests on the order within it.
    if (older === GROUPS_PER_LOOK) break;
  }
  if (!copies.some(({ submitter }) => submitter)) return copies;
  const me = await username(connection, signal);
  return copies.filter(({ submitter }) => submitter === (me ?? submitter));
}

/** Looks again and again: the portal may still be at work on a call that we have lost. */
async function awaitCopies(
  look: () => Promise<SubmittedGroup[] | undefined>,
  recoveryMs: number,
  signal: AbortSignal | undefined,
): Promise<SubmittedGroup[] | undefined> {
  const deadline = performance.now() + recoveryMs;
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs *= 2) {
    const copies = await look();
    const leftMs = deadline - performance.now();
    if (copies?.length || leftMs <= 0 || signal?.aborted) return copies;
    await sleep(Math.min(pauseMs, leftMs), signal).catch(() => {});
  }
}

const shellWord = (text: string): string =>
  /^\w[\w.@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

function outcomeUnknown(
  lost: OutcomeUnknownError,
  { name, proposal }: Label,
  copies: SubmittedGroup[] | undefined,
): OutcomeUnknownError {
  const { service, cause } = lost;
  const ids = copies?.map(({ id }) => id).join(", ");
  const finding = !copies
    ? "The portal's list of groups could not be read."
    : ids
      ? `The portal has the same request as group ${ids}, but that may come from another submission.`
      : "The group is not on the portal yet, but may still appear.";
  const command = `aeon ${service} groups --name ${shellWord(name)} --proposal ${shellWord(proposal)}`;
  return new OutcomeUnknownError(
    `The outcome is unknown. ${lost.message}\n${finding} Before you submit again, look for it with listGroups, or with: ${command}`,
    { service, cause },
  );
}

/** Makes the function that sends a group once, and finds it again if the reply is lost. */
export function createSubmitter(
  connection: Connection,
  options: PortalOptions & RecoveryOptions,
): (body: unknown, signal?: AbortSignal) => Promise<SubmittedGroup> {
  const { transport } = connection;
  const { service } = transport;
  const inTurn = createQueue();

  async function submit(body: unknown, signal?: AbortSignal): Promise<SubmittedGroup> {
    const recoveryMs = readRecoveryMs(service, options);
    const label = labelOf(body);
    const lastId = await glance((signal) => highestId(connection, label, signal), signal);
    try {
      return await transport.send(
        { path: "requestgroups/", json: body, safe: false, signal },
        (reply) => parseReply(groupReplySchema, reply.json(), service),
      );
    } catch (error) {
      if (!(error instanceof OutcomeUnknownError)) throw error;
      const look = (): Promise<SubmittedGroup[] | undefined> =>
        glance((signal) => findCopies(connection, body, lastId ?? 0, signal), signal);
      const copies = await awaitCopies(look, recoveryMs, signal);
      const [only, another] = copies ?? [];
      if (only && !another && lastId !== undefined) return only;
      throw outcomeUnknown(error, label, copies);
    }
  }

  // Groups of one name take turns, or one could take another's arrival for its own.
  return (body, signal) =>
    inTurn(JSON.stringify(labelOf(body)), () => submit(body, signal), signal);
}
