import { ServiceError } from "../errors.ts";
import { sleep } from "../sleep.ts";

const FIRST_BACKOFF_MS = 250;
const LONGEST_BACKOFF_MS = 8000;
/** A service that asks for a longer pause gets it from the caller, who sees `retryAfterMs`. */
const LONGEST_RETRY_AFTER_MS = 60_000;

/** Waits before retry number `failures` (from 0), or rethrows an error that retrying cannot mend. */
export async function backOff(
  error: unknown,
  failures: number,
  signal?: AbortSignal,
): Promise<void> {
  if (!(error instanceof ServiceError && error.retryable)) throw error;
  const askedMs = error.retryAfterMs ?? 0;
  if (askedMs > LONGEST_RETRY_AFTER_MS) throw error;
  const ceilingMs = Math.min(FIRST_BACKOFF_MS * 2 ** failures, LONGEST_BACKOFF_MS);
  await sleep(askedMs + ceilingMs * (0.5 + Math.random() / 2), signal);
}
