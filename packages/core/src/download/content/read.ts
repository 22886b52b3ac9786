import type { FileContent } from "../types.ts";

/** Some bytes of a file as text, one character to a byte. */
export async function readChars(
  content: FileContent,
  offsetBytes: number,
  lengthBytes: number,
): Promise<string> {
  const bytes = await content.read(offsetBytes, lengthBytes);
  let text = "";
  // In pieces, since a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** A file's last bytes, as {@link readChars} gives them. */
export const readTail = (content: FileContent, lengthBytes: number): Promise<string> =>
  readChars(content, Math.max(0, content.sizeBytes - lengthBytes), lengthBytes);

/** Bytes in memory, as a file. */
export const contentOf = (
  name: string,
  bytes: Uint8Array,
  facts: Partial<Pick<FileContent, "sizeIsConfirmed" | "isNew">> = {},
): FileContent => ({
  name,
  sizeBytes: bytes.length,
  sizeIsConfirmed: true,
  isNew: true,
  ...facts,
  read: async (offset, length) => bytes.subarray(offset, offset + length),
});
