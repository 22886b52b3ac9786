import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { readManifest, root } from "@aeon/harness";

/** A folder outside the checkout, so that nothing resolves from the checkout by accident. */
export const outside = mkdtempSync(join(tmpdir(), "aeon-packaging-"));

/** What `npm run` adds would point a nested npm, and the PATH, back at the checkout. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cafile))|AEON_|TSX_|NODE_PATH|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(":")
    .filter((entry) => !entry.startsWith(root))
    .join(":"),
  AEON_CACHE_DIR: outside,
  npm_config_prefer_offline: "true",
};

/** Runs a program, and gives all that it printed. Any other exit code than `expected` is an error. */
export function run(
  cwd: string,
  [program = "", ...words]: string[],
  expected = 0,
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, words, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const code = error ? (error.code ?? error.signal) : 0;
      if (code === expected) resolve(stdout + stderr);
      else
        reject(
          new Error(
            `${program} ${words.join(" ")} ended with ${code} in ${cwd}:\n${stdout}${stderr}`,
          ),
        );
    }).stdin?.end();
  });
}

export const pnpm = ["npx", "-y", readManifest(root).packageManager ?? "pnpm"];

/** The path of one of the checkout's tools. */
export const tool = (name: string, owner = root): string => join(owner, "node_modules/.bin", name);

/** Makes a project outside the checkout, with the given files. */
export function project(name: string, files: Record<string, string> = {}): string {
  const folder = join(outside, name);
  for (const [file, content] of Object.entries({
    "package.json": '{ "private": true }',
    ...files,
  })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  return folder;
}
