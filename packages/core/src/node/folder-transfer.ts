import { readFile, rm, stat, writeFile } from "node:fs/promises";
import type { OpenFile, RemoteFile, SaveOptions } from "../download/types.ts";
import { NetworkError, ServiceError } from "../errors.ts";
import { append } from "./folder-append.ts";
import { checksumFault, contentFault } from "./folder-content.ts";
import { TrailingHash } from "./folder-hash.ts";

/** A file's unfinished bytes, and the source's mark for their version. */
export interface PartPaths {
  part: string;
  version: string;
}

export const sizeOf = async (path: string): Promise<number | undefined> =>
  (await stat(path).catch(() => undefined))?.size;

/** Appends the rest of a file to its part. Says what is wrong with the whole, if anything. */
async function complete(
  file: RemoteFile,
  source: OpenFile,
  part: string,
  { signal, onBytes }: SaveOptions,
): Promise<string | undefined> {
  const { checksum } = file;
  const totalBytes = file.sizeBytes ?? source.totalBytes;
  const hash = checksum && new TrailingHash(part, checksum.algorithm);
  try {
    await append(source, part, totalBytes ?? Infinity, (sizeBytes) => {
      hash?.grownTo(sizeBytes);
      onBytes?.(sizeBytes, totalBytes);
    });
    const sizeBytes = (await stat(part)).size;
    if (sizeBytes < (source.totalBytes ?? 0) && sizeBytes <= (totalBytes ?? 0)) {
      throw new NetworkError(`${file.name} ended after ${sizeBytes} bytes.`, { retryable: true });
    }
    if (sizeBytes !== (totalBytes ?? sizeBytes)) return `is not the ${totalBytes} bytes announced`;
    onBytes?.(sizeBytes, sizeBytes);
    if (!hash) {
      const sizeIsConfirmed = totalBytes !== undefined;
      return await contentFault(file, part, { sizeBytes, sizeIsConfirmed, isNew: true }, signal);
    }
    return checksumFault(checksum, await hash.digest(signal));
  } finally {
    await hash?.close();
  }
}

/** Brings a part file to its end, and verifies it. */
export async function transfer(
  file: RemoteFile,
  paths: PartPaths,
  options: SaveOptions,
): Promise<void> {
  const discard = (): Promise<unknown> =>
    Promise.all([paths.part, paths.version].map((path) => rm(path, { force: true })));
  const version = (await readFile(paths.version, "utf8").catch(() => "")) || undefined;
  // Without a version or a checksum, nothing would show that the halves are of different files.
  const offsetBytes = version || file.checksum ? ((await sizeOf(paths.part)) ?? 0) : 0;
  const source = await file.open({ offsetBytes, version }, { signal: options.signal });
  const resumed = source.offsetBytes > 0;
  if (!resumed) {
    await discard();
    if (source.version) await writeFile(paths.version, source.version);
  }

  const fault = await complete(file, source, paths.part, options);
  if (!fault) return;
  await discard();
  // The fault may lie in the earlier half, so a resumed file gets a fresh start.
  if (resumed) return transfer(file, paths, options);
  throw new ServiceError(`${file.name} ${fault}, and was not kept.`);
}
