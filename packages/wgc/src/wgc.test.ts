import { InvalidRequestError, RateLimitError, ServiceError, sleep } from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { runSamples, serve } from "@aeon/test-kit";
import { describe, expect, test, vi } from "vitest";
import {
  column,
  DISTANCE_SEARCH,
  failure,
  finderTable,
  PHASE_REQUEST,
  standIn,
} from "../test/server.ts";
import { LostContactError, UnreadableResultsError, wgc } from "./index.ts";

const isRoute = (call, route) => call.url.pathname.endsWith(route);

describe("contract", () => {
  const tests = contractTests({
    create: (options) => wgc({ ...options, pollIntervalMs: 1 }),
    safeCall: (client, options) => client.kernelSets(options),
    unsafeCall: (client, options) => client.results("c1", options),
  });
  for (const { name, run } of tests) test(name, run);
});

test("reports each phase and the place in the queue, and looks a kernel set up once", async () => {
  const phases = [{ phase: "QUEUED", position: 3 }, "WARMING_UP", "CALCULATING", "COMPLETE"];
  const { client, routes, sent } = await standIn({ phases });
  const labels = [];
  await client.run(
    { ...PHASE_REQUEST, kernels: ["gen", "Huygens"] },
    { onProgress: ({ label }) => labels.push(label) },
  );
  expect(labels).toEqual(["QUEUED, position 3", "WARMING_UP", "CALCULATING", "COMPLETE"]);
  expect(routes()).toEqual(["kernel-sets", "new", "c1", "c1", "c1", "results"]);
  expect(sent()[0].kernels.map(({ id }) => id)).toEqual([7, 8]);
});

test("sends nothing when the request has a mistake", async () => {
  const { client, routes } = await standIn();
  await expect(client.run({ ...PHASE_REQUEST, times: [] })).rejects.toThrow(InvalidRequestError);
  expect(routes()).toEqual([]);
});

test("fetches the reason for FAILED", async () => {
  const { client } = await standIn({
    phases: ["STARTING", "FAILED"],
    table: () => failure("SPICE(SPKINSUFFDATA): no data").json,
  });
  await expect(client.run(PHASE_REQUEST)).rejects.toMatchObject({
    name: "CalculationError",
    spiceCode: "SPKINSUFFDATA",
    calculationId: "c1",
  });
});

test("backs off from excessive load, up to the limit of retries", async () => {
  let refusals = 2;
  const { url, routes } = await standIn({
    intercept: () => (refusals-- > 0 ? failure("Excessive load.") : undefined),
  });
  const client = (retries) => wgc({ apiRoot: url, pollIntervalMs: 1, retries });
  await expect(client(0).run(PHASE_REQUEST)).rejects.toThrow(RateLimitError);
  await client(1).run(PHASE_REQUEST);
  expect(routes()).toEqual(["new", "new", "new", "results"]);
});

describe("an abort cancels the calculation", () => {
  const reason = new Error("Enough.");

  test("while it waits", async () => {
    const { client, routes } = await standIn({ phases: ["QUEUED"] });
    const controller = new AbortController();
    const running = client.run(PHASE_REQUEST, {
      signal: controller.signal,
      onProgress: () => controller.abort(reason),
    });
    await expect(running).rejects.toBe(reason);
    expect(routes()).toEqual(["new", "cancel"]);
  });

  test("before its id is known", async () => {
    const controller = new AbortController();
    const { client, routes } = await standIn({
      async intercept() {
        controller.abort(reason);
        await sleep(20);
      },
    });
    await expect(client.run(PHASE_REQUEST, { signal: controller.signal })).rejects.toBe(reason);
    await vi.waitFor(() => expect(routes()).toEqual(["new", "cancel"]), 30_000);
  });
});

describe("a server's trouble while it works", () => {
  async function failing(looks: number) {
    const server = await standIn({
      phases: ["QUEUED", "COMPLETE"],
      intercept: (call) =>
        isRoute(call, "c1") && looks-- > 0 ? { status: 503, body: "" } : undefined,
    });
    return { ...server, client: wgc({ apiRoot: server.url, pollIntervalMs: 1, retries: 0 }) };
  }

  test("is waited out", async () => {
    const { client, routes } = await failing(5);
    expect((await client.run(PHASE_REQUEST)).rows).toHaveLength(1);
    expect(routes()).not.toContain("cancel");
  });

  test("that lasts leaves the calculation alone, and gives its id", async () => {
    const { client, routes } = await failing(Infinity);
    const error = await client.run(PHASE_REQUEST).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(LostContactError);
    expect(error).toMatchObject({ calculationId: "c1", status: 503 });
    expect(routes()).not.toContain("cancel");
  });
});

describe("results, which come once", () => {
  test("may take longer than the timeout, as long as they keep arriving", async () => {
    const pieces = ['{"columns":[],', ...Array(14).fill(" "), '"rows":[[]]}'];
    const { url } = await serve(async (_, response) => {
      for (const piece of pieces) await sleep(200).then(() => response.write(piece));
      response.end();
    });
    expect((await wgc({ apiRoot: url, timeoutMs: 2000 }).results("c1")).rows).toHaveLength(1);
  });

  test("are asked for again when the server says that it still has them", async () => {
    let faults = 1;
    const { client, routes } = await standIn({
      intercept: (call) =>
        isRoute(call, "results") && faults-- > 0 ? { status: 502, body: "" } : undefined,
    });
    expect((await client.run(PHASE_REQUEST)).rows).toHaveLength(1);
    expect(routes()).toEqual(["new", "results", "c1", "results"]);
  });

  test("are not asked for again when they were lost on the way", async () => {
    const { client, routes } = await standIn({
      phases: ["COMPLETE", "DISPATCHED"],
      intercept: (call, response) => void (isRoute(call, "results") && response.destroy()),
    });
    await expect(client.run(PHASE_REQUEST)).rejects.toThrow(/lost on the way/);
    expect(routes()).toEqual(["new", "results", "c1"]);
  });

  test("stay on the error when they are no JSON", async () => {
    const body = '{"columns":[],"rows":[[1,NaN]]}';
    const { client } = await standIn({
      intercept: (call) => (isRoute(call, "results") ? { body } : undefined),
    });
    const error = await client.run(PHASE_REQUEST).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UnreadableResultsError);
    expect(error.body).toBe(body);
  });
});

test("a search in another time system has its windows converted by the server", async () => {
  const { client, sent } = await standIn({
    table: ({ times }) =>
      times
        ? {
            columns: [column("DATE"), column("DATE2", "DATE")],
            rows: times.map((time, n) => [time, `2030-01-0${n + 1} 00:00:00.000000 UTC`]),
          }
        : finderTable(["2030-01-01 00:01:09.184000 TDB", "2030-01-02 00:01:09.184000 TDB", 86400]),
  });
  const request = { ...DISTANCE_SEARCH, timeSystem: "TDB" };
  expect((await client.run(request)).windows).toBeUndefined();
  expect(await client.findWindows(request)).toEqual([
    { start: new Date("2030-01-01Z"), end: new Date("2030-01-02Z") },
  ]);
  expect(sent().at(-1)).toMatchObject({
    calculationType: "TIME_CONVERSION",
    timeSystem: "TDB",
    times: ["2030-01-01 00:01:09.184000", "2030-01-02 00:01:09.184000"],
    outputTimeSystem: "UTC",
  });
});

test("a finder's table without times gives no windows", async () => {
  const { client } = await standIn({ table: () => finderTable([[], true, 1]) });
  await expect(client.findWindows(DISTANCE_SEARCH)).rejects.toThrow(ServiceError);
});

describe("states", () => {
  const bodies = { target: 499, observer: "EARTH" };

  test("may be in any frame, which the server judges", async () => {
    const { client, sent } = await standIn();
    await client.states.get({ ...bodies, times: ["2030-01-09"], frame: "IAU_MARS" });
    expect(sent()).toMatchObject([{ referenceFrame: "IAU_MARS" }]);
  });

  test("come in the caller's order, for times in any form", async () => {
    const { client, sent } = await standIn();
    const times = ["2030-01-09T01:00+01:00", { mjd: 62_503 }, new Date("2030-01-09Z")];
    const states = await client.states.get({ ...bodies, times, frame: "B1950", correction: "CN" });
    expect(states.map(({ positionKm }) => positionKm[0])).toEqual([9, 2, 9]);
    expect(states[1]).toEqual({
      time: new Date("2030-01-02Z"),
      positionKm: [2, 3, 4],
      velocityKmS: [5, 6, 7],
    });
    expect(sent()).toMatchObject([
      {
        ...bodies,
        kernels: [{ type: "KERNEL_SET", id: 7 }],
        times: ["2030-01-02T00:00:00.000", "2030-01-09T00:00:00.000"],
        referenceFrame: "B1950",
        aberrationCorrection: "CN",
        stateRepresentation: "RECTANGULAR",
      },
    ]);
  });

  test("go in parts when they are many, and not at all when there are none", async () => {
    const { client, sent } = await standIn();
    const times = Array.from({ length: 5001 }, (_, n) => new Date(n * 1001));
    expect(await client.states.get({ ...bodies, times: [] })).toEqual([]);
    expect(await client.states.get({ ...bodies, times })).toHaveLength(5001);
    expect(sent().map((body) => body.times.length)).toEqual([5000, 1]);
  });

  test("are never made up for a time that the server left out", async () => {
    const { client } = await standIn({ table: () => ({ columns: [], rows: [] }) });
    await expect(client.states.get({ ...bodies, times: ["now"] })).rejects.toThrow(ServiceError);
  });
});

test("the samples of the docs run", async () => {
  const { url } = await standIn();
  const logged = await runSamples("docs/facilities/wgc.md", { AEON_WGC_API_ROOT: url });
  expect(logged).toContain("2012-10-19T08:24:00.000000");
});
