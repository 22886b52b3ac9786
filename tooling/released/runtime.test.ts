import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { packageAt, requireCommit } from "./build.ts";
import { lostOfCommands, usageOfCommand, usageOfHelp } from "./commands.ts";
import { describePackage, lostOfRuntime } from "./runtime.ts";

const main = { import: "./a.js", require: "./a.cjs" };

function packageWith(fields = {}, files = {}) {
  const folder = scratchFolder();
  const manifest = { name: "p", type: "module", bin: { p: "a.js" }, exports: { ".": main } };
  const all = {
    "package.json": JSON.stringify({ ...manifest, aeon: { commands: { g: "" } }, ...fields }),
    "a.js": 'export const f = () => {}, plugin = { commands: { g: [{ name: "v" }] } };',
    "a.cjs": "exports.f = () => {};",
    ...files,
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return describePackage(packageAt(folder));
}

test.each([
  [{}, { "a.cjs": "" }, 'function f of require("p") is gone'],
  [{}, { "a.js": "export const f = 1;" }, 'function f of import("p") is gone'],
  [{ exports: { "./other": main } }, {}, 'entry of import("p") is gone'],
  [{ bin: { p: "missing.js" } }, {}, "bin p of p is gone"],
  [{ aeon: {} }, {}, "aeon g v is gone"],
])("a package with %j and %j has lost something", async (fields, files, loss) => {
  expect(lostOfRuntime(await packageWith(), await packageWith(fields, files))).toContain(loss);
});

const flag = (spec = {}) => ({ options: { maxAge: { type: "text", ...spec } } });
const word = (spec = {}) => ({ arguments: { file: spec } });

test.each([
  [flag(), {}, ["c --max-age is gone"]],
  [flag(), flag({ required: true }), ["c --max-age is now required"]],
  [{}, flag({ required: true }), ["c --max-age is now required"]],
  [flag({ choices: ["a", "b"] }), flag({ choices: ["a"] }), ["c --max-age no longer takes b"]],
  [flag(), flag({ choices: ["a"] }), ["c --max-age now takes only some values"]],
  [flag({ repeatable: true }), flag(), ["c --max-age can no longer be repeated"]],
  [flag(), flag({ type: "time" }), ["c --max-age was of type text, and is now of type time"]],
  [word(), {}, ["c: argument 1 is gone"]],
  [word({ optional: true }), word(), ["c: argument 1 is now required"]],
  [{}, word(), ["c: argument 1 is now required"]],
  [word({ variadic: true }), word(), ["c: argument 1 now takes only one word"]],
  [{}, { ...flag(), ...word({ optional: true }) }, []],
  [flag({ type: "integer", required: true, choices: ["1"] }), flag({ repeatable: true }), []],
  [word(), word({ optional: true, variadic: true }), []],
])("from %j to %j, a command loses %j", (then, now, losses) => {
  const found = lostOfCommands({ c: usageOfCommand(then) }, { c: usageOfCommand(now) });
  expect([...found]).toEqual(losses);
});

test("help is read across its line breaks", () => {
  const help = `Usage: aeon v [options] <id> [files...]

Options:
  --twilight <KIND>  default: civil (none,
                     civil; required)
  -y, --yes          do not ask

Anywhere on the line:
  --now TIME  fix the clock
`;
  expect(usageOfHelp(help)).toMatchObject({
    arguments: [{ optional: false }, { optional: true, variadic: true }],
    flags: {
      "--twilight": { choices: ["none", "civil"], required: true },
      "-y": { type: "flag" },
      "--now": { type: "time" },
    },
  });
});

test("a missing commit is named, with the way out", () => {
  expect(() => requireCommit("1".repeat(40))).toThrow(/lacks the released commit 1+.*--unshallow/);
});
