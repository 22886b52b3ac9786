import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import type { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { readPrivate, writePrivate } from "./private-file.ts";

const VERSION = 1;
const CACHE_NAME = /^[\da-f]{1,8}\.v8(\.\d+\.tmp)?$/;
const MOST_FILES = 40;

/** A module's compiled code, and a checksum over its source and that code. */
interface Entry {
  code: Buffer;
  checksum: number;
}

/** The first line of a cache file. The code of each module follows it, in this order. */
interface Header {
  version: number;
  succeeded: boolean;
  modules: [file: string, length: number, checksum: number][];
}

/** V8 compares only the length of a source, and would crash on damaged code. */
const checksumOf = (source: Buffer, code: Buffer): number => crc32(code, crc32(source));

/** The cache is only a saving, so nothing that goes wrong with it may stop a command. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Each command has a file of its own, since V8 compiles only the functions that have run. */
export function codeCacheFile(
  program: string,
  command: string,
  env: NodeJS.ProcessEnv,
): string | undefined {
  if (env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  return attempt(() => {
    // A Node without `crc32` goes without the cache.
    const name = crc32([process.version, process.arch, program, command].join("\n")).toString(16);
    // Not in AEON_CACHE_DIR, which holds data, and which a group may share for its kernels.
    const base = env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), ".cache");
    // A folder that one merely stands in must not give code to run.
    return isAbsolute(base) ? join(base, "aeon-code", `${name}.v8`) : undefined;
  });
}

/** Old installations and versions of Node leave files behind. */
function removeOldest(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => CACHE_NAME.test(name))
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }));
  for (const { path } of files.sort((a, b) => b.time - a.time).slice(MOST_FILES)) rmSync(path);
}

/** The code that V8 compiled for a command's modules in an earlier run. */
export class CodeCache {
  readonly #file: string | undefined;
  readonly #entries = new Map<string, Entry>();
  readonly #loaded = new Map<string, { source: Buffer; script: Script }>();
  #isFromSuccess = false;
  #hasMissed = false;

  constructor(file: string | undefined) {
    this.#file = file;
    if (file) attempt(() => this.#read(file));
  }

  #read(file: string): void {
    const bytes = readPrivate(file);
    if (!bytes) return;
    let start = bytes.indexOf("\n") + 1;
    const header: Header = JSON.parse(bytes.toString("utf8", 0, start));
    if (header.version !== VERSION) return;
    this.#isFromSuccess = header.succeeded;
    for (const [module, length, checksum] of header.modules) {
      this.#entries.set(module, { code: bytes.subarray(start, start + length), checksum });
      start += length;
    }
  }

  /** The code of a module, if it is whole and was compiled from this very source. */
  codeOf(module: string, source: Buffer): Buffer | undefined {
    const entry = this.#entries.get(module);
    return entry && entry.checksum === checksumOf(source, entry.code) ? entry.code : undefined;
  }

  /** Notes a module of this run, to be saved with whatever V8 has compiled of it by then. */
  keep(module: string, source: Buffer, script: Script): void {
    this.#loaded.set(module, { source, script });
    if (script.cachedDataRejected !== false) this.#hasMissed = true;
  }

  /** A run that failed has compiled only a part, so the first that succeeds is saved too. */
  save({ succeeded }: { succeeded: boolean }): void {
    const file = this.#file;
    const isCurrent = !this.#hasMissed && (this.#isFromSuccess || !succeeded);
    if (!file || isCurrent) return;
    attempt(
      () => writePrivate(file, () => this.#toBytes(succeeded)) && removeOldest(dirname(file)),
    );
  }

  #toBytes(succeeded: boolean): Buffer {
    for (const [module, { source, script }] of this.#loaded) {
      const code = script.createCachedData();
      this.#entries.set(module, { code, checksum: checksumOf(source, code) });
    }
    const entries = [...this.#entries].filter(([module]) => existsSync(module));
    const header: Header = {
      version: VERSION,
      succeeded,
      modules: entries.map(([module, { code, checksum }]) => [module, code.length, checksum]),
    };
    const line = Buffer.from(`${JSON.stringify(header)}\n`);
    return Buffer.concat([line, ...entries.map(([, { code }]) => code)]);
  }
}
