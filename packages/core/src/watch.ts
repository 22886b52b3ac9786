import { ServiceError } from "./errors.ts";
import type { CallOptions, RequestsCapability, Submission } from "./facility.ts";
import { sleep } from "./sleep.ts";

/** Options of {@link watchStatus}. */
export interface WatchOptions extends CallOptions {
  /** Pause between looks. Default 30,000. */
  intervalMs?: number | undefined;
}

/** A watch lasts days, so it outlives this many passing failures in a row. */
const FAILURES_TOLERATED = 10;

/** Yields a submission now and whenever it or one of its parts changes state, until it is done. */
export async function* watchStatus<Detail>(
  requests: Pick<RequestsCapability<unknown, Detail>, "status">,
  id: number | string,
  { intervalMs = 30_000, signal }: WatchOptions = {},
): AsyncGenerator<Submission<Detail>> {
  let lastSeen: string | undefined;
  for (let failures = 0; ; await sleep(intervalMs, signal)) {
    let submission: Submission<Detail>;
    try {
      submission = await requests.status(id, { signal });
    } catch (error) {
      const passing = lastSeen !== undefined && error instanceof ServiceError && error.retryable;
      if (!passing || ++failures > FAILURES_TOLERATED) throw error;
      await sleep(error.retryAfterMs ?? 0, signal);
      continue;
    }
    failures = 0;
    const seen = JSON.stringify([submission.state, submission.parts]);
    if (seen !== lastSeen) yield submission;
    if (submission.done) return;
    lastSeen = seen;
  }
}
