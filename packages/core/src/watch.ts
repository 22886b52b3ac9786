import type { CallOptions } from "./call-options.ts";
import { InputError, ServiceError } from "./errors.ts";
import type { RequestsCapability, Submission } from "./facility.ts";
import { sleep } from "./sleep.ts";
import { DAY_MS } from "./time.ts";

/** Options of {@link watchStatus}. */
export interface WatchOptions extends CallOptions {
  /** Pause between looks, up to a day. Default 30,000. */
  intervalMs?: number | undefined;
  /** Hears of each passing failure that the watch outlives. */
  onRetry?: ((error: ServiceError) => void) | undefined;
}

/** A watch lasts days. With pauses that grow, the default outlives a service's hour away. */
const FAILURES_TOLERATED = 10;
const LONGEST_BACKOFF = 16;

/** Yields a submission now and whenever it or one of its parts changes state, until it is done. */
export async function* watchStatus<Detail>(
  requests: Pick<RequestsCapability<unknown, Detail>, "status">,
  id: number | string,
  { intervalMs = 30_000, signal, onRetry }: WatchOptions = {},
): AsyncGenerator<Submission<Detail>> {
  if (!(intervalMs >= 0 && intervalMs <= DAY_MS)) {
    throw new InputError(`The pause between looks must be up to a day, not ${intervalMs} ms.`);
  }
  let lastSeen: string | undefined;
  for (let failures = 0; ; ) {
    let submission: Submission<Detail>;
    try {
      submission = await requests.status(id, { signal });
    } catch (error) {
      const passing = lastSeen !== undefined && error instanceof ServiceError && error.retryable;
      if (!passing || ++failures > FAILURES_TOLERATED) throw error;
      onRetry?.(error);
      const backoffMs = intervalMs * Math.min(2 ** failures, LONGEST_BACKOFF);
      await sleep(Math.min(Math.max(backoffMs, error.retryAfterMs ?? 0), DAY_MS), signal);
      continue;
    }
    failures = 0;
    const seen = JSON.stringify([submission.state, submission.parts]);
    if (seen !== lastSeen) yield submission;
    if (submission.done) return;
    lastSeen = seen;
    await sleep(intervalMs, signal);
  }
}
