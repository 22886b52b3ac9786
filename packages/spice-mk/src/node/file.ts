import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { InputError } from "@aeon/core";
import { fileError } from "@aeon/core/node";
import { type ByteSource, type Kernel, readKernel } from "../kernel.ts";

/** Puts the home folder in place of a leading `~`. */
export const expandHome = (path: string): string => path.replace(/^~(?=$|[\\/])/, homedir);

const versionOf = ({ ino, size, mtimeMs }: Stats): string => `${ino}:${size}:${mtimeMs}`;

/**
 * Reads a file by range. It stays open only until the running code yields, so nobody has to close
 * a kernel.
 */
export function fileSource(path: string): ByteSource {
  const stats = statSync(path);
  if (!stats.isFile()) throw new InputError(`Cannot read ${path}: it is not a file.`);
  const version = versionOf(stats);
  const changed = (): InputError =>
    new InputError(`${path} has changed since it was loaded. Load it again.`);
  let descriptor: number | undefined;

  function open(): number {
    const opened = openSync(path, "r");
    queueMicrotask(() => {
      descriptor = undefined;
      closeSync(opened);
    });
    if (versionOf(fstatSync(opened)) !== version) throw changed();
    return opened;
  }

  function read(target: Uint8Array, offsetBytes: number): void {
    try {
      descriptor ??= open();
      if (readSync(descriptor, target, 0, target.length, offsetBytes) < target.length) {
        throw changed();
      }
    } catch (error) {
      throw fileError(error, `Cannot read ${path}`);
    }
  }

  return { sizeBytes: stats.size, version, read };
}

/**
 * Opens a kernel file, under its absolute path as its name. A binary one is read later, by range.
 * @throws InputError
 */
export function openKernel(path: string): Kernel {
  const absolute = resolve(expandHome(path));
  const answersTo = (name: string): boolean =>
    name === path || resolve(expandHome(name)) === absolute;
  try {
    return { ...readKernel(absolute, fileSource(absolute)), answersTo };
  } catch (error) {
    throw fileError(error, `Cannot read ${path}`);
  }
}
