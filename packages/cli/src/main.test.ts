import { once } from "node:events";
import { truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { aeon, scratchFile, serve, startAeon } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";
import { main } from "./main.ts";

function pluginEnv(source) {
  const manifest = {
    name: "demo",
    type: "module",
    exports: { "./cli": "./cli.js" },
    aeon: { commands: { demo: "A demonstration" } },
  };
  const folder = dirname(scratchFile("package.json", manifest));
  writeFileSync(join(folder, "cli.js"), source);
  return { env: { AEON_PLUGINS: folder } };
}

const demo = (run) =>
  pluginEnv(`export const plugin = { commands: { demo: [{
    name: "go", summary: "Go", arguments: { words: { summary: "", optional: true, variadic: true } },
    options: { maxDec: { type: "number", summary: "" }, at: { type: "time", repeatable: true, summary: "" }, noWait: { type: "flag", summary: "" } },
    run: ${run} }] } };`);

test("lists a plugin without loading it", async () => {
  const options = pluginEnv('throw new Error("Loaded.")');
  expect((await aeon(["--help"], options)).stdout).toMatch(/demo +A demonstration/);
  expect((await aeon(["demo"], options)).stderr).toBe(
    "aeon: The plugin demo cannot be loaded. Loaded.\n",
  );
});

test("gives a command typed values, with the global options anywhere", async () => {
  const words = [
    "demo",
    "--now",
    "2026-01-01",
    "go",
    "a",
    "--max-dec",
    "-5",
    "--json",
    "--at",
    "+1d",
    "--at",
    "now",
    "--no-wait",
  ];
  const run = await aeon(words, demo("(json, context) => context.print({ json })"));
  expect(run.json()).toEqual({
    words: ["a"],
    maxDec: -5,
    at: ["2026-01-02T00:00:00.000Z", "2026-01-01T00:00:00.000Z"],
    noWait: true,
  });
});

test.each([
  [["chekc"], 'Did you mean "check"?'],
  [["nowhere"], "add the package @aeon/nowhere"],
  [["check"], "missing required argument 'file'"],
  [["check", "a", "--onlin"], "Did you mean --online?"],
  [["check", "absent.json"], "Cannot read absent.json: there is no such file or folder."],
  [["check", "."], "it is a folder"],
  [["check", "-"], "stdin is empty."],
  [["status", "1", "--now", "soon"], '--now: "soon" is not a time'],
  [["status", "1", "--interval", "x"], '--interval: "x" is not a number.'],
  [["status", "1", "--facility", "loc"], 'Did you mean "lco"?'],
])("%j is bad usage", async (words, message) => {
  const run = await aeon([...words, "--json"]);
  expect([run.code, run.stderr.split("\n").length]).toEqual([2, 2]);
  expect(run.json().error.message).toContain(message);
});

test("refuses a 1 GB file by its size", async () => {
  const file = scratchFile("big.json", "");
  truncateSync(file, 2 ** 30);
  expect(await aeon(["check", file])).toMatchObject({
    code: 2,
    stderr: `aeon: ${file} is too large: the limit is 16 MiB.\n`,
  });
});

test("reads UTF-16 with a mark", async () => {
  const file = scratchFile("a.json", Buffer.from('\ufeff{"nmäe": 1}', "utf16le"));
  expect((await aeon(["check", file])).stdout).toContain(':1:2: error: Unknown key "nmäe".');
});

test("ends quietly when its reader does", async () => {
  const child = startAeon(
    ["demo", "go"],
    demo('async (_, context) => { for (;;) await context.write("line\\n".repeat(999)); }'),
  );
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});

test("ends quietly on Ctrl-C", async () => {
  const { url } = await serve(() => void child.kill("SIGINT"));
  const child = startAeon(["status", "1"], {
    env: { AEON_LCO_API_ROOT: url, AEON_LCO_TOKEN: "abc" },
  });
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [130, null]]);
});

test("a program that calls main again and again gathers no listeners", async () => {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const counts = [];
  for (let run = 0; run < 3; run++) {
    await main(["--version"]);
    counts.push(process.stdout.listenerCount("error") + process.listenerCount("SIGINT"));
  }
  write.mockRestore();
  expect(new Set(counts).size).toBe(1);
});
