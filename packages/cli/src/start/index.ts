// What bin/aeon.js runs. It imports nothing else of Aeon, so that all the rest can be cached.
import { fileURLToPath } from "node:url";
import { CodeCache, codeCacheFile } from "./code-cache.ts";
import { createLoader } from "./loader.ts";

type Program = typeof import("../index.ts");

/** As Node ends an ES module that awaits a lost promise. A 0 would pass for "valid". */
const NEVER_SETTLED = 13;

/** Runs the program from the packages' CommonJS builds, since Node 20 can cache no other code. */
export async function start(words: readonly string[]): Promise<void> {
  const program = fileURLToPath(new URL("index.cjs", import.meta.url));
  const command = words.find((word) => /^[a-z]+$/.test(word)) ?? "";
  const cache = new CodeCache(codeCacheFile(program, command, process.env));
  process.once("exit", (code) => cache.save({ succeeded: code === 0 }));
  const { main } = createLoader(cache)(program) as Program;
  process.exitCode = NEVER_SETTLED;
  process.exitCode = await main(words);
}
