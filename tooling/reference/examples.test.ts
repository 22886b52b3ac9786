import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, serve } from "@aeon/test-kit";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { examplesInSource, examplesOf } from "./examples.ts";
import { manifestOf, packageIds, read, root, sourcesOf } from "./packages.ts";

// The programs are kept after the run, so that the type checker sees them too.
const samples = join(root, "examples/.samples");
mkdirSync(samples, { recursive: true });
for (const name of readdirSync(samples).filter((file) => file.startsWith("example-"))) {
  rmSync(join(samples, name));
}

/** Every setting that names a service's address. */
const addressSettings = packageIds().flatMap((id) => {
  const source = sourcesOf(id).map(read).join();
  const settings = Array.from(source.matchAll(/"(\w+_ROOT)"/g), ([, name]) => name);
  const ids = [id, ...Object.keys(manifestOf(id).aeon?.facilities ?? {})];
  return ids.flatMap((one) =>
    ["API_ROOT", ...settings].map((name) =>
      `AEON_${one.replaceAll("-", "_")}_${name}`.toUpperCase(),
    ),
  );
});

const standInsOf = (id) => join(root, "packages", id, "test/examples.ts");
const setEnv = (env) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
};

/** Runs in an empty folder, with every service's address on a server that only notes the calls. */
async function isolate() {
  const nowhere = await serve(() => ({ status: 400, body: "This service has no stand-in." }));
  const [home, folder] = [process.cwd(), scratchFolder()];
  setEnv(Object.fromEntries(addressSettings.map((name) => [name, nowhere.url])));
  setEnv({ AEON_CACHE_DIR: join(folder, "cache"), AEON_STATE_DIR: join(folder, "state") });
  process.chdir(folder);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => {
    process.chdir(home);
    log.mockRestore();
    vi.useRealTimers();
  });
  return { calls: nowhere.calls, log };
}

for (const id of packageIds()) {
  const examples = examplesOf(id);
  if (examples.length === 0) continue;
  describe(`@aeon/${id}`, () => {
    for (const { place, code, runs } of examples) {
      const program = join(samples, `example-${place.replace(/\W/g, "-")}.ts`);
      writeFileSync(program, `${code}\nexport {};\n`);

      test(place, async ({ skip }) => {
        skip(!runs, "only type-checked: it is marked no-run");
        const { calls, log } = await isolate();
        const imported = Array.from(code.matchAll(/from "@aeon\/([\w-]+)/g), ([, name]) => name);
        const used = [...new Set([...imported, id])];
        for (const file of used.map(standInsOf).filter((path) => existsSync(path))) {
          setEnv(await (await import(file)).standIns());
        }

        const failure = await import(program).then(
          () => undefined,
          (error) => error,
        );
        const needsService = calls.length > 0 || failure?.name === "ConfigurationError";
        const lacksStandIn = used.some((one) => !existsSync(standInsOf(one)));
        skip(needsService && lacksStandIn, "only type-checked: it has no stand-in");
        if (failure) throw failure;
        expect(calls.map(({ url }) => url.pathname)).toEqual([]);
        if (code.includes("console.log")) expect(log).toHaveBeenCalled();
      });
    }
  });
}

test("examples are found with or without a fence, and end at the next tag", () => {
  const source = [
    "/** @example one(); */",
    "/**\n * @example\n * ```ts\n * two();\n * ```\n * @example Title\n * ```ts no-run\n * three();\n * ```",
    " * @throws Never.\n */",
  ];
  expect(examplesInSource("a.ts", source.join("\n"))).toEqual([
    { place: "a.ts:1", code: " one(); ", runs: true },
    { place: "a.ts:4", code: "two();\n", runs: true },
    { place: "a.ts:8", code: "three();\n", runs: false },
  ]);
});
