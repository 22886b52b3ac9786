import {
  type AeonError,
  AuthenticationError,
  formatDuration,
  isRecord,
  quote,
  RateLimitError,
  RefusedError,
  ServiceError,
} from "@aeon/core";
import { ACCOUNT_HINT, SERVICE } from "./facts.ts";

/** Cone searches have a quota of their own, beside that of all calls. */
export const QUOTAS = ["x-rate-limit", "x-cone-rate-limit"] as const;
export type Quota = (typeof QUOTAS)[number];

const SHORTEST_WAIT_S = 1;
const UNKNOWN_WAIT_S = 60;

/** The reset is in seconds from now, and at times is no number. */
function resetMs(headers: Headers, quota: Quota): number {
  const seconds = Number(headers.get(`${quota}-reset`) ?? SHORTEST_WAIT_S);
  return 1000 * Math.max(SHORTEST_WAIT_S, Number.isFinite(seconds) ? seconds : UNKNOWN_WAIT_S);
}

/** How long until a quota has room again: 0 if it has some now. */
export const waitMs = (headers: Headers, quota: Quota): number =>
  /^(?:0|exceeded)$/i.test(headers.get(`${quota}-remaining`) ?? "") ? resetMs(headers, quota) : 0;

export function throttled(retryAfterMs: number): RateLimitError {
  const message = `The quota of tns is used up. Try again in ${formatDuration(retryAfterMs / 1000)}.`;
  return new RateLimitError(message, {
    service: SERVICE,
    status: 429,
    retryable: true,
    retryAfterMs,
  });
}

export const throttledBy = (headers: Headers): RateLimitError =>
  throttled(Math.max(...QUOTAS.map((quota) => resetMs(headers, quota))));

/** The failure that a body's `id_code` reports, as it can under HTTP 200. */
export function failureIn(body: unknown, headers: Headers): AeonError | undefined {
  if (!isRecord(body) || body.id_code === undefined) return undefined;
  const status = Number(body.id_code);
  if (status === 200) return undefined;
  if (status === 429) return throttledBy(headers);
  const details = { service: SERVICE, status };
  const facts = `It gave code ${status}, ${quote(body.id_message ?? "")}.`;
  if (status === 401 || status === 403) {
    return new AuthenticationError(`tns denied access. ${ACCOUNT_HINT} ${facts}`, details);
  }
  return status === 400
    ? new RefusedError(`tns refused the call. ${facts}`, details)
    : new ServiceError(`tns failed. ${facts}`, { ...details, retryable: status >= 500 });
}
