import type { Stats } from "node:fs";
import { rename, rm, stat } from "node:fs/promises";
import type { Destination, RemoteFile, SavedFile, SaveOptions } from "../download/types.ts";
import { backOff } from "../http/retry.ts";
import { fileError } from "./files.ts";
import { checksumFault, contentFault } from "./folder-content.ts";
import { hashFile } from "./folder-hash.ts";
import { withLock } from "./folder-lock.ts";
import { type PartPaths, sizeOf, transfer } from "./folder-transfer.ts";
import { pathInside } from "./safe-path.ts";

/** Attempts in a row that may bring no new byte. */
const FRUITLESS_ATTEMPTS = 3;

const lookAt = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** Says what is wrong with a file that is there already, if anything. */
async function faultOf(
  file: RemoteFile,
  path: string,
  found: Stats,
  { signal }: SaveOptions,
): Promise<string | undefined> {
  const { checksum, sizeBytes = found.size } = file;
  if (!found.isFile()) return "is not a file";
  if (found.size !== sizeBytes) return `is not the ${sizeBytes} bytes announced`;
  if (checksum) return checksumFault(checksum, await hashFile(path, checksum.algorithm, signal));
  // It may be the user's own work, so it gets the benefit of every doubt.
  return contentFault(file, path, { sizeBytes, sizeIsConfirmed: true, isNew: false }, signal);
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
  const mayStay = before && !options.refresh;
  const oldCopyFault = mayStay && (await faultOf(file, path, before, options));
  if (mayStay && !oldCopyFault) return result(before, true);

  return withLock(await beside(".part.lock"), options.signal, async () => {
    const now = await lookAt(path);
    const arrived = now && now.ctimeMs !== before?.ctimeMs;
    if (arrived && !(await faultOf(file, path, now, options))) return result(now, true);

    const paths = { part: await beside(".part"), version: await beside(".part.version") };
    await fetchPart(file, paths, options);
    await rename(paths.part, path);
    await rm(paths.version, { force: true });
    return { ...result(await stat(path), false), ...(oldCopyFault && { oldCopyFault }) };
  });
}

/**
 * A folder as the destination of downloads. A file streams into `NAME.part`, resumes from there
 * after a cut or a kill, and takes its name only once its size is right, and its checksum or else
 * its content. A file that is already there and intact is not fetched again, unless `refresh` is
 * set. Several processes may share the folder: one fetches a file while the others wait for it.
 * @example
 * ```ts
 * import { lco } from "@aeon/lco";
 * import { folder } from "@aeon/core/node";
 *
 * const { archive } = lco();
 * const { saved } = await archive.download(archive.search({ request_id: 70 }), folder("data"));
 * console.log(saved.map(({ path }) => path));
 * ```
 */
export function folder(directory: string): Destination {
  return {
    save: (file, options) =>
      save(directory, file, options).catch((error: unknown) => {
        throw fileError(error, `Cannot save ${file.name} in ${directory}`);
      }),
  };
}
