import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTransport } from "@aeon/core";
import { guardCalls } from "@aeon/core/cli";
import { aeon, repositoryRoot, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";
import { RootGuard } from "./root-guard.ts";

const SPECTRUM = join(repositoryRoot, "examples/spectrum.json");

/** Settings are written `LCO_TOKEN`. A root gets the test server, and the rest a made-up value. */
async function warningsOf(line: string, inFile: string, real: string): Promise<string[]> {
  const { url } = await serve(() => ({ status: 404, json: {} }));
  const settings = (names: string, source: string): string[][] =>
    (names.match(/\S+/g) ?? []).map((word) => {
      const [name, value = `${name}-of-${source}`] = word.split("=");
      return [`AEON_${name}`, name.endsWith("_ROOT") ? url : value];
    });
  const cwd = scratchFolder();
  const lines = settings(inFile, "file").map((pair) => pair.join("="));
  writeFileSync(join(cwd, ".env"), lines.join("\n"));
  const env = Object.fromEntries(settings(real, "user"));
  const words = line.split(" ").map((word) => (word === "FILE" ? SPECTRUM : word));
  const { stderr } = await aeon(words, { cwd, env, stdin: "pa55word\n" });
  expect(stderr).not.toMatch(/--help|ENOTLOOPBACK/);
  const warnings = stderr.matchAll(/^warning: \.env .* sets AEON_(\w+) to (\S+),/gm);
  return Array.from(warnings, ([, name, origin]) => (`${origin}/` === url ? name : origin));
}

const SWIFT_ACCOUNT = "SWIFT_USERNAME SWIFT_SHARED_SECRET";

test.each([
  ["lco profile", "LCO_API_ROOT", "LCO_TOKEN"],
  ["lco profile", "LCO_API_ROOT LCO_TOKEN", "LCO_TOKEN"],
  ["soar profile", "SOAR_API_ROOT", "LCO_TOKEN"],
  ["soar profile", "LCO_API_ROOT LCO_TOKEN", "SOAR_TOKEN"],
  ["lco frames", "LCO_ARCHIVE_ROOT", "LCO_TOKEN LCO_API_ROOT"],
  ["lco login me", "LCO_API_ROOT LCO_TOKEN", ""],
  ["condor login me", "CONDOR_API_ROOT", ""],
  ["swift resolve Crab", "SWIFT_API_ROOT", SWIFT_ACCOUNT],
  ["swift resolve Crab", "SWIFT_API_ROOT SWIFT_PROTOCOL=1.2", SWIFT_ACCOUNT],
  ["neofixer report 433 --status observed --site 703", "NEOFIXER_API_ROOT", "NEOFIXER_TOKEN"],
])("%s warns once, with %s in .env and %s outside", async (line, inFile, real) => {
  expect(await warningsOf(line, inFile, real)).toEqual([inFile.split(" ")[0]]);
});

test.each([
  ["check FILE", "LCO_API_ROOT", "LCO_TOKEN"],
  ["lco profile", "LCO_API_ROOT LCO_TOKEN", ""],
  ["soar profile", "SOAR_API_ROOT SOAR_TOKEN", "LCO_TOKEN"],
  ["lco profile", "LCO_API_ROOT", "LCO_API_ROOT LCO_TOKEN"],
  ["lco profile", "LCO_ARCHIVE_ROOT", "LCO_API_ROOT LCO_TOKEN"],
  ["lco instruments --refresh", "LCO_API_ROOT", "LCO_TOKEN"],
  ["neofixer orbit 433", "NEOFIXER_API_ROOT", "NEOFIXER_TOKEN"],
  ["swift resolve Crab", "SWIFT_API_ROOT SWIFT_PROTOCOL=1.2", ""],
  ["swift resolve Crab", `SWIFT_API_ROOT SWIFT_PROTOCOL=1.2 ${SWIFT_ACCOUNT}`, ""],
])("%s is quiet, with %s in .env and %s outside", async (line, inFile, real) => {
  expect(await warningsOf(line, inFile, real)).toEqual([]);
});

test.each([
  [true, "fulfilled", 2],
  [false, "rejected", 0],
])("at a terminal, two calls wait for one answer of %s", async (answer, status, sent) => {
  const { url, calls } = await serve(() => ({ json: {} }));
  const dotEnv = { AEON_DOME_API_ROOT: url };
  const confirm = vi.fn(async () => calls.length === 0 && answer);
  const guard = new RootGuard(dotEnv, { isAtTerminal: true, warn() {}, confirm });
  const dome = createTransport(
    { id: "dome", credentials: () => ({ authorization: "t0ken" }), secrets: () => ["t0ken"] },
    { env: guardCalls(dotEnv, guard.check) },
  );
  const results = await Promise.allSettled([1, 2].map(() => dome.send({ path: "", safe: false })));
  expect(results).toMatchObject([{ status }, { status }]);
  expect([confirm.mock.calls.length, calls.length]).toEqual([1, sent]);
});
