import { readdirSync } from "node:fs";
import { InputError, NotFoundError } from "@aeon/core";
import { hasReference, referenceJson, referencePath, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { standIn } from "../test/server.ts";
import { CalculationError, wgc } from "./index.ts";
import { FINDERS, search } from "./request/finders.ts";
import { SERIES } from "./request/series.ts";
import { seriesTimes } from "./request/times.ts";

const withoutBlanks = (request) =>
  JSON.parse(JSON.stringify(request, (_, value) => (value === "" ? undefined : value)));

/** Answers each call with the next recorded reply to that path. */
async function replay(name) {
  const exchanges = referenceJson(`wgc/live/${name}.json`);
  const left = [...exchanges];
  const { url, calls } = await serve((call) => {
    const index = left.findIndex(
      ({ method, path }) => method === call.method && `/api${path}` === call.url.pathname,
    );
    return index < 0 ? { status: 404, body: "" } : { json: left.splice(index, 1)[0].response };
  });
  return { client: wgc({ apiRoot: `${url}api`, pollIntervalMs: 1 }), exchanges, calls, left };
}

describe.skipIf(!hasReference)("NAIF's examples and recordings", () => {
  test("every example is sent as NAIF wrote it, and every cell of its result is kept", async () => {
    const files = readdirSync(referencePath("wgc/examples"));
    expect(files).toHaveLength(25);
    for (const file of files) {
      const { request, response } = referenceJson(`wgc/examples/${file}`);
      const { client, sent } = await standIn({ table: () => response });
      const { columns, rows, windows } = await client.run(request);
      expect(sent(), file).toEqual([withoutBlanks(request)]);
      expect(columns.map(({ unit }) => unit ?? "")).toEqual(
        response.columns.map(({ units }) => units),
      );
      const cells = rows.map((row) => columns.map(({ name }) => row[name].text ?? row[name]));
      expect(cells, file).toEqual(response.rows);
      expect(windows?.length, file).toBe(file.startsWith("GF_") ? rows.length : undefined);
    }
  });

  test("every calculation offers exactly the values of the 2.11.2 documentation", () => {
    const { standard, geometryFinder, byCalculation } = referenceJson("wgc/enums.json");
    const offered = (part, key) =>
      new Set(
        part.fields
          .filter(([name]) => name === key)
          .flatMap(([, schema]) =>
            [...(schema._zod.values ?? [true, false])].filter((value) => value !== undefined),
          ),
      );
    const parts = { ...SERIES, ...FINDERS };
    expect(Object.keys(parts).sort()).toEqual(standard.calculationType.sort());
    const tables = [
      [seriesTimes, standard],
      [search, geometryFinder],
      ...Object.entries(parts).map(([type, part]) => [part, byCalculation[type]]),
    ];
    for (const [part, table] of tables) {
      for (const [key, values] of Object.entries(table)) {
        if (/\.|calculationType/.test(key)) continue;
        expect(offered(part, key), key).toEqual(new Set(values));
      }
    }
  });

  test.each([
    ["frame-id", []],
    ["full-circle", ["full-circle", "unused"]],
    ["longitude_full", ["unused"]],
    ["negative_expand", ["negative", "unused"]],
    ["phase-angle", ["unused"]],
  ])("the real request %s is run, with the warnings %j", async (name, expected) => {
    const request = referenceJson(`field/wgc/wgc-${name}.json`);
    const { client, sent } = await standIn({ table: () => ({ columns: [], rows: [] }) });
    const codes = [];
    await client.run(request, { onWarning: ({ code }) => codes.push(code) });
    expect([...new Set(codes)]).toEqual(expected);
    expect(sent()).toMatchObject([{ ...request, kernels: [{ type: "KERNEL_SET" }] }]);
  });

  test("a finder is followed from CALCULATING to its window", async () => {
    const { client, exchanges, left } = await replay("finder-progress");
    const labels = [];
    const { rows, windows } = await client.run(exchanges[0].request, {
      onProgress: ({ label }) => labels.push(label),
    });
    expect(labels).toEqual(["CALCULATING", "COMPLETE"]);
    expect(rows[0].START_TIME).toMatchObject({ iso: "2012-10-19T07:56:33.986060", system: "UTC" });
    expect(windows).toEqual([
      { start: new Date("2012-10-19T07:56:33.986Z"), end: new Date("2012-10-19T08:00:57.771Z") },
    ]);
    expect(left).toEqual([]);
  });

  test("times that are bare numbers keep their system, and are no dates", async () => {
    const { client, exchanges } = await replay("seconds-past-j2000");
    const [row] = (await client.run(exchanges[0].request)).rows;
    expect(row.DATE).toEqual({ text: "500000000", system: "TDB", value: 5e8 });
    expect(row.TIME_AT_POINT).toEqual({
      text: "499999998.656756",
      system: "TDB",
      value: 499_999_998.656_756,
    });
  });

  test("Julian dates and clock strings are times, though typed NUMBER", async () => {
    const { request, response } = referenceJson("wgc/examples/TIME_CONVERSION.json");
    const clock = await (await standIn({ table: () => response })).client.run(request);
    expect(clock.rows[0].DATE).toEqual({ text: "1/1729329441.042", system: "SPACECRAFT_CLOCK" });
    const { client } = await standIn({
      table: () => referenceJson("wgc/replies/time-conversion-julian.json"),
    });
    for (const row of (await client.run(request)).rows)
      expect(row.DATE2.date).toEqual(row.DATE.date);
  });

  test("a cancelled calculation cannot be cancelled again, and has no results", async () => {
    const { client, exchanges } = await replay("cancel");
    const { id, expiresInS } = await client.submit(exchanges[0].request);
    expect(expiresInS).toBe(600);
    expect(await client.cancel(id)).toEqual({ id, phase: "CANCELLED", done: true });
    await expect(client.cancel(id)).rejects.toThrow(CalculationError);
    await expect(client.results(id)).rejects.toThrow(NotFoundError);
  });

  test("each documented error has its class", async () => {
    const names = {};
    for (const [fault, json] of Object.entries(referenceJson("wgc/replies/errors.json"))) {
      const { url } = await serve(() => ({ json }));
      const error = await wgc({ apiRoot: url })
        .results("c1")
        .catch((thrown) => thrown);
      expect(error.message).toContain(json.error.shortDescription);
      names[fault] = error.spiceCode ?? error.name;
    }
    expect(names).toEqual({
      overloaded: "RateLimitError",
      missingParameter: "CalculationError",
      spiceError: "KERNELVARNOTFOUND",
      resultsTooEarly: "CalculationError",
      resultsExpired: "NotFoundError",
      unknownId: "NotFoundError",
    });
  });

  test("each documented phase is read", async () => {
    const working = [];
    for (const json of Object.values(referenceJson("wgc/replies/phases.json"))) {
      const { url } = await serve(() => ({ json }));
      const { phase, done } = await wgc({ apiRoot: url }).status("c1");
      if (!done) working.push(phase);
    }
    expect(working).toEqual(["QUEUED", "STARTING", "LOADING_KERNELS", "CALCULATING"]);
  });

  test("the server's lists are read, and kernel sets are found by name", async () => {
    const { client } = await replay("metadata");
    expect((await client.info()).version).toBe("2.11.2");
    const idOf = async (name) => (await client.kernelSet(name)).kernelSetId;
    expect(await client.kernelSet("cassini")).toMatchObject({ kernelSetId: 5, sclkId: -82 });
    expect(await idOf("hayabusa")).toBe(17);
    expect(await idOf("Hayabusa2")).toBe(18);
    expect(await idOf("ESA OPS -- Mars-Express -- Operational")).toBe(47);
    expect(await idOf("leapsec")).toBe(2);
    await expect(idOf("haya")).rejects.toThrow(InputError);
    await expect(idOf("haya")).rejects.toThrow(/17: Hayabusa .*18: Hayabusa2/s);
    await expect(idOf("Stardist")).rejects.toThrow('Did you mean "Stardust"?');
    expect(await client.instruments("gen")).toEqual([]);
    expect(await client.surfaces(1)).toEqual([]);
    expect(await client.dskSurfaces("gen")).toEqual({ surfaces: [], sources: [], bodies: [] });

    const lists = referenceJson("wgc/replies/lists.json");
    const { url } = await serve((call) => ({
      json: call.url.pathname.endsWith("frames") ? lists.FrameData : lists.BodyData,
    }));
    expect(await wgc({ apiRoot: url }).frames(5)).toEqual(lists.FrameData.items);
    expect(await wgc({ apiRoot: url }).bodies(5)).toEqual(lists.BodyData.items);
  });
});
