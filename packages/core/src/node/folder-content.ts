import { open } from "node:fs/promises";
import type { FileContent, RemoteFile } from "../download/types.ts";
import { formatTest } from "./folder-formats.ts";

/** Says how a digest differs from the checksum, if it does. */
export const checksumFault = (
  { algorithm, hex }: NonNullable<RemoteFile["checksum"]>,
  digest: string,
): string | undefined =>
  digest === hex.toLowerCase() ? undefined : `has the ${algorithm} checksum ${digest}, not ${hex}`;

/** Puts the bytes at a path to a file's test. Says what is wrong with them, if anything. */
export async function contentFault(
  file: RemoteFile,
  path: string,
  facts: Omit<FileContent, "name" | "read">,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const { name, test = formatTest } = file;
  if (file.sizeBytes === 0 && !file.test) return undefined;
  const handle = await open(path);

  async function read(offsetBytes: number, lengthBytes: number): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const bytes = new Uint8Array(Math.max(0, Math.min(lengthBytes, facts.sizeBytes - offsetBytes)));
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await handle.read(
        bytes,
        filled,
        bytes.length - filled,
        offsetBytes + filled,
      );
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  }

  try {
    return await test({ ...facts, name, read });
  } finally {
    await handle.close();
  }
}
