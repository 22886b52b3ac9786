import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  aeon,
  hasReference,
  referenceJson,
  referencePath,
  repositoryRoot,
  scratchFile,
  scratchFolder,
  serve,
} from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { group, NOW, on } from "../../test/groups.ts";
import { lco } from "../lco.ts";

const now = ["--now", NOW.toISOString()];
const unknownFilter = group({ exposure: { optical_elements: { filter: "K" } } });

async function portal(answer) {
  const { url, calls } = await serve(() => answer);
  return { calls, env: { AEON_LCO_API_ROOT: url, AEON_LCO_TOKEN: "abc" } };
}

test("the example passes on any day", () => {
  const example = JSON.parse(readFileSync(join(repositoryRoot, "examples/spectrum.json"), "utf8"));
  for (let day = 0; day < 3660; day += 11.3) {
    const verdict = lco().requests.check(example, {
      now: new Date(NOW.getTime() + day * 86_400_000),
    });
    expect(verdict.issues).toEqual([]);
  }
});

test("check shows each problem at its line, and exits with 1", async () => {
  const file = scratchFile("request.json", group({ observation_type: "NOMRAL" }));
  const { code, stdout } = await aeon(["check", file, ...now]);
  expect(code).toBe(1);
  expect(stdout).toContain(
    `${file}:5:3: error: observation_type cannot be "NOMRAL".\n    at observation_type\n    Did you mean "NORMAL"?`,
  );
  expect((await aeon(["--json", ...now, "check", file])).json()).toMatchObject({
    valid: false,
    issues: [{ severity: "error", path: ["observation_type"], line: 5 }],
    requests: [{ durationS: 167 }],
  });
});

test("check says when and where a request can run, draws it, and goes by an account", async () => {
  const cwd = scratchFolder();
  const account = scratchFile("account.json", { proposals: [{ id: "OTHER", active: true }] });
  const flags = ["--plot", "sky.svg", "--account", account, ...now];
  const { code, stdout } = await aeon(["check", scratchFile("a.json", group()), ...flags], { cwd });
  expect(code).toBe(1);
  expect(stdout).toContain("is not one of yours");
  expect(stdout).toContain("at coj from 2026-12-20 12:00 UTC for");
  expect(readFileSync(join(cwd, "sky.svg"), "utf8")).toContain("Airmass of M42");
});

test("cadence, dither and mosaic pipe into each other", async () => {
  const cadence = { start: "-1d", end: "+2d", period: 24, jitter: 24 };
  const pipe = (words, stdin) => aeon(["lco", ...words.split(" "), "-", ...now], { stdin });
  const first = await pipe("cadence", JSON.stringify(group({ request: { windows: [], cadence } })));
  expect(first.stderr).toMatch(/Dropped .* It has passed.\nKept 2 of 3 windows/);
  const second = await pipe(
    "dither --pattern spiral --num-points 4 --point-spacing 3",
    first.stdout,
  );
  const third = await pipe(
    "mosaic --pattern line --num-points 3 --point-overlap-percent 9",
    second.stdout,
  );
  const sizes = ({ configurations }) => configurations.map((one) => one.instrument_configs.length);
  expect(third.json().requests.map(sizes)).toEqual([
    [4, 4, 4],
    [4, 4, 4],
  ]);
  expect(lco().requests.check(third.json(), { now: NOW }).issues).toEqual([]);
});

test("check --online lets the portal overrule a stale catalogue, but not an unknown key", async () => {
  const { env } = await portal({
    json: { errors: {}, request_durations: { requests: [{ duration: 200 }] } },
  });
  const online = (body) =>
    aeon(["check", scratchFile("a.json", body), "--online", "--json", ...now], { env });
  expect((await online(unknownFilter)).json()).toMatchObject({
    valid: true,
    issues: [{ severity: "warning" }],
    requests: [{ durationS: 200 }],
  });
  expect((await online(group({ nmae: "x" }))).code).toBe(1);
});

describe("submit", () => {
  const accepted = { status: 201, json: { id: 7, state: "PENDING" } };

  test.each([
    ["an invalid request", unknownFilter, ["--yes"], 1],
    ["a request that nobody confirmed", group(), [], 2],
  ])("does not send %s", async (_, body, flags, exitCode) => {
    const { env, calls } = await portal(accepted);
    const { code } = await aeon(["submit", scratchFile("a.json", body), ...flags, ...now], { env });
    const sent = calls.filter(({ url }) => !url.pathname.includes("validate"));
    expect([code, sent]).toEqual([exitCode, []]);
  });

  test("sends the file as it is with --no-check", async () => {
    const { env, calls } = await portal(accepted);
    const run = await aeon(["submit", "-", "--yes", "--no-check", "--json"], {
      env,
      stdin: JSON.stringify(unknownFilter),
    });
    expect(run.json()).toMatchObject({ id: 7, state: "PENDING" });
    const posts = calls.filter(({ method }) => method === "POST");
    expect(posts.map(({ body }) => JSON.parse(body))).toEqual([unknownFilter]);
  });

  test.each([
    [{ status: 400, json: { proposal: ["Unknown."] } }, 1, "a.json:3:3: error: Unknown."],
    [{ status: 403, json: { detail: "Invalid token." } }, 3, "AEON_LCO_TOKEN"],
    [{ status: 500 }, 4, "may or may not"],
  ])("after %j exits with %i", async (answer, exitCode, words) => {
    const { env, calls } = await portal(answer);
    const run = await aeon(["submit", scratchFile("a.json", group()), "--yes", ...now], {
      env: { ...env, AEON_LCO_RETRIES: "0", AEON_LCO_RECOVERY_MS: "0" },
    });
    expect([run.code, calls.filter(({ method }) => method === "POST").length]).toEqual([
      exitCode,
      1,
    ]);
    expect(run.stdout + run.stderr).toContain(words);
  });
});

test("status and cancel take their settings from .env", async () => {
  const { env, calls } = await portal({ json: { id: 7, state: "CANCELED" } });
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, ".env"),
    `\ufeffAEON_LCO_API_ROOT=${env.AEON_LCO_API_ROOT}\r\nAEON_LCO_TOKEN="xyz"\r\n`,
  );
  expect((await aeon(["cancel", "7"], { cwd })).stdout).toBe("7: CANCELED\n");
  expect((await aeon(["status", "7", "--watch", "--json"], { cwd })).json()).toMatchObject({
    id: 7,
    state: "CANCELED",
  });
  expect(calls.map(({ headers }) => headers.authorization)).toEqual(["Token xyz", "Token xyz"]);
});

test("instruments shows what one offers", async () => {
  const { stdout } = await aeon(["lco", "instruments", "2m0-floyds-scicam"]);
  expect(stdout).toMatch(/slit +slit_1.2as, slit_1.6as/);
  expect(stdout).toMatch(
    /BRIGHTEST: extra_params.acquire_radius +a number, from 0 to 20; required/,
  );
});

describe.skipIf(!hasReference)("recordings", () => {
  const exchange = (index) => referenceJson("lco/submit-cancel-exchange-2021-04.json")[index];
  const judge = async (body, date) =>
    (await aeon(["check", scratchFile("a.json", body), "--json", "--now", date])).json();
  const durations = ({ requests }) => requests.map(({ durationS }) => durationS);

  test.each([
    ["sent in 2021", () => exchange(0).request.body, "2021-04-16T00:12:47", [784]],
    ["read back in 2021", () => exchange(0).response.body, "2021-04-16T00:12:47", [784]],
    [
      "listed in 2023",
      () => referenceJson("lco/requestgroups-list-2023-10.json"),
      "2023-10-30T21:39:05",
      Array(6).fill(676),
    ],
  ])("the group %s is valid, and as long as the portal said", async (_, read, date, expected) => {
    const verdict = await judge(read(), date);
    expect([verdict.valid, verdict.issues, durations(verdict)]).toEqual([true, [], expected]);
  });

  test("the comet of 2019 has only its retired camera against it", async () => {
    const verdict = await judge(
      referenceJson("lco/requestgroup-comet-cadence-2019-11.json"),
      "2019-10-31T22:58:57",
    );
    expect(verdict.issues.map(({ code }) => code)).toEqual(Array(3).fill("retired-instrument"));
    expect(durations(verdict)).toEqual([1044, 1044, 1044]);
  });

  test("a catalogue from a file, or refreshed into the cache, replaces the bundled one", async () => {
    const reply = "lco/instruments-2025-04.json";
    const file = scratchFile(
      "a.json",
      on("0M4-SCICAM-QHY600", "0m4", { extra_params: { defocus: 2 } }),
    );
    const { env } = await portal({ json: referenceJson(reply) });
    const options = { env: { ...env, AEON_CACHE_DIR: scratchFolder() } };
    const codeOf = async (...flags) =>
      (await aeon(["check", file, ...now, ...flags], options)).code;

    expect(await codeOf()).toBe(1);
    expect(await codeOf("--instruments", referencePath(reply))).toBe(0);
    expect(await codeOf("--instruments", referencePath(reply), "--facility", "ocs")).toBe(0);
    expect((await aeon(["lco", "instruments", "--refresh"], options)).stdout).toContain(
      "1M0-NRES-SCICAM",
    );
    expect(await codeOf()).toBe(0);
    writeFileSync(join(options.env.AEON_CACHE_DIR, "lco-instruments.json"), "{");
    expect(await codeOf()).toBe(1);
  });
});
