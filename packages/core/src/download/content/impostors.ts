import { describeHtml, detectEncoding } from "../../text.ts";
import { isRecord, quote } from "../../words.ts";
import type { ContentTest } from "../types.ts";

/** Enough for a page's title, and for the whole of an error in JSON. */
export const IMPOSTOR_BYTES = 16_384;

const PAGE_NAME = /\.(?:[sx]?html?|php|aspx?|jsp|cgi|md)$/i;
/** Logs and lists, which may well have nothing in them. */
const LIST_NAME = /(?:(?:^|\/)\.?[^./]+|\.(?:txt|log|err|out|lis|lst|list|[ct]sv|reg))$/i;
const ERROR_KEY = /^(?:error\w*|detail|exception|fault)$/i;
const ENVELOPE_KEY =
  /^(?:message|msg|reason|title|type|status\w*|code|success|ok|path|timestamp|request_?id)$/i;

/** Portals and proxies also send pages that open with a comment, a script or a bare fragment. */
function describePage(text: string): string | undefined {
  const markup = text.replace(/<!--.*?(?:-->|$)/gs, "");
  const isFragment = /^\s*<(?:meta|script|style|link|div|center|form|br|p|h[2-6])[\s/>]/i.test(
    markup,
  );
  return describeHtml(isFragment ? `<html>${markup}` : markup);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Data may have a column of errors too, so only an object with nothing else counts. */
function isJsonError(text: string, name: string): boolean {
  const body = parseJson(text);
  if (!isRecord(body)) return false;
  const keys = Object.keys(body);
  if (!keys.every((key) => ERROR_KEY.test(key) || ENVELOPE_KEY.test(key))) return false;
  const complains = (key: string): boolean => ERROR_KEY.test(key) && !!String(body[key] || "");
  return /json$/i.test(name) ? keys.some(complains) : keys.length > 0;
}

/**
 * Refuses what servers send in place of a file: an HTML page, an error in JSON or XML, a Git LFS
 * pointer, or nothing. A file named as a page may be one, and a log or a list may be empty.
 * Start your own {@link ContentTest} with it.
 */
export const impostorTest: ContentTest = async ({ name, sizeBytes, read }) => {
  if (sizeBytes === 0) return LIST_NAME.test(name) ? undefined : "is empty";
  const head = await read(0, IMPOSTOR_BYTES);
  const encoding = detectEncoding(head, false);
  // Read as Windows-1252, a byte order mark would hide the start of a page.
  const text = new TextDecoder(encoding === "windows-1252" ? "utf-8" : encoding).decode(head);
  const page = PAGE_NAME.test(name) ? undefined : describePage(text);
  if (page !== undefined) return `is an HTML page (${quote(page)})`;
  if (text.startsWith("version https://git-lfs")) return "is a Git LFS pointer";
  const storeError = /^(?:<\?xml[^>]*>\s*)?<Error>\s*<Code>([^<]*)/.exec(text)?.[1];
  const error = storeError ?? (isJsonError(text, name) ? text.trim() : undefined);
  return error === undefined ? undefined : `is an error message (${quote(error)})`;
};
