// Stands in for a release's test kit. Its `aeon` runs the build under comparison, always with
// --json, and writes down the keys of what that prints.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { scratchFolder } from "released-kit";
import { beforeEach } from "vitest";
import { keysOf } from "../keys.ts";

export * from "released-kit";

const { RELEASED_PROGRAM, RELEASED_LOG } = process.env;
const guard = new URL("../../test-kit/src/loopback-only.js", import.meta.url).href;

let test = "";
let runs = 0;
beforeEach(({ task }) => {
  const place = task.file.name.replace(/^tooling\/[^/]+\/|^packages\/|src\/|\.test\.ts$/g, "");
  const number = task.id.replace(/^[^_]*_/, "");
  test = `${place} ${number} "${task.name.slice(0, 50)}"`;
  runs = 0;
});

function keysIn(stdout) {
  try {
    return keysOf(JSON.parse(stdout));
  } catch {
    return {};
  }
}

export async function aeon(words, { env, cwd, stdin } = {}) {
  const id = `${test}, run ${++runs}`;
  const scratch = scratchFolder();
  const asJson = ["--json", ...words.filter((word) => word !== "--json" && word !== "--csv")];
  const child = spawn(process.execPath, ["--import", guard, RELEASED_PROGRAM, ...asJson], {
    cwd: cwd ?? scratch,
    env: { ...process.env, AEON_CACHE_DIR: scratch, AEON_STATE_DIR: scratch, ...env },
  });
  child.stdin.on("error", () => {}).end(stdin);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  const command = asJson.slice(1).join(" ");
  appendFileSync(RELEASED_LOG, `${JSON.stringify({ id, command, code, keys: keysIn(stdout) })}\n`);
  return { code, stdout, stderr, json: () => JSON.parse(stdout) };
}

export function startAeon() {
  throw new Error("Tests of signals and pipes are left out.");
}
