import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { repositoryRoot, runSamples, serve } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";
import { serveHorizons } from "../packages/horizons/test/stand-in.ts";
import { KEY, serveNeofixer } from "../packages/neofixer/test/stand-in.ts";

const NOW = "2026-03-20T18:00Z";

async function services() {
  const [fixer, horizons] = [await serveNeofixer(), await serveHorizons()];
  let id = 100;
  const portal = await serve(({ method }) => ({
    json:
      method === "POST" ? { id: ++id, state: "PENDING" } : { count: 0, next: null, results: [] },
  }));
  const env = {
    AEON_NEOFIXER_API_ROOT: fixer.url,
    AEON_NEOFIXER_TOKEN: KEY,
    AEON_HORIZONS_API_ROOT: horizons.url,
    AEON_LCO_API_ROOT: portal.url,
    AEON_LCO_TOKEN: "token",
  };
  const posted = ({ calls }) =>
    calls.filter(({ method }) => method === "POST").map(({ body }) => body);
  return { env, groups: () => posted(portal).map(JSON.parse), reports: () => posted(fixer) };
}

async function followUp(env: Record<string, string>, ...flags: string[]) {
  const loaders = ["--import", "tsx", "--import", "./tooling/test-kit/src/loopback-only.js"];
  const words = ["--site", "W85", "--proposal", "LCO2026A-001", "--now", NOW, ...flags];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...loaders, "examples/follow-up.ts", ...words],
    { cwd: repositoryRoot, env: { ...process.env, ...env } },
  );
  return stdout.trim().split("\n");
}

test("submits what is observable, and reports it", async () => {
  const { env, groups, reports } = await services();
  expect(await followUp(env, "--submit")).toEqual([
    expect.stringMatching(/^ZT0a1b2: refused: .*around Earth/),
    "2026 FA1: submitted as 101",
    "2026 FA1: reported as will_observe",
    "2026 EB: not observable from LCO tonight",
    "54321: submitted as 102",
    "54321: reported as will_observe",
  ]);
  expect(groups().map(({ requests }) => requests[0].configurations[0].target)).toMatchObject([
    { scheme: "MPC_MINOR_PLANET", epochofel: 61120, meandist: 2.4, longascnode: 170 },
    { scheme: "MPC_COMET", epochofperih: 61120, perihdist: 1.2, eccentricity: 0.95 },
  ]);
  expect(reports()).toEqual(
    ["K26F01A", "54321"].map(
      (object) => `key=${KEY}&site=W85&object=${object}&status=will_observe`,
    ),
  );
});

test("sends nothing without --submit", async () => {
  const { env, groups, reports } = await services();
  expect(await followUp(env)).toContain("2026 FA1: valid, not submitted");
  expect([groups(), reports()]).toEqual([[], []]);
});

test("the guide's samples run", async () => {
  const { env, groups, reports } = await services();
  vi.useFakeTimers({ now: new Date(NOW), toFake: ["Date"] });
  const output = await runSamples("docs/guides/follow-up-an-asteroid.md", env).finally(
    vi.useRealTimers,
  );
  expect(output).toMatch(/lsc 2026-03-21T.*valid: true/s);
  expect([groups().length, reports().length]).toEqual([1, 1]);
});
