import { createHash, type Hash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { finished, pipeline } from "node:stream/promises";
import type { Destination, RemoteFile, SavedFile } from "../download/types.ts";
import { NetworkError, ServiceError } from "../errors.ts";
import { backOff } from "../http/retry.ts";
import { fileError } from "./files.ts";
import { pathInside } from "./safe-path.ts";

type SaveOptions = Parameters<Destination["save"]>[1];

/** The final file, its unfinished bytes, and the source's mark for their version. */
interface Paths {
  whole: string;
  part: string;
  version: string;
}

/** Attempts in a row that may bring no new byte. */
const FRUITLESS_ATTEMPTS = 3;
const BUFFER_BYTES = 4 * 2 ** 20;

const sizeOf = async (path: string): Promise<number | undefined> =>
  (await stat(path).catch(() => undefined))?.size;

async function hashFile(path: string, hash: Hash): Promise<Hash> {
  for await (const chunk of createReadStream(path, { highWaterMark: BUFFER_BYTES })) {
    hash.update(chunk);
  }
  return hash;
}

async function isIntact(path: string, sizeBytes: number, file: RemoteFile): Promise<boolean> {
  if (sizeBytes !== (file.sizeBytes ?? sizeBytes)) return false;
  if (!file.checksum) return true;
  const hash = await hashFile(path, createHash(file.checksum.algorithm));
  return hash.digest("hex") === file.checksum.hex.toLowerCase();
}

/** Brings the part file to its end and verifies it. Gives its size. */
async function transfer(file: RemoteFile, paths: Paths, options: SaveOptions): Promise<number> {
  const version = (await readFile(paths.version, "utf8").catch(() => "")) || undefined;
  // Without a version or a checksum, nothing would show that the halves are of different files.
  const offsetBytes = version || file.checksum ? ((await sizeOf(paths.part)) ?? 0) : 0;
  const source = await file.open({ offsetBytes, version }, { signal: options.signal });
  const resumed = source.offsetBytes > 0;
  const totalBytes = file.sizeBytes ?? source.totalBytes;
  const hash = file.checksum && createHash(file.checksum.algorithm);
  if (resumed && hash) await hashFile(paths.part, hash);
  if (!resumed) {
    await rm(paths.part, { force: true });
    await writeFile(paths.version, source.version ?? "");
  }

  let sizeBytes = source.offsetBytes;
  let interruption: { error: unknown } | undefined;
  const output = createWriteStream(paths.part, { flags: "a", highWaterMark: BUFFER_BYTES });
  await pipeline(async function* () {
    try {
      for await (const chunk of source.chunks) {
        hash?.update(chunk);
        sizeBytes += chunk.length;
        options.onBytes?.(sizeBytes, totalBytes);
        yield chunk;
        if (sizeBytes > (totalBytes ?? Infinity)) return;
      }
    } catch (error) {
      // Held back, so that the bytes which did arrive reach the disk.
      interruption = { error };
    }
  }, output);
  await finished(output);
  if (interruption) throw interruption.error;
  if (sizeBytes < (source.totalBytes ?? 0) && sizeBytes <= (totalBytes ?? 0)) {
    throw new NetworkError(`${file.name} ended after ${sizeBytes} bytes.`, { retryable: true });
  }

  const digest = hash?.digest("hex");
  const fault =
    sizeBytes !== (totalBytes ?? sizeBytes)
      ? `is not the ${totalBytes} bytes announced`
      : digest !== file.checksum?.hex.toLowerCase() &&
        `has the ${file.checksum?.algorithm} checksum ${digest}, not ${file.checksum?.hex}`;
  if (!fault) return sizeBytes;
  await Promise.all([rm(paths.part), rm(paths.version, { force: true })]);
  // The fault may lie in the earlier half, so a resumed file gets a fresh start.
  if (resumed) return transfer(file, paths, options);
  throw new ServiceError(`${file.name} ${fault}, and was not kept.`);
}

async function save(file: RemoteFile, paths: Paths, options: SaveOptions): Promise<SavedFile> {
  const saved = { name: file.name, path: paths.whole };
  const present = await sizeOf(paths.whole);
  if (present !== undefined && (await isIntact(paths.whole, present, file))) {
    return { ...saved, sizeBytes: present, skipped: true };
  }
  for (let fruitless = 0, furthest = 0; ; fruitless++) {
    try {
      const sizeBytes = await transfer(file, paths, options);
      await rename(paths.part, paths.whole);
      await rm(paths.version, { force: true });
      return { ...saved, sizeBytes, skipped: false };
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

/**
 * A folder as the destination of downloads. A file streams into `NAME.part`, resumes from there
 * after a cut or a kill, and takes its name only once its size and checksum are right.
 * A file that is already there and intact is not fetched again.
 */
export function folder(directory: string): Destination {
  const underWay = new Map<string, Promise<unknown>>();
  return {
    async save(file, options) {
      try {
        const whole = await pathInside(directory, file.name);
        const part = await pathInside(directory, `${file.name}.part`);
        const version = await pathInside(directory, `${file.name}.part.version`);
        // Two files of one name take turns, or they would write into the same part file.
        const start = (): Promise<SavedFile> => save(file, { whole, part, version }, options);
        const turn = (underWay.get(whole) ?? Promise.resolve()).then(start, start);
        underWay.set(whole, turn);
        return await turn.finally(() => underWay.get(whole) === turn && underWay.delete(whole));
      } catch (error) {
        throw fileError(error, `Cannot save ${file.name} in ${directory}`);
      }
    },
  };
}
