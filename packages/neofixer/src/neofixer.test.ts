import {
  AuthenticationError,
  ConfigurationError,
  InputError,
  NotFoundError,
  OutcomeUnknownError,
  RefusedError,
  ServiceError,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceText, runSamples, serve } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { KEY, listOf, orbitOf, rpc, rpcError, serveNeofixer } from "../test/stand-in.ts";
import { neofixer, orbitToTarget } from "./index.ts";
import { parseUncertainty } from "./reply/uncert.ts";

async function connect(answer?, token = KEY) {
  const { url, calls } = await (answer ? serve(() => answer) : serveNeofixer());
  const sent = () => Object.fromEntries(calls.at(-1).url.searchParams);
  return { client: neofixer({ apiRoot: url, token }), calls, sent };
}
const place = { site: "W85", object: "2026 FA1" };
const report = { ...place, status: "will_observe" } as const;

describe("contract", () => {
  for (const { name, run } of contractTests({
    create: (options, token) => neofixer({ ...options, token }),
    safeCall: (client, options) => client.obs("433", options),
    unsafeCall: (client, options) => client.report(report, options),
  }))
    test(name, run);
});

describe.skipIf(!hasReference)("recordings", () => {
  const replay = async (name: string) =>
    (await connect({ body: referenceText(`neofixer/${name}`) })).client;
  /** The sample that follows an example call in NEOfixer's document. */
  const sample = (call: string, end: string) =>
    referenceText("neofixer/service-doc.txt").split(`${call}\n`)[1].split(end)[0];

  test("a target list", async () => {
    expect(await (await replay("targets-I52-num2.json")).targetList({ site: "I52" })).toMatchObject(
      [
        { name: "C34UMY1", score: 9.57, costMin: 1.8, raDeg: 346.72512, impact: null, neocp: true },
        {
          name: "C7YDPT2",
          time: new Date("2022-06-16T03:45Z"),
          rateArcsecMin: 12.5,
          moidAu: 0.0133,
        },
      ],
    );
  });

  test("an orbit, which becomes a target with an MJD", async () => {
    const client = await replay("orbit-neocp-ST26H88.json");
    expect(await client.orbit("ST26H88")).toMatchObject({
      elements: { "a sigma": 0.0131, MOIDs: { Earth: 0.002316 } },
      observations: { count: 9 },
    });
    expect(await client.targets.resolve("ST26H88")).toEqual({
      kind: "orbital",
      form: "asteroid",
      name: "ST26H88",
      epochMjdTt: 61277,
      eccentricity: 0.5150482157423,
      inclinationDeg: 9.6499968439737,
      ascendingNodeDeg: 328.4813855513224,
      argPerihelionDeg: 341.631989634389,
      semiMajorAxisAu: 2.0555193329486,
      meanAnomalyDeg: 5.9850698674126,
    });
  });

  test("an error under HTTP 200, from every method", async () => {
    const client = await replay("error-unknown-object.json");
    const calls = [client.orbit("433"), client.obs("433"), client.report(report)];
    calls.push(client.ephem(place), client.ephemText(place), client.uncert(place));
    for (const { reason } of await Promise.allSettled(calls)) {
      expect(reason).toBeInstanceOf(NotFoundError);
      expect(reason.message).toContain("Unknown object specified.");
    }
  });

  test("the document's ephemerides", async () => {
    const json = sample("format=json&time-start=now", "Get Observations").replace(/,\n\.\.\./, "");
    expect(await (await connect({ body: json })).client.ephem(place)).toMatchObject([
      {
        time: new Date("2022-08-20T10:15Z"),
        raDeg: 163.7308465748,
        exposureS: 39.2,
        RGB: "5e939b",
      },
    ]);
    const text = sample("format=text&time-start=now", "...");
    expect(await (await connect({ body: text })).client.ephemText(place)).toContain("Ganymed");
  });

  test("the document's uncertainty map", async () => {
    const { client } = await connect({ body: sample("object=A10HVHg", "...") });
    const { time, offsets, comments } = await client.uncert(place);
    expect(Math.abs(+time - Date.parse("2022-06-13T10:00Z"))).toBeLessThan(50);
    expect([offsets.length, offsets[1]]).toEqual([6, { raArcsec: -115, decArcsec: -192.2 }]);
    expect(comments[1]).toBe("A10HVHg");
  });

  test("every filter of the document's longest link, pasted and typed", async () => {
    const [link] = /https:\S+score-min\S+/.exec(referenceText("neofixer/service-doc.txt"));
    const { site, ...filters } = Object.fromEntries(new URL(link).searchParams);
    const { client, sent } = await connect();
    await client.targetList(link);
    expect(sent()).toEqual({ site, ...filters });
    const typed = Object.entries(filters).map(([key, text]) => [key, text === "1" || +text]);
    await client.targetList({ site, ...Object.fromEntries(typed) });
    expect(Object.keys(sent()).sort()).toEqual(["site", ...Object.keys(filters)].sort());
  });
});

describe("targets", () => {
  test("keep the order of ids, and send only what was set", async () => {
    const { client, sent } = await connect();
    const list = await client.targetList({
      site: "W85",
      numbered: false,
      "ra-start": 350,
      "ra-stop": 10,
    });
    expect(list.map(({ name }) => name)).toEqual(["ZT0a1b2", "2026 FA1", "2026 EB", "54321"]);
    expect(sent()).toEqual({ site: "W85", numbered: "false", "ra-start": "350", "ra-stop": "10" });
  });

  test("may be none, but may not lack their details", async () => {
    const list = async (ids) =>
      (await connect(rpc({ ids, objects: [] }))).client.targetList({ site: "X" });
    expect(await list([])).toEqual([]);
    await expect(list(["a"])).rejects.toThrow(ServiceError);
  });

  const noArc = { neocp: false, "1opp-now": false, "1opp-past": false, "multi-opp": false };
  test.each([
    [{ vmag_faint: 20 }, /Did you mean "vmag-faint"/],
    [{ "vmag-bright": 21, "vmag-faint": 18 }, /nothing can match/],
    [{ "dec-min": -91 }, /from -90 to 90/],
    [{ ...noArc, numbered: false }, /All five arc categories/],
    [{ all: true, num: 3 }, /disregards num/],
  ])("refuse %j before sending", async (filters, message) => {
    const { client, calls } = await connect();
    await expect(client.targetList({ site: "W85", ...filters })).rejects.toThrow(message);
    expect(calls).toEqual([]);
  });
});

test("a link goes to the client's own root, without its key", async () => {
  const { client, calls } = await connect();
  const link = "<http://127.0.0.1:1/orbit?object[]=54321&amp;object[]=K26E00B&key=hidden>";
  expect(await client.follow(link)).toMatchObject({
    kind: "orbits",
    value: [{ packed: "54321" }, { packed: "K26E00B" }],
  });
  expect(calls[0].url.href).not.toContain("hidden");
  await expect(client.targetList(link)).rejects.toThrow(InputError);
  const refusal = await client.follow("http://127.0.0.1:1/report/?key=hidden").catch(String);
  expect(refusal).toMatch(/^(?!.*hidden).*not followed/);
});

describe("orbits", () => {
  test("come for a site, or for many objects in short URLs", async () => {
    const { client, calls } = await connect();
    expect(await client.orbits({ site: "W85" })).toHaveLength(4);
    const objects = Array.from({ length: 160 }, (_, index) => (index % 2 ? 54321 : "2026 EB"));
    const orbits = await client.orbits({ objects });
    expect(orbits.map(({ packed }) => packed)).toEqual(
      objects.map((one) => (one === 54321 ? "54321" : "K26E00B")),
    );
    expect(calls.slice(1).map(({ url }) => url.href.length < 2000)).toEqual([true, true, true]);
  });

  test("are asked for by an NEOCP name of seven digits as it is", async () => {
    const { client, sent } = await connect(listOf([orbitOf("9496058", "9496058")]));
    await client.orbit("9496058");
    expect(sent()).toEqual({ object: "9496058" });
  });

  test.each([
    { e: 0.95, a: 24 },
    { e: 1.2, a: -6, M: undefined },
  ])("take the comet form: %j", (elements) => {
    expect(orbitToTarget(orbitOf("x", "x", elements))).toMatchObject({
      form: "comet",
      perihelionAu: 1.2,
      perihelionMjdTt: 61120,
    });
  });

  test.each([
    [{ "central body": "Earth" }, /around Earth/],
    [{ frame: "J2000 equatorial" }, /J2000 ecliptic/],
  ])("are no target with %j", (elements, reason) => {
    expect(() => orbitToTarget(orbitOf("x", "x", elements))).toThrow(reason);
  });
});

test("times go as Julian dates", async () => {
  const { client, sent } = await connect();
  await client.ephem({
    ...place,
    "time-start": "now",
    "time-stop": "2000-01-01 12:00",
    unobs: false,
  });
  expect(sent()).toMatchObject({
    object: "K26F01A",
    "time-start": "now",
    "time-stop": "2451545.000000",
  });
});

test("asks when a map was updated", async () => {
  const { client, sent } = await connect({ body: "2461120.5\n" });
  expect([await client.updated("uncert", place), sent().updated]).toEqual(["2461120.5", "true"]);
});

test("an uncertainty map keeps every offset, or is refused", () => {
  const offset = fc.integer({ min: -1e6, max: 1e6 }).map((tenths) => tenths / 10);
  const offsets = fc.array(fc.record({ raArcsec: offset, decArcsec: offset }), { minLength: 1 });
  fc.assert(
    fc.property(offsets, (given) => {
      const text = given
        .map(({ raArcsec, decArcsec }) => `  ${raArcsec}  ${decArcsec}\r\n`)
        .join("");
      expect(parseUncertainty(text).offsets).toEqual(given);
      expect(() => parseUncertainty(`${text}7`)).toThrow(ServiceError);
    }),
  );
});

describe("a report", () => {
  test("carries its key in the body alone", async () => {
    const { client, calls } = await connect();
    await client.report({ ...report, test: true });
    expect(calls).toMatchObject([{ method: "POST", url: { search: "" } }]);
    expect(calls[0].body).toBe(`key=${KEY}&site=W85&object=K26F01A&status=will_observe&test=true`);
  });

  test.each([
    [rpcError(-32602, `Invalid key ${KEY}.`), AuthenticationError],
    [rpcError(-32602, `Invalid key ${KEY}.`, 400), AuthenticationError],
    [rpcError(-32602, "Unknown site."), RefusedError],
    [rpcError(-32603, "Internal error."), OutcomeUnknownError],
    [rpc(false), RefusedError],
    [{ body: "OK" }, OutcomeUnknownError],
  ])("fails once on %j, and hides the key", async (answer, kind) => {
    const { client, calls } = await connect(answer);
    const error = await client.report(report).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(kind);
    expect(error.stack).not.toContain(KEY);
    expect(calls).toHaveLength(1);
  });

  test("needs a key and a known status", async () => {
    const { client, calls } = await connect(undefined, "");
    await expect(client.report(report)).rejects.toThrow(ConfigurationError);
    await expect(client.report({ ...place, status: "cancelled" })).rejects.toThrow(/"canceled"/);
    expect(calls).toEqual([]);
  });
});

test("the page's samples run", async () => {
  const { url } = await serveNeofixer();
  const env = { AEON_NEOFIXER_API_ROOT: url, AEON_NEOFIXER_TOKEN: KEY };
  expect(await runSamples("docs/facilities/neofixer.md", env)).toMatch(/2026 FA1 high.*K04M04N/s);
});
