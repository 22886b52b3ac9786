import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { aeon, repositoryRoot, runSamples, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";

const NOW = "2026-03-18T12:00Z";
const EQUATORIAL = { objname: "2022G", name_prefix: "SN", radeg: 174.9713, decdeg: -14.5822 };
const NORTHERN = { objname: "2023ixf", name_prefix: "SN", radeg: 210.9107, decdeg: 54.3117 };

/** A name server that knows one transient. Nothing else may be called. */
async function settings(data: object) {
  const { url } = await serve(() => ({ json: { id_code: 200, id_message: "OK", data } }));
  return {
    AEON_TNS_API_ROOT: url,
    AEON_TNS_TOKEN: "token",
    AEON_TNS_BOT_ID: "12",
    AEON_TNS_BOT_NAME: "my_bot",
  };
}

async function run(transient: { objname: string }) {
  const out = scratchFolder();
  const loaders = ["--import", "tsx", "--import", "./tooling/test-kit/src/loopback-only.js"];
  const words = [transient.objname, "--mag", "17.5", "--now", NOW, "--out", out];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...loaders, "examples/every-observatory.ts", ...words],
    { cwd: repositoryRoot, env: { ...process.env, ...(await settings(transient)) } },
  );
  return { out, verdicts: stdout.split("\n").filter((line) => /^\w/.test(line)) };
}

test("a transient near the equator gets five requests, in files that the command reads", async () => {
  const { out, verdicts } = await run(EQUATORIAL);
  expect(verdicts.map((line) => line.replace(/, \d.*/, ""))).toEqual([
    "lco: valid at coj, ogg",
    "lt: valid at lt",
    "salt: valid at salt",
    "eso: valid at paranal",
    "gemini: valid at gs",
  ]);
  for (const file of readdirSync(out)) {
    const { code, stdout, stderr } = await aeon(["check", join(out, file), "--now", NOW]);
    expect(code, stdout + stderr).toBe(0);
  }
});

test("one far in the north gets no request in the south", async () => {
  const { out, verdicts } = await run(NORTHERN);
  expect(verdicts.filter((line) => line.endsWith("not valid"))).toHaveLength(3);
  expect(readdirSync(out)).toEqual(["SN-2023ixf-lco.json", "SN-2023ixf-lt.json"]);
});

test("--facility all covers the sites of all five", async () => {
  const place = ["--ra", "174.9713", "--dec", "-14.5822", "--date", "2026-03-18"];
  const [{ windows }] = (
    await aeon(["visibility", ...place, "--facility", "all", "--json"])
  ).json();
  expect(windows.map(({ site }) => site)).toEqual(
    expect.arrayContaining(["lsc", "lt", "salt", "paranal", "ntt", "gn", "gs"]),
  );
});

test("the guide's samples run", async () => {
  vi.useFakeTimers({ now: new Date(NOW), toFake: ["Date"] });
  const output = await runSamples(
    "docs/guides/every-observatory.md",
    await settings(EQUATORIAL),
  ).finally(vi.useRealTimers);
  expect(output.match(/^\w+ true$/gm)).toEqual(
    ["lco", "lt", "salt", "eso", "gemini"].map((id) => `${id} true`),
  );
});
