import { execFile, execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "@aeon/harness";

export const git = (repository: string, ...words: string[]): string =>
  execFileSync("git", words, { cwd: repository, encoding: "utf8", stdio: "pipe" });

export interface Outcome {
  ok: boolean;
  stdout: string;
  stderr: string;
}

interface Options {
  cwd?: string;
  env?: Record<string, string>;
}

const LOOPBACK_ONLY = pathToFileURL(join(root, "tooling/test-kit/src/loopback-only.js")).href;

/** Runs Node without the developer's own settings, and with no way off this machine. */
export function node(words: string[], { cwd, env }: Options = {}): Promise<Outcome> {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("AEON_"));
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ["--import", LOOPBACK_ONLY, ...words],
      options,
      (error, stdout, stderr) => resolve({ ok: !error, stdout, stderr }),
    ).stdin?.end();
  });
}
