import { readFileSync } from "node:fs";
import { join } from "node:path";
import { AeonError, NotFoundError, ServiceError } from "@aeon/core";
import { folder } from "@aeon/core/node";
import { scratchFolder } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ACCOUNT, envelope, standIn } from "../../test/stand-in.ts";
import { swift } from "../swift.ts";

const SKY = { ra: 10, dec: -20 };
const none = { json: { entries: [] } };

test("UTC is put on the spacecraft's clock before a timeline is searched", async () => {
  const { client, calls } = await standIn(({ url }) =>
    url.pathname.endsWith("clock")
      ? { json: { entries: [{ met: 662688028.5, utcf: -28.5 }] } }
      : none,
  );
  await client.asFlown({ start: "2022-01-01T01:00+01:00", lengthDays: 1 });
  expect(calls.map(({ url }) => Object.fromEntries(url.searchParams))).toEqual([
    { utctime: "2022-01-01 00:00:00" },
    { begin: "2022-01-01 00:00:28.500000", end: "2022-01-02 00:00:28.500000" },
  ]);
});

test("many times of mixed kinds come back in the caller's order", async () => {
  const { client, calls } = await standIn(({ url: { searchParams } }) => {
    const fromUtc = (text) => (Date.parse(`${text}Z`) - Date.UTC(2001, 0, 1)) / 1000 + 10;
    const mets = [...searchParams.getAll("met"), ...searchParams.getAll("utctime").map(fromUtc)];
    return { json: { entries: mets.map((met) => ({ met, utcf: -10 })) } };
  });
  const instants = Array.from({ length: 200 }, (_, at) => new Date(Date.UTC(2001, 0, 1, 0, 0, at)));
  const readings = await client.clock(
    instants.map((utc, at) => (at % 2 ? utc : { metS: at + 10 })),
  );
  expect(readings.map(({ utc }) => utc)).toEqual(instants);
  expect(calls).toHaveLength(4);
});

test("both versions' spellings give the same snapshot", async () => {
  const times = {
    begin: "2020-01-01 00:00:00",
    settle: "2020-01-01 00:01:00",
    end: "2020-01-01 00:11:00",
  };
  const newer = {
    target_name: "M1",
    target_id: 5,
    segment: 200,
    xrt_mode: 7,
    uvot_mode: 12525,
    ra_object: 1,
  };
  const older = {
    targname: "M1",
    targetid: "5",
    seg: "200",
    xrt: "PC",
    uvot: "0x30ed",
    ra_point: "1.0",
  };
  const afstmax = { met: 662688000, utcf: -28, isutc: true };
  const v2 = await standIn({ json: { afstmax, entries: [{ ...times, ...newer }] } });
  const data = {
    afstmax: envelope("swiftdatetime", afstmax),
    entries: [envelope("Swift_AFST_Entry", { ...times, ...older })],
  };
  const v1 = await standIn({ json: envelope("Swift_AFST", data) }, { protocol: "1.2" });
  for (const { client } of [v1, v2]) {
    expect(await client.asFlown({ target: SKY })).toMatchObject({
      knownUntil: { spacecraftTime: "2022-01-01 00:00:00" },
      entries: [
        {
          targetName: "M1",
          obsId: "00000005200",
          xrtMode: "PC",
          uvotMode: "0x30ed",
          objectRaDeg: 1,
          exposureS: 600,
          slewS: 60,
          rollDeg: null,
        },
      ],
    });
  }
});

test.each([["0:03:20.5"], ["PT3M20.5S"], ["200.5"], [200.5]])(
  "%j is a duration",
  async (exposure) => {
    const { client } = await standIn({ json: { entries: [{ quadsaway: 2, data: { exposure } }] } });
    const [dump] = (await client.guano({})).entries;
    expect(dump).toMatchObject({ uplinked: true, executed: false, data: { exposureS: 200.5 } });
  },
);

test("a duration too long for a number is unknown", async () => {
  const { client } = await standIn({ json: { entries: [{ duration: `P${"9".repeat(400)}D` }] } });
  expect(await client.calendar({ tooId: 1 })).toMatchObject([{ exposureS: null }]);
});

test.each([
  ["asFlown", {}, /Narrow the search/],
  ["asFlown", { radiusDeg: 1, targetIds: [1] }, /radius needs a target/],
  ["asFlown", { target: { ra: 1 } }, /not a position/],
  ["asFlown", { obsIds: ["35000007"] }, /leading zeros/],
  ["asFlown", { obsId: "00035000007" }, /Did you mean "obsIds"/],
  ["plan", { start: { metS: 9 }, end: { metS: 5 } }, /not after its start/],
  ["plan", { targetIds: Array(101).fill(1) }, /at most 100/],
  ["saaPassages", { start: { metS: 9 } }, /must be UTC, not spacecraft time/],
  ["saaPassages", { start: "2022-01-02", end: "2022-01-01" }, /not after the start/],
  ["visibility", { target: SKY, lengthDays: 21, highResolution: true }, /at most 20 days/],
  ["visibility", { target: { kind: "orbital", name: "Ceres" } }, /on an orbit/],
  ["calendar", { start: "2022-01-01", end: "2022-01-02", lengthDays: 1 }, /not both/],
  ["uvotMode", { mode: "0x130ed" }, /not a UVOT mode/],
])("%s(%j) is refused before anything is sent", async (verb, query, words) => {
  const { client, calls } = await standIn(none);
  await expect(client[verb](query)).rejects.toThrow(words);
  expect(calls).toEqual([]);
});

test("a reply without its list is not an empty list, and an unknown name is not found", async () => {
  const empty = await standIn({ json: {} });
  await expect(empty.client.plan({ target: SKY })).rejects.toThrow(ServiceError);
  const unknown = await standIn({ json: { ra: null, dec: null, status: "Accepted" } });
  await expect(unknown.client.plan({ target: "Nowhere" })).rejects.toThrow(NotFoundError);
});

test("downloads keep the observation's tree, carry no cookie and stay in the folder", async () => {
  const { client, calls } = await standIn(({ url }) => {
    const file = (path) => ({ path, filename: "a.log", url: `${url.origin}/file` });
    const entries = [file("00035000007/auxil/"), file("../out")];
    return url.pathname === "/file" ? { body: "data" } : { json: { entries } };
  }, ACCOUNT);
  const directory = scratchFolder();
  const files = client.archive.search({ obsId: 117475512 });
  const { failed } = await client.archive.download(files, folder(directory));
  expect(readFileSync(join(directory, "00035000007/auxil/a.log"), "utf8")).toBe("data");
  expect(failed.map(({ name }) => name)).toEqual(["../out/a.log"]);
  expect(calls.at(-1).headers.cookie).toBeUndefined();
});

test("any reply gives a result without NaN, or one of Aeon's errors", async () => {
  const keys = [
    "begin",
    "end",
    "met",
    "utcf",
    "data",
    "offset",
    "duration",
    "triggertime",
    "status",
  ];
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant("2022-01-01 00:00:00"));
  const entry = fc.dictionary(fc.constantFrom(...keys), value);
  const queries = {
    asFlown: { limit: 1 },
    guano: {},
    saaPassages: { start: "now" },
    clock: ["now"],
  };
  await fc.assert(
    fc.asyncProperty(entry, fc.constantFrom(...Object.keys(queries)), async (fields, verb) => {
      const fetch = async () => Response.json({ entries: [fields] });
      const client = swift({ apiRoot: "http://127.0.0.1/", env: {}, fetch });
      const outcome = await client[verb](queries[verb]).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(AeonError);
      JSON.stringify(outcome, function (key, part) {
        expect(this[key] instanceof Date ? +this[key] : part).not.toBeNaN();
        return part;
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
