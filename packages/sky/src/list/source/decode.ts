import { declaredEncoding, decodeText, detectEncoding, InputError, quote } from "@aeon/core";
import type { TargetListOptions } from "../types.ts";
import { concat, PIECE } from "./bytes.ts";

const NEWLINE = 0x0a;
const HEAD_LENGTH = 200;

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`${quote(encoding)} is not an encoding. Try one such as windows-1251.`);
  }
}

/**
 * Decodes UTF-8, and any line that is not as Windows-1252: lists get pasted together. XML may name
 * another code page.
 */
function mixedDecoder(onGuess: () => void): (bytes: Uint8Array) => string {
  const strict = new TextDecoder("utf-8", { fatal: true });
  let head: Uint8Array = new Uint8Array();
  return (bytes) => {
    if (head.length < HEAD_LENGTH) head = concat([head, bytes.subarray(0, HEAD_LENGTH)]);
    try {
      return strict.decode(bytes);
    } catch {
      const declared = declaredEncoding(head);
      if (declared) return decoderFor(declared).decode(bytes, { stream: true });
      onGuess();
      let text = "";
      for (let start = 0, end = 0; start < bytes.length; start = end) {
        end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
        text += decodeText(bytes.subarray(start, end)).text;
      }
      return text;
    }
  };
}

/** The text of a source, in pieces of bounded size. */
export async function* textOf(
  source: string | AsyncIterable<Uint8Array>,
  { encoding, onWarning }: TargetListOptions,
): AsyncGenerator<string> {
  if (typeof source === "string") {
    const text = source.replace(/^\uFEFF/, "");
    for (let at = 0; at < text.length; at += PIECE) yield text.slice(at, at + PIECE);
    return;
  }
  const decodeMixed = mixedDecoder(() => {
    onWarning?.(
      "Some lines are not UTF-8, and were read as Windows-1252. If names look wrong, give the encoding.",
    );
  });
  let decoder = encoding === undefined ? undefined : decoderFor(encoding);
  let sniffed = decoder !== undefined;
  let held: Uint8Array = new Uint8Array();
  for await (const piece of source) {
    held = held.length > 0 ? concat([held, piece]) : piece;
    if (!sniffed) {
      if (held.length < 2) continue;
      const found = detectEncoding(held.subarray(0, 2), false);
      if (found.startsWith("utf-16")) decoder = decoderFor(found);
      sniffed = true;
    }
    // A cut after an ASCII byte splits no character of UTF-8.
    const cut =
      decoder || held.length > 2 * PIECE
        ? held.length
        : held.findLastIndex((byte) => byte < 0x80) + 1;
    const whole = held.subarray(0, cut);
    yield decoder ? decoder.decode(whole, { stream: true }) : decodeMixed(whole);
    held = held.slice(cut);
  }
  yield decoder ? decoder.decode() : decodeMixed(held);
}
