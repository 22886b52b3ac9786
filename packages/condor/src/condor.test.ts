import {
  AuthenticationError,
  ConfigurationError,
  InvalidRequestError,
  NotFoundError,
  parseDec,
  parseRa,
  siderealTarget,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { aeon, runSamples, serve } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { condor } from "./index.ts";
import { toParameters } from "./request.ts";

// No reply of Condor's is on record, so these are made up from its documentation.
const record = (exposure_id) => ({
  exposure_id,
  system_filename: `pi-7.2021-06-01-10:41:2${exposure_id}.fits.fz`,
  system_exposure_start_timestamp_microsecond: 1_622_544_087_123_456,
  system_telescope_id: "3",
  mount_ra_j2000_hours: 1.5,
  mount_dec_j2000_degs: "1e999",
  invented_later: [exposure_id],
});

async function archive(token = "abc") {
  const { url, calls } = await serve(({ url: asked, body }) => {
    if (body)
      return body.includes("right") ? { json: { token: "fresh" } } : { status: 400, json: {} };
    if (asked.pathname.endsWith(".fz")) return { json: record(7) };
    if (asked.pathname !== "/exposures/") return { status: 404, json: { detail: "Not found." } };
    const offset = Number(asked.searchParams.get("offset"));
    // As behind a relay, the link has the service's own address.
    const next = offset < 2 ? `https://condor.invalid/api/exposures/?offset=${offset + 1}` : null;
    return { json: { count: 3, next, results: [record(offset)] } };
  });
  return { url, calls, client: condor({ apiRoot: url, token }) };
}

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

describe("contract", () => {
  const tests = contractTests({
    create: (options, token) => condor({ ...options, token }),
    safeCall: (client, options) => collect(client.archive.search({}, options)),
  });
  for (const { name, run } of tests) test(name, run);
});

test("sends nothing without a token, logs in, and then uses the token on every page", async () => {
  const { client, calls } = await archive("");
  await expect(client.count()).rejects.toThrow(ConfigurationError);
  await expect(client.login({ username: "me", password: "wrong" })).rejects.toThrow(
    AuthenticationError,
  );
  expect(await client.login({ username: "me", password: "right" })).toBe("fresh");
  expect((await collect(client.archive.search({}))).map(({ id }) => id)).toEqual([0, 1, 2]);
  expect(calls.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    undefined,
    ...Array(3).fill("token fresh"),
  ]);
});

test("an exposure keeps every field, and has the main ones as real values", async () => {
  const { client, calls } = await archive();
  const filename = "pi-7.2021-06-01-10:41:27.fits.fz";
  expect(await client.exposure(filename)).toEqual({
    ...record(7),
    id: 7,
    filename,
    startTime: new Date("2021-06-01T10:41:27.123Z"),
    telescopeId: 3,
    raDeg: 22.5,
  });
  await expect(client.exposure("../a?b")).rejects.toThrow(NotFoundError);
  expect(calls.map(({ url }) => url.pathname)).toEqual([
    `/exposures/${filename}`,
    "/exposures/..%2Fa%3Fb",
  ]);
});

test.each([
  [{ filter: "g'" }, "filter=g%27"],
  [{ filter: "r’" }, "filter=r%27"],
  [{ filter: "[OIII]" }, "filter=%5BOIII%5D"],
  [{ file_transfer_status: "in process" }, "file_transfer_status=in%20process"],
  [{ program_target_name: "M81 & M82" }, "program_target_name=M81%20%26%20M82"],
  [{ telescope_id: 0 }, "telescope_id=0"],
  [{ ra: 0, dec: 5, delta_deg: 1 }, "dec=%2B05%3A00%3A00"],
])("%j is sent as %s", async (query, sent) => {
  const { client, calls } = await archive();
  await client.count(query);
  expect(calls[0].url.search.slice(1).split("&")).toContain(sent);
});

test.each([
  [{ ra: 359.9999, dec: -0.499_999 }, "00:00:00", "-00:30:00"],
  [{ ra: "10:59:59.7", dec: "+89:59:59.6" }, "11:00:00", "+90:00:00"],
  [
    { target: siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" }) },
    "05:35:17",
    "-05:23:28",
  ],
])("the position %j is %s %s", (position, ra, dec) => {
  expect(toParameters({ ...position, delta_deg: 1 })).toEqual({
    ra,
    dec,
    delta_deg: 1,
    limit: 100,
  });
});

test("any position is sent in Condor's form, within half of its last digit", () => {
  const degrees = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(degrees(0, 360), degrees(-90, 90), (raDeg, decDeg) => {
      const { ra, dec } = toParameters({ ra: raDeg, dec: decDeg, delta_deg: 1 });
      expect(`${ra} ${dec}`).toMatch(/^[0-2]\d(:[0-5]\d){2} [+-]\d\d(:[0-5]\d){2}$/);
      expect(Math.abs(((parseRa(ra) - raDeg + 540) % 360) - 180) * 3600).toBeLessThan(7.501);
      expect(Math.abs(parseDec(dec) - decDeg) * 3600).toBeLessThan(0.501);
    }),
    { seed: 1 },
  );
});

test.each([
  ["2021-06-10T14:44:13+02:00", "2021-06-10T12:44:13Z"],
  [{ unixS: 1_623_329_053 }, "2021-06-10T12:44:13Z"],
  ["unix 1623329053", "2021-06-10T12:44:13Z"],
  [{ unixUs: 1_623_329_053_000_001 }, "1623329053000001"],
  [new Date("2021-06-10T12:44:13.5Z"), "1623329053500000"],
  [{ jd: 2_459_376 }, "2021-06-10T12:00:00Z"],
  [new Date(1), "1970-01-01T00:00:00Z"],
])("the time %j is sent as %s", (min_datetime, sent) => {
  expect(toParameters({ min_datetime }).min_datetime).toBe(sent);
});

test("any microsecond survives its text", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1.1e15, max: 7e15 }), (unixUs) => {
      const sent = toParameters({ max_datetime: `UNIX_US ${unixUs}` }).max_datetime;
      expect(Number(sent) || Date.parse(sent) * 1000).toBe(unixUs);
    }),
    { seed: 1 },
  );
});

test.each([
  [{ ra: 10, dec: 20 }, "delta_deg is missing. Condor would ignore ra and dec"],
  [{ delta_deg: 1 }, "dec is missing"],
  [{ target: { kind: "orbital" }, delta_deg: 1 }, "needs a sidereal target"],
  [{ target: siderealTarget({ name: "x", ra: 0, dec: 0 }), ra: 0, delta_deg: 1 }, "either target"],
  [{ filter: "g" }, "Choose from"],
  [{ telescope_id: 6 }, "from 0 to 5"],
  [{ file_tranfer_status: "completed" }, 'Did you mean "file_transfer_status"?'],
  [{ min_datetime: 1_623_329_053 }, "bare number"],
  [{ min_datetime: "1066-10-13" }, "from 1970 to 2199"],
  [{ min_datetime: { unixS: 1_623_329_053_000 } }, "Is its unit right?"],
  [{ min_datetime: "2022-01-01", max_datetime: "2021-01-01" }, "is before min_datetime"],
])("%j is refused", (query, words) => {
  expect(() => toParameters(query)).toThrow(InvalidRequestError);
  expect(() => toParameters(query)).toThrow(words);
});

test("the commands search, say when they stop early, and log in", async () => {
  const { url, calls } = await archive();
  const env = { AEON_CONDOR_API_ROOT: url, AEON_CONDOR_TOKEN: "abc" };
  const run = (words) => aeon(`condor ${words}`.split(" "), { env, stdin: "right\n" });
  const cut = await run(
    "exposures --limit 2 --csv --start -1d --now 2022-01-02 --field camera_frame_type=science",
  );
  expect(cut.stdout.trim().split("\n")).toHaveLength(3);
  expect(cut.stdout).toContain("invented_later");
  expect(cut.stderr).toContain("more than these 2");
  expect(Object.fromEntries(calls[0].url.searchParams)).toMatchObject({
    min_datetime: "2022-01-01T00:00:00Z",
    camera_frame_type: "science",
  });
  expect((await run("exposures --json")).json()).toHaveLength(3);
  expect((await run("login me")).stdout).toBe("AEON_CONDOR_TOKEN=fresh\n");
});

test("the samples of the docs run", async () => {
  const { url } = await archive();
  const env = { AEON_CONDOR_API_ROOT: url, AEON_CONDOR_TOKEN: "abc" };
  expect(await runSamples("docs/facilities/condor.md", env)).toContain("10:41:22.fits.fz");
});
