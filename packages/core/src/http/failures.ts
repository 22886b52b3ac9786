import {
  type AeonError,
  AuthenticationError,
  NetworkError,
  NotFoundError,
  RateLimitError,
  RefusedError,
  ServiceError,
} from "../errors.ts";
import { describeHtml } from "../text.ts";
import { formatDuration } from "../time.ts";
import { isRecord } from "../words.ts";
import type { Reply, Service } from "./types.ts";

const LONGEST_EXCERPT = 300;
const RETRYABLE_STATUSES = new Set([408, 425, 500, 502, 503, 504]);

/** Failures that come before the first byte of a request can have left. */
const BEFORE_SENDING =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ERR_TLS_CERT_ALTNAME_INVALID|CERT_\w+|\w*SELF_SIGNED_CERT\w*|UNABLE_TO_\w+)$/;

/** The connection was never made, so even an unsafe call has had no effect. */
export class NotSentError extends NetworkError {}

/** Hides secrets in text, also where a URL or JSON has encoded them. */
export function mask(text: string, secrets: readonly string[]): string {
  return secrets
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      new URLSearchParams({ "": secret }).toString().slice(1).replaceAll("+", "%20"),
    ])
    .reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
}

/** The gist of a body, for a message. */
export function excerpt(text: string, secrets: readonly string[]): string {
  // Masked before it is cut, or half of a secret could remain.
  const masked = mask(text, secrets);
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

/** `Retry-After` holds either seconds or a date. */
function retryAfterMs(headers: Headers): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  const waitMs = /^\d+(\.\d+)?$/.test(value) ? +value * 1000 : Date.parse(value) - Date.now();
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
  return status === 404 || status === 410
    ? new NotFoundError(`${service.id} has no such thing: ${facts}`, details)
    : new RefusedError(`${service.id} refused the call: ${facts}`, details);
}

/** Only the system's code is kept: the messages of `fetch` and ofetch repeat URLs and headers. */
export function networkFailure(service: string, call: string, thrown: unknown): NetworkError {
  let code: string | undefined;
  for (let link = thrown, depth = 0; isRecord(link) && depth < 8; link = link.cause, depth++) {
    if (typeof link.code === "string") code = link.code;
  }
  const details = { service, retryable: true };
  return BEFORE_SENDING.test(code ?? "")
    ? new NotSentError(`Cannot reach ${service} (${code}); ${call} was not sent.`, details)
    : new NetworkError(
        `The connection to ${service} failed${code ? ` (${code})` : ""} during ${call}.`,
        details,
      );
}

/** Masks secrets in every text that an error holds, in place. */
export function scrub(value: unknown, secrets: readonly string[], seen = new Set<object>()): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  if (seen.has(value) || secrets.length === 0) return;
  seen.add(value);
  for (const key of Object.getOwnPropertyNames(value)) {
    const field: unknown = Reflect.get(value, key);
    if (typeof field === "string") Reflect.set(value, key, mask(field, secrets));
    else scrub(field, secrets, seen);
  }
}
