/** Text, and how it was stored. */
export interface DecodedText {
  /** Without a byte-order mark. */
  text: string;
  /** The encoding in which the bytes were read. */
  encoding: TextEncoding;
  /** The code page that an XML file names, if that was used in place of Windows-1252. */
  declared?: string;
}

/** `windows-1252` stands for bytes that are not Unicode. It is a guess, unless a code page is `declared`. */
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

/** The code page that an XML declaration in a file's first bytes names, unless it is Unicode or unknown. */
export function declaredEncoding(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 200));
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/**
 * Decodes a file as people save it: UTF-8 or UTF-16, with or without a mark. Other bytes are in the
 * code page that an XML declaration names, or else in Windows-1252. Unicode goes first, since an editor
 * that saves a file as UTF-8 leaves its declaration as it was.
 */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  const declared = encoding === "windows-1252" ? declaredEncoding(bytes) : undefined;
  const decoder = new TextDecoder(declared ?? encoding);
  // Unless streaming, Node decodes Windows-1252 as Latin-1 and loses its dashes and quotes.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return { text, encoding, ...(declared && { declared }) };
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
