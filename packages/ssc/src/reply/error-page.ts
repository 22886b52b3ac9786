import {
  type AeonError,
  InvalidRequestError,
  NotFoundError,
  type Reply,
  ServiceError,
} from "@aeon/core";
import { error, SERVICE } from "../facts/issues.ts";

const HEAD_LENGTH = 16_384;
const LONGEST_PARAGRAPH = 500;
const PARAGRAPH = /<p\s[^<>]*class=["']Error(?:Message|Description)["'][^<>]*>(.*?)<\/p>/gis;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Error pages are not always well-formed, so their two paragraphs are picked out by pattern. */
function wordsOf(page: string): string {
  return Array.from(page.slice(0, HEAD_LENGTH).matchAll(PARAGRAPH), ([, markup = ""]) =>
    markup
      .replace(/<b>\s*(?:message|description):?\s*<\/b>|<[^<>]*>/gi, " ")
      .replace(/&(amp|lt|gt|quot|apos);/g, (entity, name: string) => ENTITIES[name] ?? entity)
      .replace(/\s+/g, " ")
      .trim()
      .slice(0, LONGEST_PARAGRAPH),
  ).join(" ");
}

/**
 * The error that one of the service's own XHTML pages stands for. A proxy's page, and the statuses
 * that carry `Retry-After`, are left to the transport.
 */
export function explainErrorPage(reply: Reply): AeonError | undefined {
  const { status } = reply;
  const words = status === 429 || status === 503 ? "" : wordsOf(reply.text());
  if (!words) return undefined;
  const message = `${SERVICE} answered HTTP ${status}: ${words}`;
  const details = { service: SERVICE, status };
  if (status === 400) return new InvalidRequestError([error("refused", [], message)], details);
  if (status === 404) return new NotFoundError(message, details);
  return new ServiceError(message, { ...details, retryable: status >= 500 });
}
