import { isRecord } from "../words.ts";

/** The keys under which services say what they think of a call, also in a reply of HTTP 200. */
const REMARKS = /^(\w*errors?|warnings?|detail|message|msg|reason)$/i;
/** A shorter one would be found in words that have nothing to do with it. */
export const SHORTEST_ECHO = 4;

const HTML_ESCAPES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };

function spellings(secret: string): string[] {
  const json = JSON.stringify(secret).slice(1, -1);
  const form = new URLSearchParams({ "": secret }).toString().slice(1);
  const ascii = json.replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const html = secret.replace(/[&<>"]/g, (mark) => `&${HTML_ESCAPES[mark]};`);
  const inUrls = [form, form.replaceAll("+", "%20")];
  return [...new Set([secret, json, ascii, ascii.replaceAll("/", "\\/"), html, ...inUrls])];
}

/** Makes a function that hides secrets in text, also where a URL, JSON or HTML has encoded them. */
export function masker(secrets: readonly string[]): (text: string) => string {
  // The longest first, or one that holds another would be left in part.
  const all = secrets.flatMap(spellings).sort((a, b) => b.length - a.length);
  return (text) => all.reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
}

/** Masks secrets in every text that an error holds, in place. */
export function scrub(error: unknown, secrets: readonly string[]): void {
  if (secrets.length === 0) return;
  const mask = masker(secrets);
  // A set visits what is added to it on the way, and each thing once.
  const values = new Set([error]);
  for (const value of values) {
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) continue;
    for (const key of Object.getOwnPropertyNames(value)) {
      const field: unknown = Reflect.get(value, key);
      if (typeof field === "string") Reflect.set(value, key, mask(field));
      else values.add(field);
    }
  }
}

/**
 * Masks secrets in the remarks of parsed JSON, in place, since clients pass those on as warnings
 * and verdicts. Data is left alone: a profile may hold the token by right.
 */
export function scrubRemarks(json: unknown, secrets: readonly string[]): void {
  if (secrets.length === 0) return;
  const mask = masker(secrets);
  const remarks: unknown[] = [];
  for (const pending = [json]; pending.length > 0; ) {
    const value = pending.pop();
    if (Array.isArray(value)) for (const item of value) pending.push(item);
    if (!isRecord(value)) continue;
    for (const [key, field] of Object.entries(value)) {
      if (typeof field === "object") (REMARKS.test(key) ? remarks : pending).push(field);
      else if (typeof field === "string" && REMARKS.test(key)) value[key] = mask(field);
    }
  }
  scrub(remarks, secrets);
}
