import { ServiceError, sleep } from "@aeon/core";
import { LostContactError } from "../facts/errors.ts";

/** With the transport's retries and the default pause, the looks outlast about 40 s of trouble. */
const FAILED_LOOKS = 6;
const LONGEST_BACKOFF = 8;
const LONGEST_RETRY_AFTER_MS = 60_000;

/**
 * Makes a look at a calculation outlive a server's passing trouble, which is no reason to give up
 * work that may have queued for minutes.
 * @throws LostContactError
 */
export async function lookPatiently<Status>(
  id: string,
  look: () => Promise<Status>,
  pauseMs: number,
  signal: AbortSignal | undefined,
): Promise<Status> {
  for (let failures = 0; ; failures++) {
    try {
      return await look();
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof ServiceError)) throw error;
      const { retryAfterMs = 0 } = error;
      if (failures === FAILED_LOOKS || retryAfterMs > LONGEST_RETRY_AFTER_MS) {
        throw new LostContactError(id, error);
      }
      await sleep(
        Math.max(pauseMs * Math.min(2 ** failures, LONGEST_BACKOFF), retryAfterMs),
        signal,
      );
    }
  }
}
