/** Text, and how it was stored. */
export interface DecodedText {
  /** Without a byte-order mark. */
  text: string;
  /** The encoding in which the bytes were read. */
  encoding: TextEncoding;
}

/** `windows-1252` is a guess, made when the bytes are not Unicode. */
export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/**
 * Tells the encoding from a file's bytes.
 * @param whole - False for its first bytes only, which may end inside a character.
 */
export function detectEncoding(head: Uint8Array, whole = true): TextEncoding {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: !whole });
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}

/** Decodes a file as people save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  const decoder = new TextDecoder(encoding);
  // Unless streaming, Node decodes Windows-1252 as Latin-1 and loses its dashes and quotes.
  return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding };
}

/** The words of an HTML page, title first, or undefined if the text is not one. */
export function describeHtml(text: string): string | undefined {
  const head = text.slice(0, 8192);
  if (!/^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body|h1|title)\b/i.test(head)) {
    return undefined;
  }
  const phrases = head
    .replace(/<(script|style)\b[\s\S]*?(?:<\/\1>|$)/gi, "")
    .split(/<[^<>]*>?/)
    .map((phrase) => phrase.replace(/\s+/g, " ").trim())
    .filter(Boolean);
  return [...new Set(phrases)].join(" · ");
}
