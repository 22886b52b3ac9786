import { contractTests } from "@aeon/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lco } from "../lco.ts";

const QUARTER_MS = 900_000;
const humidity = { site: "LSC", datum: "humidity" };

describe("contract", () => {
  const tests = contractTests({
    create: ({ apiRoot, ...options }, token) => lco({ ...options, token, weatherRoot: apiRoot }),
    safeCall: (client, options) => client.weather(humidity, options),
  });
  for (const { name, run } of tests) test(name, run);
});

function station(answer) {
  const calls = [];
  const fetch = async (url, { headers }) => {
    calls.push({ url: new URL(url), headers });
    return Response.json(answer(new URL(url).searchParams));
  };
  return { calls, client: lco({ weatherRoot: "http://127.0.0.1/", token: "abc", fetch }) };
}

/** As documented: quarters of an hour, and no more than 1,000. Each value is the time covered. */
function buckets(query) {
  const [start, end] = ["start", "end"].map((key) => Date.parse(query.get(key)));
  const rows = [];
  for (let at = start - (start % QUARTER_MS); at <= end && rows.length < 1000; at += QUARTER_MS) {
    const TimeStamp = new Date(at)
      .toISOString()
      .slice(0, 19)
      .replace("T", " ")
      .replaceAll("-", "/");
    rows.push({ TimeStamp, Value: Math.min(end, at + QUARTER_MS) - Math.max(start, at) });
  }
  return rows;
}

test("any span gives each quarter once, and whole except at its ends", async () => {
  const holds = async (offsetMs, spanMs) => {
    const start = Date.UTC(2026, 0, 1) + offsetMs;
    const query = { ...humidity, start: new Date(start), end: new Date(start + spanMs) };
    const samples = await station(buckets).client.weather(query);
    const first = start - (start % QUARTER_MS);
    expect(samples).toHaveLength(Math.floor((start + spanMs - first) / QUARTER_MS) + 1);
    expect(samples.every(({ time }, index) => +time === first + index * QUARTER_MS)).toBe(true);
    expect(samples.slice(1, -1).every(({ value }) => value === QUARTER_MS)).toBe(true);
  };
  const span = fc.integer({ min: 1, max: 35 * 96 * QUARTER_MS });
  await fc.assert(fc.asyncProperty(fc.nat(QUARTER_MS), span, holds), { numRuns: 20 });
});

test("reads times as UTC, keeps gaps, and sends no token", async () => {
  const { client, calls } = station(() => [
    { TimeStamp: "2018/02/25 17:45:00", Value: 15.5 },
    { TimeStamp: "2018/02/25 18:00:00", Value: null },
  ]);
  expect(await client.weather({ ...humidity, end: "2018-02-26" })).toEqual([
    { time: new Date("2018-02-25T17:45:00Z"), value: 15.5 },
    { time: new Date("2018-02-25T18:00:00Z"), value: null },
  ]);
  expect(Object.fromEntries(calls[0].url.searchParams)).toEqual({
    site: "lsc",
    datumname: "Weather Humidity Value",
    start: "2018-02-25T00:00:00Z",
    end: "2018-02-26T00:00:00Z",
  });
  expect(calls[0].headers.has("authorization")).toBe(false);
});

test.each([
  [{ datum: "humdity" }, 'Did you mean "humidity"?'],
  [{ site: "Cerro Tololo" }, "three letters"],
  [{ start: "+1d" }, "must come after the start"],
  [{ start: "1026-01-01" }, "within 20 years"],
])("refuses %j", async (change, words) => {
  const { client, calls } = station(buckets);
  await expect(client.weather({ ...humidity, ...change })).rejects.toThrow(words);
  expect(calls).toEqual([]);
});

/** As the service's source has it: text has the mean 0, and single readings stop at 10,000. */
const readings = (textAt) => (query) => {
  if (query.get("agg") === null)
    return buckets(query).map((row) => ({ ...row, Value: 0, ValueString: "" }));
  const [start, end] = ["start", "end"].map((key) => Date.parse(query.get(key)) / 5000);
  return Array.from({ length: Math.min(end - start, 10_000) }, (_, index) => ({
    TimeStamp: new Date((start + index + 1) * 5000).toISOString(),
    Value: 0,
    ValueString: textAt(start + index + 1),
  }));
};

test.each(["ok-to-open", "weather failure reason", "Enclosure Shutter State"])(
  "%s gives each of its readings as text",
  async (datum) => {
    const { client } = station(readings((tick) => (tick % 2 ? "true" : "false")));
    const samples = await client.weather({ site: "lsc", datum, end: "2018-02-26" });
    expect(samples).toHaveLength(86_400 / 5);
    expect(samples[0]).toEqual({
      time: new Date("2018-02-25T00:00:05Z"),
      value: null,
      text: "true",
    });
  },
);

test("a number that is 0 all day stays a number", async () => {
  const { client } = station(readings((tick) => (tick % 9 ? "0.0" : "NaN")));
  const [first] = await client.weather({ site: "lsc", datum: "Rain Rate", end: "2018-02-26" });
  expect(first).toEqual({ time: new Date("2018-02-25T00:00:00Z"), value: 0 });
});
