import { once } from "node:events";
import { aeon, scratchFile, startAeon } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";
import { DISTANCE_SEARCH, PHASE_REQUEST, standIn } from "../../test/server.ts";

const run = (url, words, request = DISTANCE_SEARCH) =>
  aeon(["wgc", ...words], { env: { AEON_WGC_API_ROOT: url }, stdin: JSON.stringify(request) });

test("run prints both ends of an interval, with all their digits, in each form", async () => {
  const { url } = await standIn();
  const [start, stop] = ["2030-01-02 03:04:05.678901 UTC", "2030-01-03 03:04:05.678901 UTC"];
  const { columns, rows } = (await run(url, ["run", "-", "--json"])).json();
  expect(columns[2]).toMatchObject({ name: "DURATION", unit: "s" });
  expect(rows).toEqual([{ START_TIME: start, STOP_TIME: stop, DURATION: 86400 }]);
  expect((await run(url, ["run", "-", "--csv"])).stdout).toBe(
    `START_TIME,STOP_TIME,DURATION\n${start},${stop},86400\n`,
  );
  expect((await run(url, ["run", "-", "--windows"])).stdout).toContain("2030-01-02T03:04:05.679Z");
});

test("check names the line of a mistake, and run sends nothing", async () => {
  const { url, routes } = await standIn();
  const file = scratchFile("phase.json", { ...PHASE_REQUEST, aberrationCorrection: "XLT" });
  expect(await run(url, ["check", file])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/phase\.json:9:\d+: error/),
  });
  expect((await run(url, ["run", file, "--json"])).json().valid).toBe(false);
  expect(routes()).toEqual([]);
});

test("--no-check sends a request as it is, but for its kernel set's name", async () => {
  const { url, sent } = await standIn();
  const request = { ...PHASE_REQUEST, kernels: "cassini", aberrationCorrection: "NEWER" };
  expect((await run(url, ["run", "-", "--no-check"], request)).code).toBe(0);
  expect(sent()).toEqual([{ ...request, kernels: [{ type: "KERNEL_SET", id: 8 }] }]);
});

test("results that are no table are printed as they came", async () => {
  const { url } = await standIn({ intercept: () => ({ body: '{"rows":[[1,' }) });
  expect(await run(url, ["results", "c1"])).toMatchObject({ code: 3, stdout: '{"rows":[[1,\n' });
});

test("Ctrl-C cancels the calculation", async () => {
  const { url, routes } = await standIn({ phases: ["QUEUED"] });
  const child = startAeon(["wgc", "run", scratchFile("a.json", PHASE_REQUEST), "--server", url]);
  await vi.waitFor(() => expect(routes()).toContain("new"), 30_000);
  child.kill("SIGINT");
  expect((await once(child, "close"))[0]).toBe(130);
  expect(routes().at(-1)).toBe("cancel");
});

test("state and kernel-sets", async () => {
  const { url } = await standIn();
  const state = await run(
    url,
    "state --target 499 --observer 399 --now 2030-01-05 --csv".split(" "),
  );
  expect(state.stdout).toBe("time,x,y,z,vx,vy,vz\n2030-01-05T00:00:00Z,5,6,7,8,9,10\n");
  expect((await run(url, ["kernel-sets", "huy", "--json"])).json()).toMatchObject([
    { kernelSetId: 8 },
  ]);
});
