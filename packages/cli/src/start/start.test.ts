import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { aeon, repositoryRoot, scratchFile, scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";

const CHECK = ["check", join(repositoryRoot, "examples/spectrum.json"), "--now", "2027-01-05"];

/** A plugin in a project where core and zod are installed. */
function pluginEnv(manifest, files) {
  const folder = dirname(scratchFile("package.json", { type: "module", ...manifest }));
  mkdirSync(join(folder, "node_modules/@aeon"), { recursive: true });
  symlinkSync(join(repositoryRoot, "packages/core"), join(folder, "node_modules/@aeon/core"));
  symlinkSync(
    join(repositoryRoot, "packages/core/node_modules/zod"),
    join(folder, "node_modules/zod"),
  );
  for (const [name, source] of Object.entries(files)) writeFileSync(join(folder, name), source);
  return { AEON_PLUGINS: folder, XDG_CACHE_HOME: scratchFolder() };
}

const demoPlugin = (run) => `{ commands: { demo: [{ name: "go", summary: "Go", run: ${run} }] } }`;
const DEMO = { commands: { demo: "A demonstration" } };
const OURS = { name: "@aeon/demo", exports: { "./cli": { require: "./cli.cjs" } }, aeon: DEMO };

test("says the same with the cache missing, whole, damaged and unwritable", async () => {
  const folder = scratchFolder();
  const check = async (XDG_CACHE_HOME = folder) => {
    const { code, stdout, stderr } = await aeon(CHECK, { env: { XDG_CACHE_HOME } });
    return { code, stdout, stderr };
  };
  const first = await check();
  expect(first).toMatchObject({ stdout: expect.stringContaining("Request 1"), stderr: "" });
  const file = join(folder, "aeon-code", readdirSync(join(folder, "aeon-code"))[0]);
  const { mtimeMs, size } = statSync(file);

  expect(await check()).toEqual(first);
  expect(statSync(file).mtimeMs, "every module was taken from the cache").toBe(mtimeMs);

  writeFileSync(file, Buffer.alloc(size / 2, 0xaa), { flag: "r+" });
  expect(await check()).toEqual(first);
  expect(await check(scratchFile("in-the-way", ""))).toEqual(first);
});

test("a plugin that is an ES module gets the program's own core", async () => {
  const run = `(_, context) => context.readText("absent").catch((error) =>
    context.print({ json: error.constructor === InputError }))`;
  const env = pluginEnv(
    { name: "demo", exports: { "./cli": "./cli.js" }, aeon: DEMO },
    {
      "cli.js": `import { InputError } from "@aeon/core"; export const plugin = ${demoPlugin(run)};`,
    },
  );
  for (const _ of ["uncached", "cached"]) {
    expect(await aeon(["demo", "go"], { env })).toMatchObject({ stdout: "true\n", stderr: "" });
  }
});

test("cached code names its file and line in a stack trace, and follows an edit", async () => {
  const source = (word) =>
    `\n\nexports.plugin = ${demoPlugin(`() => { throw new Error("${word}") }`)};`;
  const env = pluginEnv(OURS, {});
  const file = join(env.AEON_PLUGINS, "cli.cjs");
  for (const word of ["one", "one", "two"]) {
    writeFileSync(file, source(word));
    const { stderr } = await aeon(["demo", "go"], { env });
    expect(stderr).toContain(`Error: ${word}\n`);
    expect(stderr).toContain(`${file}:3:`);
  }
});

test("a plugin that says where its sites are is not loaded for them", async () => {
  const dome = { code: "dome", latitudeDeg: 10, longitudeDeg: 20, heightM: 30 };
  const env = pluginEnv(
    {
      name: "demo",
      exports: { "./cli": "./cli.js" },
      aeon: { facilities: { demo: "Demo" }, sites: "./sites.json" },
    },
    {
      "cli.js": 'throw new Error("Loaded.")',
      "sites.json": JSON.stringify({ sites: { demo: [dome] } }),
    },
  );
  const run = await aeon(["night", "--facility", "demo", "--json"], { env });
  expect([run.stderr, run.json()[0].site]).toEqual(["", "dome"]);
});

test("core's bundle of zod has every name that a package uses, and a plugin gets the rest", async () => {
  const packages = join(repositoryRoot, "packages");
  const used = readdirSync(packages)
    .flatMap((id) => readdirSync(join(packages, id, "dist")).map((name) => join(id, "dist", name)))
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => {
      const code = readFileSync(join(packages, file), "utf8");
      const imports = [...code.matchAll(/^import \* as (\w+) from 'zod[^']*';$/gm)];
      return imports.flatMap(
        ([, z]) => code.match(new RegExp(`(?<=(?<![\\w./])${z}\\.)[$\\w]+`, "g")) ?? [],
      );
    });
  const bundle = createRequire(import.meta.url)(join(packages, "core/dist/zod.cjs"));
  expect(used).toContain("strictObject");
  expect(used.filter((name) => !(name in bundle))).toEqual([]);

  const run = `(_, context) => context.print({ json: require("zod").email().safeParse("x").success })`;
  const env = pluginEnv(OURS, { "cli.cjs": `exports.plugin = ${demoPlugin(run)};` });
  expect(await aeon(["demo", "go"], { env })).toMatchObject({ stdout: "false\n", stderr: "" });
});

test("a file of sites with a mistake is named, and hides no other site", async () => {
  const env = pluginEnv(
    { name: "demo", aeon: { facilities: { demo: "Demo" }, sites: "./sites.json" } },
    { "sites.json": JSON.stringify({ sites: { demo: [{ code: "dome", latitude: 10 }] } }) },
  );
  const { code, stderr } = await aeon(["night", "--site", "lsc"], { env });
  expect([code, stderr]).toEqual([0, expect.stringContaining("./sites.json must have a list")]);
});

test("a command that never ends does not pass for a success", async () => {
  const env = pluginEnv(OURS, {
    "cli.cjs": `exports.plugin = ${demoPlugin("() => new Promise(() => {})")};`,
  });
  expect((await aeon(["demo", "go"], { env })).code).toBe(13);
});

test("a plugin that is CommonJS may import an ES module", async () => {
  const run = `async (_, context) => context.print({ json: (
    /* late */ await import("./late.js")).answer })`;
  const env = pluginEnv(OURS, {
    "cli.cjs": `exports.plugin = ${demoPlugin(run)};`,
    "late.js": "export const answer = 42;",
  });
  expect((await aeon(["demo", "go"], { env })).stdout).toBe("42\n");
});
