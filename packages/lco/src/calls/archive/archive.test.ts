import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, siderealTarget } from "@aeon/core";
import { folder } from "@aeon/core/node";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceJson, scratchFolder, serve } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { all, contentOf, fakeArchive } from "../../../test/services.ts";
import { blanco, lco, soar } from "../../lco.ts";
import { frameSchema } from "../../reply/archive/frame.ts";
import { encodeFrameFilters } from "../../request/archive/filters.ts";

describe.each([
  ["archive", (client, options) => all(client.archive.search({}, options))],
  ["thumbnails", (client, options) => client.thumbnails.get(1, {}, options)],
])("contract of the %s", (_, safeCall) => {
  const create = ({ apiRoot, ...options }, token) =>
    lco({ ...options, token, archiveRoot: apiRoot, thumbnailRoot: apiRoot });
  for (const { name, run } of contractTests({ create, safeCall })) test(name, run);
});

test.each([lco, soar, blanco])("a request of 250 frames yields 250, by %o", async (create) => {
  const { env } = await fakeArchive(250);
  const frames = await all(create({ env }).archive.search({ request_id: 70 }));
  expect(frames.map(({ id }) => id)).toEqual(Array.from({ length: 250 }, (_, index) => index + 1));
});

test("the token from a login serves the archive too", async () => {
  const { archive } = await fakeArchive(2);
  const { url } = await serve(() => ({ json: { token: "abc" } }));
  const client = lco({ apiRoot: url, archiveRoot: archive.url });
  await client.login({ username: "me", password: "secret" });
  expect(await all(client.archive.search())).toHaveLength(2);
});

test.each([
  [{ covers: "21:30:00, -00:30:00" }, { covers: ["POINT(322.5 -0.5)"] }],
  [{ covers: "322.5 12" }, { covers: ["POINT(322.5 12)"] }],
  [{ intersects: siderealTarget({ name: "a", ra: 1, dec: 2 }) }, { intersects: ["POINT(1 2)"] }],
  [{ covers: { ra: "1h", dec: 2 } }, { covers: ["POINT(15 2)"] }],
  [{ intersects: "POLYGON((1 2, 3 4))" }, { intersects: ["POLYGON((1 2, 3 4))"] }],
  [
    { start: { mjd: 61000 }, public: false },
    { start: ["2025-11-21T00:00:00Z"], public: ["false"] },
  ],
  [
    { exclude_configuration_type: ["BIAS", "DARK"] },
    { exclude_configuration_type: ["BIAS", "DARK"] },
  ],
])("the filters %j", (filters, query) => expect(encodeFrameFilters(filters)).toEqual(query));

test.each([
  [{ requestId: 1 }, 'Did you mean "request_id"?'],
  [{ request_id: Number.NaN }, "must be a whole number"],
  [{ request_id: null }, "must be a whole number"],
  [{ proposal_id: " " }, "not blank"],
  [{ include_configuration_type: [] }, "empty list"],
  [{ covers: "M15" }, "not a place"],
  [{ covers: "10,95" }, "outside -90 to 90"],
])("refuses %j, which would match everything or nothing", (filters, words) => {
  expect(() => encodeFrameFilters(filters)).toThrow(words);
});

test("any text is a place or an InputError", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0129 ,:.+-(hd", "POINT") });
  const holds = (covers) => {
    try {
      return /^POINT/.test(encodeFrameFilters({ covers }).covers[0]);
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(text, holds));
});

test("a footprint's corners keep their direction, in 0 to 360", () => {
  const holds = (longitude) => {
    const area = { type: "Polygon", coordinates: [[[longitude, -5]]] };
    const [ra, dec] = frameSchema.parse({ id: 1, area }).area.coordinates[0][0];
    return ra >= 0 && ra < 360 && dec === -5 && Math.cos(((ra - longitude) * Math.PI) / 180) === 1;
  };
  fc.assert(fc.property(fc.double({ min: -180, max: 180, noNaN: true }), holds));
});

test("an aggregate's filters need a span", async () => {
  const { archive } = lco({ env: (await fakeArchive(0)).env });
  await expect(archive.aggregate({ site_id: "lsc" })).rejects.toThrow("needs a start and an end");
  expect(await archive.aggregate({ site_id: "lsc", start: "-1d", end: "now" })).toMatchObject({
    sites: ["lsc"],
    filters: [],
  });
});

test.each([
  ["", { status: 403, json: { detail: "Not provided." } }, /No token was sent. Set AEON_LCO_TOKEN/],
  [
    "abc",
    { status: 403, json: { detail: "Invalid token." } },
    /token is not valid.*AEON_LCO_TOKEN/,
  ],
  ["abc", { status: 429, headers: { "retry-after": "7200" } }, /throttling.*in 2 h/],
  ["abc", { status: 403, body: "<html><title>Blocked</title></html>" }, /proxy's: "Blocked"/],
])("with the token %j, %j has its own message", async (token, answer, words) => {
  const { url } = await serve(() => answer);
  await expect(lco({ archiveRoot: url, token }).archive.getFrame(1)).rejects.toThrow(words);
});

describe("downloads", () => {
  test("renews a link that has expired, and shows the store no token", async () => {
    const expire = (_, { url }) => (url.search.includes("listed") ? { status: 403 } : undefined);
    const { env, store } = await fakeArchive(2, { file: expire });
    const [{ archive }, directory] = [lco({ env }), scratchFolder()];
    const { failed } = await archive.download(archive.search(), folder(directory));
    expect([failed, readFileSync(join(directory, "2.fits"))]).toEqual([[], contentOf(2)]);
    expect(store.calls.map(({ headers }) => headers.authorization)).toEqual(
      Array(4).fill(undefined),
    );
  });

  test("sends no token for a file on the archive's own origin", async () => {
    const { url, calls } = await serve(() => ({ body: "data" }));
    const frame = { id: 1, filename: "a.fits", url: `${url}a.fits`, version_set: [] };
    await lco({ archiveRoot: url, token: "abc" }).archive.download(
      [frame],
      folder(scratchFolder()),
    );
    expect(calls.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test("checks a frame that was reduced twice against its latest version", async () => {
    const change = ({ version_set: [{ md5 }], ...frame }) => ({
      ...frame,
      version_set: [
        { md5: "00", created: "2026-01-01T00:00:00Z" },
        { md5, created: "2026-02-01T00:00:00Z" },
      ],
    });
    const { archive } = lco({ env: (await fakeArchive(1, { change })).env });
    const { saved } = await archive.download(archive.search(), folder(scratchFolder()));
    expect(saved).toHaveLength(1);
  });

  test("a thumbnail is made with the token, and fetched without it", async () => {
    const store = await serve(() => ({ body: Buffer.from("ffd8ffdaffd9", "hex") }));
    const service = await serve(() => ({ json: { url: store.url, propid: "P1" } }));
    const { thumbnails } = lco({ thumbnailRoot: service.url, token: "abc" });
    const directory = scratchFolder();
    await thumbnails.download([7], folder(directory), { style: { width: 500, label: "a&b" } });
    const [[made], [fetched]] = [service.calls, store.calls];
    expect(made.url.pathname + made.url.search).toBe("/7/?width=500&label=a%26b");
    expect([made, fetched].map(({ headers }) => headers.authorization)).toEqual([
      "Token abc",
      undefined,
    ]);
    expect(readdirSync(directory)).toEqual(["7.jpg"]);
  });
});

describe.skipIf(!hasReference)("recordings", () => {
  async function replay(name) {
    // The links in a recording lead to the real services, so none is kept.
    const json = { ...referenceJson(`lco/${name}.json`), next: null };
    return lco({ archiveRoot: (await serve(() => ({ json }))).url }).archive;
  }

  test("the frames of 2018 get today's names, and footprints around M15", async () => {
    const frames = await all((await replay("archive-frames-2018-06")).search());
    expect(frames).toHaveLength(100);
    expect(frames[0]).toMatchObject({ target_name: "M15", exposure_time: 10.234, RLEVEL: 91 });
    for (const { area } of frames) {
      const ras = area.coordinates[0].map(([ra]) => ra);
      expect([Math.min(...ras) < 322.493, Math.max(...ras) > 322.493]).toEqual([true, true]);
    }
  });

  test("a cursor page, a frame, headers and an aggregate", async () => {
    const [frame] = await all((await replay("archive-frames-cursor-2026-09")).search());
    expect(frame.thumbnails.map(({ size }) => size)).toEqual(["large", "small"]);
    expect(frame.area.coordinates[0][0][0]).toBeCloseTo(211.2011, 4);
    expect(await (await replay("archive-frame-2022-03")).getFrame(1)).toMatchObject({
      reduction_level: 90,
      request_id: 2805122,
    });
    expect((await (await replay("archive-headers")).headers(1)).AIRMASS).toBe(4.4792254);
    expect((await (await replay("archive-aggregate-2026-09")).aggregate()).sites).toContain("lsc");
  });
});
