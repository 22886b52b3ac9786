import { DAY_MS, InputError } from "@aeon/core";
import { serve } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { answerLocations, each, files, grid, orbit, response } from "../../../test/replies.ts";
import { data, query } from "../../../test/requests.ts";
import { ssc } from "../../index.ts";

const START = Date.parse(query.start);

async function connect(handler = answerLocations) {
  const { url, calls } = await serve(handler);
  return { client: ssc({ apiRoot: url }), calls };
}

test("a query travels as NASA's GET", async () => {
  const { client, calls } = await connect();
  await client.locations({
    ...query,
    satellites: ["mms1", "a/b"],
    systems: ["GeiJ2000", "geo"],
    resolutionFactor: 2,
  });
  expect(calls).toMatchObject([{ method: "GET", headers: { accept: "application/xml" } }]);
  expect(calls[0].url.pathname + calls[0].url.search).toBe(
    "/locations/mms1,a%2Fb/20190101T000000Z,20190101T010000Z/geij2000,geo/?resolutionFactor=2",
  );
});

test("however a span is split, every sample comes once", async () => {
  const { client } = await connect();
  const factors = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 3 });
  const minutes = fc.oneof(fc.nat(4000), fc.constantFrom(1440, 2880));
  await fc.assert(
    fc.asyncProperty(
      factors,
      fc.nat(999),
      minutes,
      fc.constantFrom(0.3, 0.5, 1),
      async (factors, offsetS, minutes, splitDays) => {
        const start = START + offsetS * 1000;
        const end = start + minutes * 60_000;
        const Satellites = factors.map((ResolutionFactor, index) => ({
          Id: `s${index}`,
          ResolutionFactor,
        }));
        const TimeInterval = { Start: new Date(start), End: new Date(end) };
        const { satellites } = await client.locations(
          { ...data, Satellites, TimeInterval },
          { splitDays },
        );
        const expected = factors.map((factor) => grid(start, end, factor * 720_000));
        expect(satellites.map(({ timeMs }) => [...timeMs])).toEqual(expected);
        expect(satellites.map(({ columns }) => [...columns.gseXKm])).toEqual(
          expected.map((times) => times.map((ms) => 7000 * Math.cos(ms / 9e5))),
        );
      },
    ),
    { seed: 8, numRuns: 40 },
  );
});

test("pieces of 30 days are fetched only as they are asked for", async () => {
  const { client, calls } = await connect();
  const progress = [];
  const request = { ...query, end: new Date(START + 100 * DAY_MS), resolutionFactor: 120 };
  const lengths = [];
  for await (const { satellites } of client.streamLocations(request, {
    onProgress: (step) => progress.push(step),
  })) {
    if (lengths.push(satellites[0].timeMs.length) === 2) break;
  }
  expect(lengths).toEqual([31, 30]);
  expect(calls).toHaveLength(2);
  expect(progress.at(-1)).toMatchObject({ done: 2, total: 4 });
});

test("an empty piece, and a column that one piece lacks, leave the rest in line", async () => {
  const withRadius = orbit("iss", [2]).replace("</Data>", `${each("RadialLength", [5])}$&`);
  const replies = [orbit("iss", [1]), "", withRadius];
  const { client } = await connect(() => ({ body: response(replies.shift()) }));
  const { satellites, warnings } = await client.locations(
    { ...query, end: "2019-01-04" },
    { splitDays: 1 },
  );
  expect([[...satellites[0].timeMs], [...satellites[0].columns.radiusKm], warnings]).toEqual([
    [1, 2],
    [NaN, 5],
    [],
  ]);
});

test("success with no data is an empty result that says so", async () => {
  const { client } = await connect(() => ({ body: response() }));
  expect(await client.locations(query)).toMatchObject({
    satellites: [],
    warnings: [{ code: "no-data" }],
  });
});

test("a listing is never split", async () => {
  const { client, calls } = await connect(() => ({ body: response(files("out/a.txt")) }));
  const long = { Start: "2010-01-01", End: "2011-01-01" };
  const results = [
    await client.locations({ ...query, start: long.Start, listing: true }),
    await client.locations({ ...data, TimeInterval: long, FormatOptions: {} }),
  ];
  expect(results).toMatchObject(Array(2).fill({ files: [{ name: "a.txt" }], warnings: [] }));
  expect(calls.map(({ url }) => url.search)).toEqual(["?output=listing", ""]);
});

test.each([0, Number.NaN, 0.01])(
  "splitting 19 years into pieces of %d days is refused",
  async (splitDays) => {
    const { client, calls } = await connect();
    await expect(
      client.locations({ ...query, start: "2000-01-01" }, { splitDays }),
    ).rejects.toBeInstanceOf(InputError);
    expect(calls).toEqual([]);
  },
);

test("a reply that breaks off is fetched again, from its start", async () => {
  const { client, calls } = await connect((call, reply) => {
    if (calls.length > 1) return answerLocations(call);
    reply.writeHead(200).write(answerLocations(call).body.slice(0, 600), () => reply.destroy());
  });
  expect((await client.locations(query)).satellites[0].timeMs).toHaveLength(6);
  expect(calls).toHaveLength(2);
});
