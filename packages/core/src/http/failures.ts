import {
  type AeonError,
  AuthenticationError,
  NotFoundError,
  RateLimitError,
  RefusedError,
  ServiceError,
} from "../errors.ts";
import { describeHtml } from "../text.ts";
import { formatDuration } from "../time.ts";
import { isRecord } from "../words.ts";
import { masker } from "./secrets.ts";
import type { Reply, Service } from "./types.ts";

const LONGEST_EXCERPT = 300;
const RETRYABLE_STATUSES = new Set([408, 425, 500, 502, 503, 504]);

/** The gist of a body, for a message. */
export function excerpt(text: string, secrets: readonly string[]): string {
  // Masked before it is cut, or half of a secret could remain.
  const masked = masker(secrets)(text);
  const page = describeHtml(masked);
  const gist = (page ?? detailOf(masked) ?? masked.slice(0, 4096)).replace(/[\s\p{Cc}]+/gu, " ");
  const short = gist.length > LONGEST_EXCERPT ? `${gist.slice(0, LONGEST_EXCERPT)}…` : gist.trim();
  if (page !== undefined) return `an HTML page, perhaps a proxy's: "${short}"`;
  return short ? `"${short}"` : "an empty body";
}

function detailOf(text: string): string | undefined {
  try {
    const body: unknown = JSON.parse(text);
    const detail = isRecord(body) ? (body.detail ?? body.message ?? body.error) : undefined;
    return typeof detail === "string" ? detail : undefined;
  } catch {
    return undefined;
  }
}

/** `Retry-After` holds either seconds or a date. A date in C's asctime form names no zone, and is UTC. */
function retryAfterMs(headers: Headers): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  const date = /\d:\d\d:\d\d( \d{4})?$/.test(value) ? `${value} GMT` : value;
  const waitMs = /^\d+(\.\d+)?$/.test(value) ? +value * 1000 : Date.parse(date) - Date.now();
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}

export function statusFailure(
  service: Service,
  call: string,
  reply: Reply,
  secrets: readonly string[],
): AeonError {
  const { status } = reply;
  const details = { service: service.id, status, retryAfterMs: retryAfterMs(reply.headers) };
  const facts = `${call} gave HTTP ${status} with ${excerpt(reply.text(), secrets)}.`;

  if (status === 429) {
    const wait = details.retryAfterMs && `in ${formatDuration(details.retryAfterMs / 1000)}`;
    const message = `${service.id} is throttling calls. Try again ${wait || "later"}. ${facts}`;
    return new RateLimitError(message, { ...details, retryable: true });
  }
  const fromProxy = describeHtml(reply.text()) !== undefined;
  if ((status === 401 || status === 403) && !fromProxy) {
    const hint = service.authenticationHint ? ` ${service.authenticationHint}` : "";
    return new AuthenticationError(`${service.id} denied access.${hint} ${facts}`, details);
  }
  const retryable = RETRYABLE_STATUSES.has(status);
  if (status >= 500 || status < 400 || retryable || fromProxy) {
    return new ServiceError(`${service.id} failed: ${facts}`, { ...details, retryable });
  }
  if (status === 499) {
    return new RefusedError(`A gateway stopped waiting for ${service.id}: ${facts}`, details);
  }
  return status === 404 || status === 410
    ? new NotFoundError(`${service.id} has no such thing: ${facts}`, details)
    : new RefusedError(`${service.id} refused the call: ${facts}`, details);
}
