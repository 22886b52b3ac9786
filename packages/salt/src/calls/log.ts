import {
  type CallOptions,
  ConfigurationError,
  formatDuration,
  type ProgressOptions,
  pathSegment,
  quote,
  readSetting,
  sleep,
  TimeoutError,
} from "@aeon/core";
import { SERVICE } from "../facts/site.ts";
import { endingOf, progressSchema, type SubmissionLog } from "../reply/progress.ts";
import type { Connection } from "./connection.ts";

const DEFAULT_WAIT_MS = 900_000;
const FIRST_PAUSE_MS = 100;
/** As often as SALT's own client asks. */
const LONGEST_PAUSE_MS = 5000;

export function waitOf({ options }: Connection): number {
  const given = options.waitMs ?? readSetting(SERVICE, "WAIT_MS", options.env) ?? DEFAULT_WAIT_MS;
  if (Number(given) >= 0) return Number(given);
  throw new ConfigurationError(
    `waitMs, or AEON_SALT_WAIT_MS, must be a number of at least 0, not ${quote(given)}.`,
    { service: SERVICE },
  );
}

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
  const deadline = performance.now() + waitMs;
  const entries: SubmissionLog["log_entries"] = [];
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    const next = (entries.at(-1)?.entry_number ?? 0) + 1;
    const latest = await readLog(connection, id, options, next);
    for (const entry of latest.log_entries.filter((one) => one.entry_number >= next)) {
      entries.push(entry);
      options.onProgress?.({ label: entry.message });
    }
    const log = { ...latest, log_entries: entries };
    inspect?.(log);
    if (endingOf(log) !== "running") return log;
    const leftMs = deadline - performance.now();
    if (leftMs <= 0) {
      const message = `SALT's work on ${id} is still "${log.status}" after ${formatDuration(waitMs / 1000)}.`;
      throw new TimeoutError(message, { service: SERVICE });
    }
    await sleep(Math.min(pauseMs, leftMs), options.signal);
  }
}
