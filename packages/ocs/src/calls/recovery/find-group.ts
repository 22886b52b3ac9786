import { isRecord, ServiceError } from "@aeon/core";
import type { FindOptions } from "@aeon/core/requests";
import * as z from "zod";
import type { Observatory } from "../../check/observatory.ts";
import { profileSchema } from "../../reply/accounts.ts";
import { groupReplySchema, type SubmittedGroup } from "../../reply/records.ts";
import type { Connection } from "../connection.ts";
import { fetchCatalogue } from "../instruments.ts";
import { compareGroups, type Likeness } from "./same-group.ts";

// A portal takes no key that would make a submission safe to repeat, and names are not unique.
// But ids only grow. So the highest id under the name is noted before sending, and if the reply is
// lost, the group is sought above it. No clock is involved, ours or the portal's.

/** What finds a group again. Journals store it, so later releases must go on reading it. */
interface Trace {
  sent: unknown;
  /** The highest id that had the name before, or 0. Absent if the list could not be read. */
  aboveId?: number | undefined;
}

/** A list that hangs must neither hold a submission up, nor its caller. */
const LOOK_TIMEOUT_MS = 15_000;
/** Few, because the portal works out the duration of each request that it lists. */
const GROUPS_PER_LOOK = 10;

/** What the portal can be asked for groups by. */
export function labelOf(body: unknown): { name: string; proposal: string } {
  const { name, proposal } = isRecord(body) ? body : {};
  const text = (value: unknown): string =>
    typeof value === "object" ? "" : String(value ?? "").trim();
  return { name: text(name), proposal: text(proposal) };
}

function brief(signal: AbortSignal | undefined): AbortSignal {
  const timeout = AbortSignal.timeout(LOOK_TIMEOUT_MS);
  return signal ? AbortSignal.any([signal, timeout]) : timeout;
}

/** Looks at the newest group of the name, before a send. A failure does not stop the send. */
export async function leaveTrace(
  observatory: Observatory,
  { read }: Connection,
  sent: unknown,
  signal: AbortSignal | undefined,
): Promise<{ trace: Trace; twin?: SubmittedGroup | undefined }> {
  const schema = z.looseObject({ results: z.array(groupReplySchema) });
  const query = { ...labelOf(sent), ordering: "-id", limit: 1 };
  const call = { path: "requestgroups/", query, signal: brief(signal) };
  const { results } = await read(schema, call).catch(() => ({ results: undefined }));
  return {
    trace: { sent, aboveId: results && Math.max(0, ...results.map(({ id }) => id)) },
    twin: results?.find((group) => compareGroups(group, sent, observatory).verdict === "same"),
  };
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

/** Our own groups that have come under the name since the trace was left. */
async function newNamesakes(
  connection: Connection,
  { sent, aboveId = 0 }: Trace,
  signal: AbortSignal,
): Promise<SubmittedGroup[]> {
  const label = labelOf(sent);
  const query = { ...label, ordering: "-id", limit: GROUPS_PER_LOOK };
  const groups = connection.list(groupReplySchema, { path: "requestgroups/", query, signal });
  const namesakes: SubmittedGroup[] = [];
  let older = 0;
  for await (const group of groups) {
    if (group.id <= aboveId) older++;
    else if (group.name === label.name) namesakes.push(group);
    // A page of older ones, so that nothing rests on the order within it.
    if (older === GROUPS_PER_LOOK) break;
  }
  if (!namesakes.some(({ submitter }) => submitter)) return namesakes;
  const me = await username(connection, signal);
  return namesakes.filter(({ submitter }) => submitter === (me ?? submitter));
}

/**
 * Looks once for a group that was sent. Gives undefined only if the portal has no such group.
 * @throws Where that cannot be told, an error that says why.
 */
export async function findGroup(
  observatory: Observatory,
  connection: Connection,
  stored: unknown,
  options: FindOptions,
): Promise<SubmittedGroup | undefined> {
  const doubt = (message: string): ServiceError =>
    new ServiceError(message, { service: observatory.id });
  if (!isRecord(stored) || !("sent" in stored)) throw doubt("The journal lacks what was sent.");
  const { sent, aboveId } = stored;
  const trace = { sent, aboveId: typeof aboveId === "number" ? aboveId : undefined };
  const signal = brief(options.signal);
  // Without a token the list would answer, and show none of the user's groups.
  connection.requireToken();
  const namesakes = await newNamesakes(connection, trace, signal).catch((error: Error) => {
    throw doubt(`The portal's list of groups could not be read. ${error.message}`);
  });

  const judge = (by: Observatory, current: boolean): (Likeness & { group: SubmittedGroup })[] =>
    namesakes
      .filter(({ id }) => !options.taken.includes(id))
      .map((group) => ({ group, ...compareGroups(group, sent, by, current) }))
      .filter(({ verdict }) => verdict !== "different");
  let likely = judge(observatory, false);
  if (likely.some(({ verdict }) => verdict === "unsure")) {
    // The portal may fill in other defaults than our list of instruments has.
    const catalogue = await fetchCatalogue(connection, { signal }).catch(() => undefined);
    if (catalogue) likely = judge({ ...observatory, catalogue }, true);
  }

  const [first, another] = likely;
  if (!first) return undefined;
  if (first.verdict === "same" && !another && trace.aboveId !== undefined) return first.group;
  const ids = likely.map(({ group }) => group.id).join(", ");
  const place = likely.find(({ place }) => place)?.place;
  throw doubt(
    place
      ? `The portal has nearly the same request as group ${ids}. It differs in ${place}, which the portal may have set by itself.`
      : `The portal has the same request as group ${ids}, but that may come from another submission.`,
  );
}
