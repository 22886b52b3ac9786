import { readFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, repositoryRoot, runSamples, scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { standIn } from "../../test/stand-in.ts";

const example = join(repositoryRoot, "examples/swift-too.json");
const span = { begin: "2022-01-01 00:00:00", end: "2022-01-01 00:20:00" };

function answer({ method, url }) {
  const times = [...url.searchParams.values()];
  const entries = {
    "/swift/clock": times.map(() => ({ met: 662688000, utcf: -28 })),
    "/swift/obsquery": [{ ...span, settle: "2022-01-01 00:02:00", obs_id: "00035000007" }],
    "/swift/data": ["file", "gone"].map((name) => ({
      path: "00035000007/xrt",
      filename: name,
      url: `${url.origin}/${name}`,
    })),
    "/swift/too": [{ too_id: 7, decision: "Approved" }],
    "/swift/uvot_mode": [{ filter_name: "uvw1" }],
    "/swift/calendar": [{ ...span, duration: 1000, asflown: 990 }],
  }[url.pathname];
  if (url.pathname === "/file") return { body: "events" };
  if (url.pathname === "/gone") return { status: 404 };
  if (method === "POST") return { json: { status: "Accepted", too_id: 7 } };
  return { json: { ra: 83.63, dec: 22.01, windows: [span], entries: entries ?? [span] } };
}

async function service() {
  const { url, calls } = await standIn(answer);
  const env = {
    AEON_SWIFT_API_ROOT: url,
    AEON_SWIFT_USERNAME: "observer",
    AEON_SWIFT_SHARED_SECRET: "hunter2-hunter2",
  };
  return { env, calls, run: (...words) => aeon(words, { env }) };
}

test("the shared verbs check, submit and follow a request, and cannot cancel it", async () => {
  const { run, calls } = await service();
  const shared = (...words) => run(...words, "--facility", "swift", "--json");
  const check = await shared("check", example);
  expect([check.code, check.json().requests[0].durationS, calls]).toEqual([0, 6000, []]);
  expect((await shared("submit", example, "--yes")).json()).toMatchObject({
    id: 7,
    state: "Accepted",
  });
  expect((await shared("status", "7")).json()).toMatchObject({ id: 7, state: "Approved" });
  expect((await shared("cancel", "7")).json().error.name).toBe("UnsupportedError");
});

test("a timeline names the clock of each column", async () => {
  const { run } = await service();
  const { stdout } = await run("swift", "as-flown", "--name", "Crab", "--group", "--utc", "--csv");
  const [header, row] = stdout.split("\n");
  expect(header).toMatch(/^startSpacecraft,endSpacecraft,startUtc,endUtc,obsId/);
  expect(row).toMatch(/^2022-01-01 00:00:00,.*,2021-12-31T23:59:32Z,.*00035000007,,1080,120$/);
});

test.each([
  ["resolve Crab Nebula", "name=Crab%20Nebula", /83\.63/],
  ["visibility --ra 1:00:00 --dec -0:30:00 --now 2022-01-01", "ra=15&dec=-0.5&begin=2022", /1200/],
  ["plan --start 2022-01-01 --spacecraft-time --target-id 5", "target_id=5", /1200/],
  ["saa --start 2022-01-01 --bat", "bat=true", /00:20:00Z/],
  ["clock MET662688000", "met=662688000", /2021-12-31T23:59:32Z/],
  ["uvot-mode 0x30ed", "uvot_mode=12525", /uvw1/],
  ["past-requests --year 2022", "year=2022", /\n +7/],
  ["calendar --too-id 7", "too_id=7", /1000 +990/],
  ["guano --all --limit 2", "successful=false&limit=2", /triggerType/],
])("aeon swift %s", async (line, sent, shown) => {
  const { run, calls } = await service();
  const { stdout, stderr } = await run("swift", ...line.split(" "));
  expect(stdout, stderr).toMatch(shown);
  expect(calls.at(-1).url.search).toContain(sent);
});

test("a download goes on past a missing file, and fails at the end", async () => {
  const { run } = await service();
  const directory = scratchFolder();
  const { code, stderr } = await run("swift", "data", "00035000007", "--download", directory);
  expect([code, stderr]).toEqual([3, expect.stringContaining("xrt/gone was not saved")]);
  expect(readFileSync(join(directory, "00035000007/xrt/file"), "utf8")).toBe("events");
});

test("observation ids convert offline", async () => {
  const convert = async (...words) => (await aeon(["swift", "obs-id", ...words, "--json"])).json();
  expect(await convert("00035000128")).toMatchObject([{ packed: 2147518648 }]);
  expect(await convert("--packed", "117475512")).toMatchObject([{ obsId: "00035000007" }]);
});

test("the samples of the docs run", async () => {
  const { env } = await service();
  const directory = scratchFolder();
  const log = await runSamples("docs/facilities/swift.md", { ...env, DATA_DIR: directory });
  expect(log).toMatch(/00035000007 1080\n2021-12-31T23:59:32.000Z\n.*mission ended.*\n7 Accepted/s);
  expect(readFileSync(join(directory, "00035000007/xrt/file"), "utf8")).toBe("events");
});
