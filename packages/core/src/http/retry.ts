import type { CallOptions } from "../call-options.ts";
import { ServiceError } from "../errors.ts";
import { type ClientOptions, readCount } from "../settings.ts";
import { sleep } from "../sleep.ts";

const DEFAULT_TIMEOUT_MS = 60_000;
const DEFAULT_RETRIES = 3;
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

/**
 * Makes attempts at something that is safe to repeat, under a client's `retries` and with its
 * `timeoutMs`. The transport does this by itself; it is here for other protocols.
 */
export async function withRetries<Result>(
  service: string,
  options: ClientOptions & CallOptions,
  attempt: (timeoutMs: number) => Promise<Result>,
): Promise<Result> {
  const { env, signal } = options;
  const retries = options.retries ?? readCount(service, "RETRIES", 0, env) ?? DEFAULT_RETRIES;
  const timeoutMs =
    options.timeoutMs ?? readCount(service, "TIMEOUT_MS", 1, env) ?? DEFAULT_TIMEOUT_MS;
  for (let failures = 0; ; failures++) {
    signal?.throwIfAborted();
    try {
      return await attempt(timeoutMs);
    } catch (error) {
      if (failures >= retries) throw error;
      await backOff(error, failures, signal);
    }
  }
}
