import { createReadStream, readFileSync, statSync } from "node:fs";
import { addAbortSignal } from "node:stream";
import { InputError } from "@aeon/core";
import { fileError } from "@aeon/core/node";

const MIB = 2 ** 20;
const DEFAULT_MAX_BYTES = 16 * MIB;

export const displayName = (file: string): string => (file === "-" ? "stdin" : file);

export async function* readChunks(file: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  try {
    yield* addAbortSignal(signal, file === "-" ? process.stdin : createReadStream(file));
  } catch (error) {
    throw fileError(error, `Cannot read ${displayName(file)}`);
  }
}

export async function readBytes(
  file: string,
  signal: AbortSignal,
  maxBytes = DEFAULT_MAX_BYTES,
): Promise<Uint8Array> {
  const refuseAbove = (size: number): void => {
    if (size <= maxBytes) return;
    throw new InputError(`${displayName(file)} is too large: the limit is ${maxBytes / MIB} MiB.`);
  };
  try {
    const stats = file === "-" ? undefined : statSync(file);
    if (stats?.isFile() && stats.size > 0) {
      refuseAbove(stats.size);
      return readFileSync(file);
    }
  } catch (error) {
    throw fileError(error, `Cannot read ${file}`);
  }
  // A pipe or a device does not tell its size, and may never end.
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readChunks(file, signal)) {
    size += chunk.length;
    refuseAbove(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
