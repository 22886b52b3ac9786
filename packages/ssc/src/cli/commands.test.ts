import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  aeon,
  hasReference,
  referencePath,
  referenceText,
  scratchFile,
  scratchFolder,
  serve,
} from "@aeon/test-kit";
import { expect, test } from "vitest";
import { answerLocations, files, observatories, response, status } from "../../test/replies.ts";
import { base, data } from "../../test/requests.ts";
import { requestToXml } from "../index.ts";

const TWO_DAYS = "--satellite a,b --start 2019-01-01 --end 2019-01-03 --split-days 1".split(" ");

async function program(handler) {
  const { url, calls } = await serve(handler);
  const cwd = scratchFolder();
  const env = { AEON_SSC_API_ROOT: url, AEON_CACHE_DIR: join(cwd, "cache") };
  return { calls, cwd, run: (words, stdin?) => aeon(["ssc", ...words], { env, cwd, stdin }) };
}

test("a split span is one CSV, and one picture", async () => {
  const { run, cwd } = await program(answerLocations);
  const { code, stdout } = await run(["locations", ...TWO_DAYS, "--csv", "--plot", "orbit.svg"]);
  const [header, ...lines] = stdout.trimEnd().split("\n");
  expect([code, header]).toEqual([0, "satellite,time,gseXKm,gseYKm,gseZKm"]);
  expect([lines.length, new Set(lines).size]).toEqual([482, 482]);
  expect(readFileSync(join(cwd, "orbit.svg"), "utf8")).toContain("Orbit in GSE");
});

test("a request on stdin gives the same JSON whether it is XML or JSON", async () => {
  const { run } = await program(answerLocations);
  const [fromXml, fromJson] = await Promise.all(
    [requestToXml("locations", data), JSON.stringify(data)].map((text) =>
      run(["locations", "-", "--json"], text),
    ),
  );
  const { satellites } = fromXml.json();
  expect([satellites[0].id, satellites[0].time[5], satellites[0].columns.gseZKm]).toEqual([
    "iss",
    "2019-01-01T01:00:00.000Z",
    Array(6).fill(0),
  ]);
  expect(fromJson.stdout).toBe(fromXml.stdout);
});

test("a mistake is shown at its line, and nothing is sent", async () => {
  const { run, calls } = await program(answerLocations);
  const file = scratchFile(
    "a.xml",
    requestToXml("locations", data).replace("<Component>Y", "\n\n<Component>W"),
  );
  const { code, json } = await run(["locations", file, "--json"]);
  expect([code, calls]).toEqual([1, []]);
  expect(json()).toMatchObject({ valid: false, issues: [{ code: "choice", line: 3 }] });
});

test.each([
  ["InvalidSatellite", 1],
  ["ServerError", 3],
])("%s under HTTP 200 ends with code %d", async (subCode, code) => {
  const { run } = await program(() => ({ body: response("", status("Error", subCode)) }));
  expect(await run(["locations", ...TWO_DAYS])).toMatchObject({
    code,
    stdout: "",
    stderr: expect.stringContaining(subCode),
  });
});

test("the list of observatories is kept for checks, and its ETag for the next run", async () => {
  const { run, calls, cwd } = await program(({ headers }) =>
    headers["if-none-match"]
      ? { status: 304 }
      : { body: observatories(), headers: { etag: '"1"' } },
  );
  await run(["observatories"]);
  expect((await run(["observatories", "--csv"])).stdout).toContain(
    "iss,Space Station,60,2000-01-01T00:00:00Z",
  );
  expect(await run(["locations", ...TWO_DAYS, "--check"])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('no satellite "a"'),
  });
  for (const name of readdirSync(join(cwd, "cache"))) writeFileSync(join(cwd, "cache", name), "{");
  expect((await run(["observatories", "--json"])).json()).toHaveLength(1);
  expect(calls.map(({ headers }) => headers["if-none-match"])).toEqual([
    undefined,
    '"1"',
    undefined,
  ]);
});

test("files are downloaded", async () => {
  const emptyZip = "PK\x05\x06".padEnd(22, "\0");
  const { run, cwd } = await program(({ method, url }) => ({
    body: method === "POST" ? response(files(`${url.origin}/a.kmz`)) : emptyZip,
  }));
  expect((await run(["kml", scratchFile("a.json", base), "--download", "out"])).code).toBe(0);
  expect(readFileSync(join(cwd, "out/a.kmz"), "utf8")).toBe(emptyZip);
});

test.skipIf(!hasReference)("NASA's search, as JSON and as CSV", async () => {
  const name = "ssc/conjunctions/iss_ground_station";
  const { run } = await program(() => ({ body: referenceText(`${name}.response.xml`) }));
  const [json, csv] = await Promise.all(
    ["--json", "--csv"].map((form) =>
      run(["conjunctions", referencePath(`${name}.request.xml`), form]),
    ),
  );
  expect(json.json().conjunctions).toHaveLength(4);
  expect(csv.stdout.split("\n")[1]).toMatch(/^2018-07-12T05:23:00Z,.*,iss,1,39.3,.*GSFC$/);
});
