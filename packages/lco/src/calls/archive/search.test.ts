import { describe, expect, test, vi } from "vitest";
import { all } from "../../../test/services.ts";
import { lco } from "../../lco.ts";

const large = (value) => value ?? Number.MAX_VALUE;

/** Pages as Django REST Framework's cursor does: by a value, and an offset of at most 1,000. */
function page(frames, url) {
  const query = url.searchParams;
  const terms = (query.get("ordering") ?? "id").split(",");
  const keys = terms.map((term) => [term.replace("-", ""), term[0] === "-" ? -1 : 1]);
  const [[field, sign]] = keys;
  const [position, skip] = JSON.parse(query.get("cursor") ?? "[null, 0]");
  const [offset, limit] = [Math.min(skip, 1000), Number(query.get("limit"))];
  if (position === "None") return new Response("", { status: 400 });
  const rows = frames
    .filter(
      (frame) =>
        position === null || (frame[field] !== null && sign * (frame[field] - position) > 0),
    )
    .sort(
      (a, b) => keys.map(([key, by]) => by * (large(a[key]) - large(b[key]))).find(Boolean) ?? 0,
    )
    .slice(offset, offset + limit + 1);
  const results = rows.slice(0, limit);
  const lastOther = results.findLastIndex((frame) => frame[field] !== rows[limit]?.[field]);
  const cursor =
    lastOther < 0
      ? [position, offset + limit]
      : [results[lastOther][field] ?? "None", limit - 1 - lastOther];
  query.set("cursor", JSON.stringify(cursor));
  return Response.json({ results, next: rows.length > limit ? url : null });
}

function archiveOf(frames, known = {}) {
  const calls = [];
  async function fetch(address) {
    const url = new URL(address);
    calls.push(new URL(url));
    if (url.pathname.includes("aggregate")) return Response.json(known);
    const exact = [...url.searchParams].filter(([key]) => /_id$|_element$|_type$/.test(key));
    return page(
      frames.filter((frame) => exact.every(([key, value]) => frame[key] === value)),
      url,
    );
  }
  return { calls, archive: lco({ archiveRoot: "http://127.0.0.1/", env: {}, fetch }).archive };
}

describe.each([
  ["1,500 ties", (id) => (id % 5 ? 30 : id)],
  ["no ties", (id) => (id * 7919) % 2003],
  ["a few frames with no value", (id) => (id % 600 ? id % 7 : null)],
  ["many frames with no value", (id) => (id % 3 ? null : id)],
])("among %s", (_, exposureOf) => {
  const frames = Array.from({ length: 1875 }, (_, id) => ({ id, exposure_time: exposureOf(id) }));
  test.each([
    ["exposure_time", 1],
    ["-exposure_time", -1],
  ])("%s gives every frame, in order", async (ordering, sign) => {
    const found = await all(archiveOf(frames).archive.search({ ordering }));
    const expected = frames.toSorted(
      (a, b) => sign * (large(a.exposure_time) - large(b.exposure_time)),
    );
    expect(found.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
  });
});

test("the first few of an order cost one call", async () => {
  const { archive, calls } = archiveOf(
    Array.from({ length: 1500 }, (_, id) => ({ id, exposure_time: 1 })),
  );
  for await (const { id } of archive.search({ ordering: "exposure_time" })) if (id === 50) break;
  expect(calls.map(({ searchParams }) => searchParams.get("ordering"))).toEqual([
    "exposure_time,id",
  ]);
});

test.each([
  ["exptime", 'cannot be by "exptime"'],
  ["id,-observation_dat", 'Did you mean "observation_date"?'],
  ["site_id", "Choose from: id, basename"],
  [",", "cannot be by"],
])("the ordering %j, which the archive would pass over, is refused", async (ordering, words) => {
  await expect(all(archiveOf([]).archive.search({ ordering }))).rejects.toThrow(words);
});

describe("spelling", () => {
  const frames = [{ id: 1, site_id: "lsc", instrument_id: "fa15", configuration_type: "LAMPFLAT" }];
  const known = { instruments: ["fa15"], filters: ["R", "r", "rp"], obstypes: ["LAMPFLAT"] };

  test.each([
    [{ site_id: "LSC", configuration_type: "lampflat" }, 1],
    [{ instrument_id: "FA15" }, 3],
    [{ configuration_type: "LAMP_FLAT" }, 3],
  ])("%j finds the frame, in %d calls", async (filters, count) => {
    const { archive, calls } = archiveOf(frames, known);
    expect(await all(archive.search(filters))).toMatchObject([{ id: 1 }]);
    expect(calls).toHaveLength(count);
  });

  test.each([
    [
      { instrument_id: "fa51" },
      ['The archive lists no instrument_id "fa51". Did you mean "fa15"?'],
    ],
    [{ primary_optical_element: "r" }, []],
    [
      { site_id: "cpt", start: "2026-02-01", end: "2026-01-01" },
      [expect.stringContaining("after the end")],
    ],
  ])("%j finds nothing, and warns %j", async (filters, warnings) => {
    const onWarning = vi.fn();
    expect(await all(archiveOf(frames, known).archive.search(filters, { onWarning }))).toEqual([]);
    expect(onWarning.mock.calls.flat()).toEqual(warnings);
  });

  test("a file's name finds its frame", async () => {
    const { archive, calls } = archiveOf([]);
    await all(archive.search({ basename_exact: "lsc1m005-fa15-20240101-0001-e91.fits.fz" }));
    expect(calls[0].searchParams.get("basename_exact")).toBe("lsc1m005-fa15-20240101-0001-e91");
  });
});
