import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { aeon, scratchFolder, serve, startAeon } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";
import { group } from "../../test/groups.ts";
import { contentOf, fakeArchive, fakePortal } from "../../test/services.ts";

const fetchInto = (directory) => ["lco", "frames", "--request-id", "70", "--download", directory];

test("bad files do not stop the rest, and a second run fetches only what is missing", async () => {
  let broken = true;
  const { env, store } = await fakeArchive(120, {
    change: (frame) => (broken && frame.id === 2 ? { ...frame, filename: "../x" } : frame),
    file: (id) => (broken ? { 3: { body: "damaged" }, 4: { status: 404 } }[id] : undefined),
  });
  const outer = scratchFolder();
  const directory = join(outer, "data");

  const first = await aeon([...fetchInto(directory), "--json"], { env });
  expect([first.code, readdirSync(outer), readdirSync(directory).length]).toEqual([
    3,
    ["data"],
    117,
  ]);
  expect(first.stderr).toContain("117 fetched, 0 already there, 3 failed");
  expect(first.json().slice(0, 3)).toMatchObject([
    { id: 1, path: join(directory, "1.fits") },
    { error: expect.stringContaining("leads outside") },
    { error: expect.stringContaining("md5 checksum") },
  ]);

  broken = false;
  store.calls.length = 0;
  expect((await aeon(fetchInto(directory), { env })).code).toBe(0);
  expect(store.calls.map(({ url }) => url.pathname).sort()).toEqual(["/2", "/3", "/4"]);
});

test("a killed download shows no file, and goes on where it stopped", async () => {
  const data = contentOf(1);
  const { env, store } = await fakeArchive(1, {
    file(_, { headers }, response) {
      const range = { "content-range": `bytes 5000-${data.length - 1}/${data.length}` };
      if (headers.range) return { status: 206, headers: range, body: data.subarray(5000) };
      response.writeHead(200, { "content-length": data.length }).write(data.subarray(0, 5000));
      return "taken";
    },
  });
  const directory = scratchFolder();
  const child = startAeon(fetchInto(directory), { env });
  await vi.waitFor(() => expect(statSync(join(directory, "1.fits.part")).size).toBe(5000), 50_000);
  child.kill("SIGKILL");
  await once(child, "close");
  expect(readdirSync(directory)).not.toContain("1.fits");

  await aeon(fetchInto(directory), { env });
  expect(store.calls.at(-1).headers.range).toBe("bytes=5000-");
  expect([readdirSync(directory), readFileSync(join(directory, "1.fits"))]).toEqual([
    ["1.fits"],
    data,
  ]);
});

test("--group-id asks for the frames of each request, under the other filters", async () => {
  const [{ env, archive }, portal] = [await fakeArchive(3), await fakePortal()];
  portal.add(group());
  const words =
    "soar frames --group-id 1 --exclude-calibrations true --covers 10,-5 --limit 2 --csv";
  const run = await aeon(words.split(" "), { env: { ...env, AEON_LCO_API_ROOT: portal.url } });
  expect(run.stdout).toMatch(/^id,filename,.*\n1,1.fits,.*\n2,2.fits,.*\n$/);
  expect(Object.fromEntries(archive.calls[0].url.searchParams)).toMatchObject({
    request_id: "70",
    exclude_calibrations: "true",
    covers: "POINT(10 -5)",
  });
});

test("says so when it has no token", async () => {
  const { env } = await fakeArchive(3);
  const run = await aeon(["lco", "frames", "--limit", "1"], {
    env: { ...env, AEON_LCO_TOKEN: "" },
  });
  expect(run.stderr).toContain("only public frames");
});

test.each([
  ["frame 5", /5 +5.fits/],
  ["related 5", /901.fits.*\n.*902.fits/],
  ["headers 5", /AIRMASS +1.2/],
  ["aggregate", /sites +lsc/],
  ["archive-profile", /me +P1/],
  ["thumbnail 5 --width 300", /^\/5\/\?width=300$/m],
  ["weather lsc humidity", /2018-02-25T17:45:00Z +15.5/],
])("aeon lco %s", async (words, shown) => {
  const { url } = await serve(({ url }) => ({
    json: url.searchParams.has("site")
      ? [{ TimeStamp: "2018/02/25 17:45:00", Value: 15.5 }]
      : { url: url.pathname + url.search },
  }));
  const { env } = await fakeArchive(0);
  const roots = { AEON_LCO_THUMBNAIL_ROOT: url, AEON_LCO_WEATHER_ROOT: url };
  const run = await aeon(["lco", ...words.split(" ")], { env: { ...env, ...roots } });
  expect(run.stdout).toMatch(shown);
});
