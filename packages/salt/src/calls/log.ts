import {
  type CallOptions,
  formatDuration,
  type ProgressOptions,
  pathSegment,
  TimeoutError,
} from "@aeon/core";
import { pollingTurns, readWaitMs } from "@aeon/core/requests";
import { SERVICE } from "../facts/site.ts";
import { endingOf, progressSchema, type SubmissionLog } from "../reply/progress.ts";
import type { Connection } from "./connection.ts";

const DEFAULT_WAIT_MS = 900_000;
/** As often as SALT's own client asks. */
const LONGEST_PAUSE_MS = 5000;

export const waitOf = ({ options }: Connection): number =>
  readWaitMs(SERVICE, options, "waitMs", DEFAULT_WAIT_MS);

export function readLog(connection: Connection, id: string, { signal }: CallOptions, from = 1) {
  const path = `submissions/${pathSegment(id)}/progress`;
  const query = { "from-entry-number": from > 1 ? from : undefined };
  return connection.ask({ path, query, safe: true, signal }, progressSchema());
}

/**
 * Follows a submission to its end, telling each entry of its log as progress.
 * @param inspect - Sees the log so far after each look, and may throw.
 * @throws TimeoutError, since a submission stays in progress for ever if the server restarts.
 */
export async function followLog(
  connection: Connection,
  id: string,
  options: ProgressOptions,
  inspect?: (log: SubmissionLog) => void,
): Promise<SubmissionLog> {
  const waitMs = waitOf(connection);
  const entries: SubmissionLog["log_entries"] = [];
  let status = "";
  for await (const _ of pollingTurns(waitMs, LONGEST_PAUSE_MS, options.signal)) {
    const next = (entries.at(-1)?.entry_number ?? 0) + 1;
    const latest = await readLog(connection, id, options, next);
    for (const entry of latest.log_entries.filter((one) => one.entry_number >= next)) {
      entries.push(entry);
      options.onProgress?.({ label: entry.message });
    }
    const log = { ...latest, log_entries: entries };
    inspect?.(log);
    if (endingOf(log) !== "running") return log;
    status = log.status;
  }
  const message = `SALT's work on ${id} is still "${status}" after ${formatDuration(waitMs / 1000)}.`;
  throw new TimeoutError(message, { service: SERVICE });
}
