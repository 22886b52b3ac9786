import { mkdir, readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Environment } from "../settings.ts";
import type { Journal } from "../submit/journal.ts";
import { fileError, homeFolder, writeWhole } from "./files.ts";
import { withLock } from "./folder-lock.ts";

/** Where Aeon keeps what it cannot fetch again: `AEON_STATE_DIR`, else the user's state folder. */
export function stateDirectory(env: Environment = process.env): string {
  if (env.AEON_STATE_DIR) return env.AEON_STATE_DIR;
  // On Windows the cache is LOCALAPPDATA/aeon, and clearing it must not take the journal along.
  if (!env.XDG_STATE_HOME && env.LOCALAPPDATA) return join(env.LOCALAPPDATA, "aeon-state");
  return join(env.XDG_STATE_HOME || join(homeFolder(), ".local", "state"), "aeon");
}

/**
 * A journal of submissions in a folder, which several processes can share.
 * @param directory - The journal is its folder `journal`. Default: where the `aeon` program has it.
 */
export function fileJournal(directory: string = stateDirectory()): Journal {
  const place = resolve(directory, "journal");
  const pathOf = (name: string): string => join(place, `${name}.json`);
  return {
    place,

    read: (name) =>
      readFile(pathOf(name), "utf8").catch((error: NodeJS.ErrnoException) => {
        if (error.code === "ENOENT") return undefined;
        throw fileError(error, `Cannot read ${name}`);
      }),

    write: (name, text) => writeWhole(pathOf(name), text, { flush: true }),

    async exclusively(name, work, signal) {
      try {
        // The pages hold requests, which may be confidential.
        await mkdir(place, { recursive: true, mode: 0o700 });
        return await withLock(join(place, `${name}.lock`), signal, work);
      } catch (error) {
        throw fileError(error, "Cannot lock it");
      }
    },
  };
}
