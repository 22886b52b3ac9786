import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { repositoryRoot, scratchFolder } from "./files.ts";

export interface RunOptions {
  env?: Record<string, string>;
  stdin?: string | Uint8Array;
  /** Default: an empty folder. */
  cwd?: string;
}

export interface Run {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Standard output, parsed. */
  json<Shape = unknown>(): Shape;
}

/** Starts the built `aeon` program, with an empty cache of data and no way off this machine. */
export function startAeon(
  words: string[],
  { env, cwd }: RunOptions = {},
): ChildProcessWithoutNullStreams {
  const guard = new URL("./loopback-only.js", import.meta.url).href;
  const program = join(repositoryRoot, "packages/cli/bin/aeon.js");
  const scratch = scratchFolder();
  return spawn(process.execPath, ["--import", guard, program, ...words], {
    cwd: cwd ?? scratch,
    env: {
      ...process.env,
      XDG_CACHE_HOME: join(repositoryRoot, "node_modules/.cache"),
      AEON_CACHE_DIR: scratch,
      AEON_STATE_DIR: scratch,
      ...env,
    },
  });
}

/** Runs the built `aeon` program to its end. */
export async function aeon(words: string[], options: RunOptions = {}): Promise<Run> {
  const child = startAeon(words, options);
  child.stdin.on("error", () => {}).end(options.stdin);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr, json: () => JSON.parse(stdout) };
}
