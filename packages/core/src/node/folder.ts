import type { Stats } from "node:fs";
import { rename, rm, stat } from "node:fs/promises";
import type { Destination, RemoteFile, SavedFile, SaveOptions } from "../download/types.ts";
import { backOff } from "../http/retry.ts";
import { fileError } from "./files.ts";
import { hashFile } from "./folder-hash.ts";
import { withLock } from "./folder-lock.ts";
import { type PartPaths, sizeOf, transfer } from "./folder-transfer.ts";
import { pathInside } from "./safe-path.ts";

/** Attempts in a row that may bring no new byte. */
const FRUITLESS_ATTEMPTS = 3;

const lookAt = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

async function isIntact(
  { sizeBytes, checksum }: RemoteFile,
  path: string,
  found: Stats,
  { signal }: SaveOptions,
): Promise<boolean> {
  if (!found.isFile() || found.size !== (sizeBytes ?? found.size)) return false;
  if (!checksum) return true;
  return (await hashFile(path, checksum.algorithm, signal)) === checksum.hex.toLowerCase();
}

/** Goes on after each cut, for as long as that brings the file further. */
async function fetchPart(file: RemoteFile, paths: PartPaths, options: SaveOptions): Promise<void> {
  for (let fruitless = 0, furthest = 0; ; fruitless++) {
    try {
      return await transfer(file, paths, options);
    } catch (error) {
      const reached = await sizeOf(paths.part);
      // With no part file the source never opened, and the transport has retried that already.
      if (reached === undefined) throw error;
      if (reached > furthest) [furthest, fruitless] = [reached, 0];
      if (fruitless >= FRUITLESS_ATTEMPTS) throw error;
      await backOff(error, fruitless, options.signal);
    }
  }
}

async function save(directory: string, file: RemoteFile, options: SaveOptions): Promise<SavedFile> {
  const beside = (suffix: string): Promise<string> => pathInside(directory, file.name + suffix);
  const path = await beside("");
  const result = ({ size }: Stats, skipped: boolean): SavedFile => ({
    name: file.name,
    path,
    sizeBytes: size,
    skipped,
  });
  // Before the lock, so that a folder which holds everything may be read-only.
  const before = await lookAt(path);
  if (before && (await isIntact(file, path, before, options))) return result(before, true);

  return withLock(await beside(".part.lock"), options.signal, async () => {
    const now = await lookAt(path);
    const arrived = now && now.ctimeMs !== before?.ctimeMs;
    if (arrived && (await isIntact(file, path, now, options))) return result(now, true);

    const paths = { part: await beside(".part"), version: await beside(".part.version") };
    await fetchPart(file, paths, options);
    await rename(paths.part, path);
    await rm(paths.version, { force: true });
    return result(await stat(path), false);
  });
}

/**
 * A folder as the destination of downloads. A file streams into `NAME.part`, resumes from there
 * after a cut or a kill, and takes its name only once its size and checksum are right.
 * A file that is already there and intact is not fetched again. Several processes may share the
 * folder: one fetches a file while the others wait for it.
 */
export function folder(directory: string): Destination {
  return {
    save: (file, options) =>
      save(directory, file, options).catch((error: unknown) => {
        throw fileError(error, `Cannot save ${file.name} in ${directory}`);
      }),
  };
}
