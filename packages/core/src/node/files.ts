import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../errors.ts";
import type { Environment } from "../settings.ts";

const REASONS: Record<string, string> = {
  EACCES: "permission is denied",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EROFS: "the disk is read-only",
};

/**
 * Turns a failure of the file system into an `InputError` in plain words. Other errors pass as is.
 * @param attempt - Such as `Cannot read targets.csv`.
 */
export function fileError(error: unknown, attempt: string): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  const reason = REASONS[String(error.code)] ?? error.code;
  return new InputError(`${attempt}: ${reason}.`, { cause: error });
}

/** Makes a rename survive a power cut. Windows cannot open a folder, and has no need to. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/**
 * Writes a file so that it appears whole or not at all. Makes its folder.
 * @param options - With `flush`, the file is on the disk itself when this resolves.
 */
export async function writeWhole(
  path: string,
  content: string | Uint8Array,
  { flush = false }: { flush?: boolean } = {},
): Promise<void> {
  const draft = `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content, { flush });
    await rename(draft, path);
    if (flush) await flushFolder(dirname(path));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw fileError(error, `Cannot write ${path}`);
  }
}

/** The user of a container may have no home. Then nothing is found there, and a write says why it fails. */
export function homeFolder(): string {
  try {
    return homedir();
  } catch {
    return "/";
  }
}

/** Where Aeon keeps what it can fetch again: `AEON_CACHE_DIR`, else `aeon` in the user's cache. */
export function cacheDirectory(env: Environment = process.env): string {
  const base = env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homeFolder(), ".cache");
  return env.AEON_CACHE_DIR || join(base, "aeon");
}
