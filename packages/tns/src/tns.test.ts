import {
  AeonError,
  AuthenticationError,
  ConfigurationError,
  InvalidRequestError,
  NotFoundError,
  RateLimitError,
  ServiceError,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { aeon, hasReference, referenceJson, runSamples, serve } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tns } from "./index.ts";
import { readTransient } from "./reply.ts";
import { fit } from "./request.ts";

const BOT = {
  AEON_TNS_TOKEN: "0123456789abcdef",
  AEON_TNS_BOT_ID: "12",
  AEON_TNS_BOT_NAME: "my_bot",
};
const RECORD = { objname: "2022G", name_prefix: "SN", radeg: 174.97, decdeg: -14.58 };
const ok = (data, headers?) => ({ json: { id_code: 200, id_message: "OK", data }, headers });

/** Gives the answers in turn. */
async function client(...answers) {
  const { url, calls } = await serve(() => answers[calls.length - 1]);
  const sent = () => calls.map(({ body }) => JSON.parse(new URLSearchParams(body).get("data")));
  return { ...tns({ apiRoot: url, retries: 0, env: BOT }), url, calls, sent };
}

describe("keeps the contract", () => {
  const tests = contractTests({
    create: (options, token) => tns({ ...options, token, botId: 12, botName: "my_bot" }),
    safeCall: (made, options) => made.object("2022G", options),
  });
  for (const { name, run } of tests) test(name, run);
});

test("sends the marker, the key and the bare name, and nothing without an account", async () => {
  const { object, url, calls, sent } = await client(ok(RECORD), ok(RECORD));
  await expect(tns({ apiRoot: url, env: {} }).object("2022G")).rejects.toThrow(ConfigurationError);
  await object("at2022g", { spectra: true });
  await tns({ apiRoot: `${url}api`, env: BOT }).object("2022G");
  expect(calls.map((call) => call.url.pathname)).toEqual(["/api/get/object", "/api/get/object"]);
  expect(calls[0].headers["user-agent"]).toBe(
    'tns_marker{"tns_id":12,"type":"bot","name":"my_bot"}',
  );
  expect(new URLSearchParams(calls[0].body).get("api_key")).toBe(BOT.AEON_TNS_TOKEN);
  expect(sent()[0]).toEqual({ objname: "2022G", photometry: 0, spectra: 1 });
});

test("a survey's name takes a search first, and several matches are not guessed", async () => {
  const match = { objname: "2022G", prefix: "SN", objid: 1 };
  const { targets, sent } = await client(ok([match]), ok(RECORD), ok([]), ok([match, match]));
  expect((await targets.resolve("ATLAS22aeh")).name).toBe("SN 2022G");
  expect(sent()[0]).toEqual({ internal_name: "ATLAS22aeh", internal_name_exact_match: 1 });
  await expect(targets.resolve("ATLAS22zzz")).rejects.toThrow(NotFoundError);
  await expect(targets.resolve("ATLAS22a")).rejects.toThrow("several objects");
});

test("a search is checked, and sent in degrees", async () => {
  const { search, sent } = await client(ok([]));
  for (const query of [{}, { ra: 1, dec: 2 }, { name: "x" }]) {
    await expect(search(query)).rejects.toThrow(InvalidRequestError);
  }
  await search({ ra: "01:00:00", dec: "-00:30:00", radius: 2, public_timestamp: "2026-01-02" });
  expect(sent()).toEqual([
    { ra: 15, dec: -0.5, radius: 2, units: "arcsec", public_timestamp: "2026-01-02 00:00:00" },
  ]);
});

test.each([
  [
    "a 401 under HTTP 200",
    { json: { id_code: 401, id_message: "Unauthorized" } },
    AuthenticationError,
  ],
  ["a 429 under HTTP 200", { json: { id_code: 429 } }, RateLimitError],
  ["a 404", { status: 404, body: "gone" }, ServiceError],
  ["empty data", ok({}), ServiceError],
  ["no position", ok({ ...RECORD, radeg: null }), ServiceError],
  ["another object", ok({ ...RECORD, objname: "2022H" }), ServiceError],
])("%s is no miss", async (_, answer, error) => {
  await expect((await client(answer)).object("2022G")).rejects.toThrow(error);
});

test("a spent quota holds back the calls that it covers", async () => {
  const spent = { "x-cone-rate-limit-remaining": "Exceeded", "x-cone-rate-limit-reset": "300" };
  const throttle = { status: 429, body: "no", headers: { ...spent, "x-rate-limit-reset": "7" } };
  const { search, object, calls } = await client(ok([], spent), ok(RECORD), throttle);
  const cone = { ra: 1, dec: 2, radius: 3 };
  await search(cone);
  await expect(search(cone)).rejects.toThrow(RateLimitError);
  await object("2022G");
  expect(calls).toHaveLength(2);
  await expect(object("2022G")).rejects.toMatchObject({ retryAfterMs: 300_000 });
});

test("only the names of transients are worth the quota", () => {
  const names = [
    "SN 2023ixf",
    "2023ixf",
    "ZTF20acddzrd",
    "ASASSN-14li",
    "PS1-10jh",
    "FRB20191220F",
  ];
  expect(new Set(names.map(fit))).toEqual(new Set(["certain"]));
  expect(["2011fe", "2011 FE", "M42", "P21abcd"].map(fit)).toEqual([
    "possible",
    "never",
    "never",
    "never",
  ]);
});

test("any value in any field gives a place on the sky, a miss or an error of ours", () => {
  const keys = [...Object.keys(RECORD), "discoverydate", "discmagfilter", "internal_names"];
  const damage = fc.property(fc.constantFrom(...keys), fc.jsonValue(), (key, value) => {
    try {
      return Math.abs(readTransient({ ...RECORD, [key]: value })?.target.decDeg ?? 0) <= 90;
    } catch (error) {
      return error instanceof AeonError;
    }
  });
  fc.assert(damage, { seed: 1, numRuns: 300 });
});

describe.skipIf(!hasReference)("published replies", () => {
  const recorded = (name) => referenceJson(`tns/${name}.json`);

  test("both envelopes give the same object", async () => {
    const json = recorded("object-2022G-until-2024");
    const { object } = await client({ json }, ok(json.data.reply));
    const found = await object("SN 2022G");
    expect(await object("SN 2022G")).toEqual(found);
    expect(found.internalNames).toEqual(["ATLAS22aeh", "PS22bqr"]);
    expect(found.target).toEqual({
      ...{ kind: "sidereal", name: "SN 2022G", raDeg: 174.971264173, decDeg: -14.5821883563 },
      magnitudes: [{ band: "orange", value: 18.768, time: "2022-01-01T13:23:31.200Z" }],
      ...{ objectType: "SN Ia", redshift: 0.077 },
    });
  });

  test("old fields, a stray comma and a miss", async () => {
    const { object } = await client(
      { json: recorded("object-1999gy-old-fields") },
      ok(recorded("record-2026afma.excerpt")),
      ok(recorded("record-not-found")),
    );
    expect((await object("1999gy")).target).toMatchObject({
      name: "AT 1999gy",
      raDeg: 244.991894009,
    });
    expect((await object("2026afma")).internalNames).toEqual(["LSST-P-DO-171141216521945181"]);
    await expect(object("2026zzzz")).rejects.toThrow(NotFoundError);
  });

  test("the README, the manual and the command run", async () => {
    const { url } = await serve(({ url }) => ({
      json: recorded(
        url.pathname.endsWith("search") ? "search-cone-2023-until-2024" : "object-2022G-until-2024",
      ),
    }));
    const env = { ...BOT, AEON_TNS_API_ROOT: url };
    expect(await runSamples("packages/tns/README.md", env)).toMatch(/174.971264173.*SN 2023xrs/s);
    expect(await runSamples("docs/facilities/tns.md", env)).toContain("orange");
    expect((await aeon(["tns", "search", "--since", "-2d"], { env })).stdout).toContain(
      "SN 2023xrs",
    );
  });
});
