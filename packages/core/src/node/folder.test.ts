import { createHash, randomBytes } from "node:crypto";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { downloadAll } from "../download/download-all.ts";
import { httpFile } from "../download/http-file.ts";
import { createTransport } from "../http/transport.ts";
import { folder } from "./folder.ts";

const DATA = randomBytes(300_000);
const checksum = { algorithm: "md5", hex: createHash("md5").update(DATA).digest("hex") };

/** Serves DATA by range, cutting the connection after `cutAfter` bytes. */
const store = ({ cutAfter = Infinity, ranges = true } = {}) =>
  serve(({ headers }, response) => {
    const from = ranges ? Number(/\d+/.exec(headers.range ?? "")?.[0] ?? 0) : 0;
    if (from >= DATA.length) {
      return { status: 416, headers: { "content-range": `bytes */${DATA.length}` } };
    }
    response.writeHead(from ? 206 : 200, {
      etag: '"v1"',
      "content-length": DATA.length - from,
      ...(from && { "content-range": `bytes ${from}-${DATA.length - 1}/${DATA.length}` }),
    });
    if (from + cutAfter >= DATA.length) return void response.end(DATA.subarray(from));
    response.write(DATA.subarray(from, from + cutAfter), () =>
      setTimeout(() => response.destroy(), 100),
    );
  });

async function download(directory, ...files) {
  const home = await serve(() => ({ status: 404 }));
  const service = { id: "demo", credentials: () => ({ authorization: "secret" }) };
  const transport = createTransport(service, { apiRoot: home.url });
  return downloadAll(
    files.map((file) => httpFile(transport, { name: "a.fits", ...file })),
    folder(directory),
  );
}

const holdsData = (directory) => {
  expect(readdirSync(directory)).toEqual(["a.fits"]);
  expect(readFileSync(join(directory, "a.fits")).equals(DATA)).toBe(true);
};

test("saves a file once, without showing the store the token", async () => {
  const [{ url, calls }, directory] = [await store(), scratchFolder()];
  expect((await download(directory, { url, checksum })).saved).toMatchObject([{ skipped: false }]);
  expect((await download(directory, { url, checksum })).saved).toMatchObject([{ skipped: true }]);
  holdsData(directory);
  expect(calls.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test("resumes after each cut", async () => {
  const [{ url, calls }, directory] = [await store({ cutAfter: 120_000 }), scratchFolder()];
  await download(directory, { url });
  holdsData(directory);
  expect(calls[1].headers).toMatchObject({
    range: expect.stringMatching(/^bytes=[1-9]/),
    "if-range": '"v1"',
  });
});

test.each([
  ["a part left by a kill", DATA.subarray(0, 1000), {}, ["bytes=1000-"]],
  ["a damaged part", Buffer.alloc(1000), {}, ["bytes=1000-", undefined]],
  ["a part that is already whole", DATA, {}, ["bytes=300000-"]],
  ["a part that is too long", Buffer.concat([DATA, DATA]), {}, ["bytes=600000-", undefined]],
  ["a part, at a store without ranges", DATA.subarray(0, 1000), { ranges: false }, ["bytes=1000-"]],
])("goes on from %s", async (_, part, behaviour, ranges) => {
  const [{ url, calls }, directory] = [await store(behaviour), scratchFolder()];
  writeFileSync(join(directory, "a.fits.part"), part);
  await download(directory, { url, checksum });
  holdsData(directory);
  expect(calls.map(({ headers }) => headers.range)).toEqual(ranges);
});

test("keeps no file with a wrong checksum or size, and goes on with the rest", async () => {
  const [{ url }, directory] = [await store(), scratchFolder()];
  const { failed } = await download(
    directory,
    { url, name: "sum", checksum: { ...checksum, hex: "00" } },
    { url, name: "size", sizeBytes: 10 },
    { url },
  );
  holdsData(directory);
  expect(failed.map(({ error }) => error.message).sort()).toEqual([
    expect.stringContaining("size is not the 10 bytes"),
    expect.stringContaining("sum has the md5 checksum"),
  ]);
});

test("renews an expired URL", async () => {
  const [fresh, expired, directory] = [
    await store(),
    await serve(() => ({ status: 403 })),
    scratchFolder(),
  ];
  await download(directory, { url: expired.url, renewUrl: async () => fresh.url });
  holdsData(directory);
});

test("lets two files of one name take turns", async () => {
  const [{ url }, directory] = [await store(), scratchFolder()];
  await download(directory, { url, checksum }, { url, checksum });
  holdsData(directory);
});

test("does not let a second file take the name of the first", async () => {
  const [{ url }, directory] = [await store(), scratchFolder()];
  const other = { ...checksum, hex: "00" };
  const { failed } = await download(directory, { url, checksum }, { url, checksum: other });
  holdsData(directory);
  expect(failed[0].error.message).toContain("Another file is named");
});

test("fetches a file once for two downloads into one folder", async () => {
  const [{ url, calls }, directory] = [await store({ cutAfter: 200_000 }), scratchFolder()];
  const reports = await Promise.all([1, 2].map(() => download(directory, { url, checksum })));
  holdsData(directory);
  expect(reports.map(({ saved }) => saved[0].skipped).sort()).toEqual([false, true]);
  expect(calls.filter(({ headers }) => !headers.range)).toHaveLength(1);
});

test("takes over the lock of a machine that has fallen silent", async () => {
  const [{ url }, directory] = [await store(), scratchFolder()];
  writeFileSync(join(directory, "a.fits.part.lock"), "1@elsewhere");
  utimesSync(join(directory, "a.fits.part.lock"), 0, 0);
  await download(directory, { url, checksum });
  holdsData(directory);
});

test("replaces a damaged file, and takes no folder for a file", async () => {
  const [{ url }, directory] = [await store(), scratchFolder()];
  writeFileSync(join(directory, "a.fits"), "damaged");
  await download(directory, { url, checksum });
  holdsData(directory);
  mkdirSync(join(directory, "b"));
  const { failed } = await download(directory, { url, name: "b" });
  expect(failed[0].error.message).toContain("it is a folder");
});

test("checks a large file, whose checksum another thread takes", async () => {
  const body = Buffer.concat(Array(150).fill(DATA));
  const { url } = await serve(() => ({ body }));
  const hex = createHash("md5").update(body).digest("hex");
  const { saved, failed } = await download(
    scratchFolder(),
    { url, checksum: { ...checksum, hex } },
    { url, checksum, name: "bad" },
  );
  expect(saved).toMatchObject([{ name: "a.fits", sizeBytes: body.length }]);
  expect(failed[0].error.message).toContain(`checksum ${hex}, not`);
});

test("measures progress against all the files, not only those begun", async () => {
  const { url } = await store();
  const transport = createTransport({ id: "demo" });
  const files = ["a", "b", "c"].map((name) => httpFile(transport, { name, url }));
  const seen = [];
  await downloadAll(files, folder(scratchFolder()), {
    concurrency: 1,
    onProgress: (progress) => seen.push(progress),
  });
  expect(seen[0]).toMatchObject({ label: "0 of 3 files", total: 900_000 });
  expect(seen.at(-1)).toMatchObject({ label: "3 of 3 files", done: 900_000, total: 900_000 });
});

test.each(["../x", "/x", "a/../../x", "..\\x", "C:x", "link/x", ""])(
  "keeps the name %j inside the folder",
  async (name) => {
    const [{ url, calls }, outer] = [await store(), scratchFolder()];
    mkdirSync(join(outer, "in"));
    symlinkSync(outer, join(outer, "in/link"));
    const { failed } = await download(join(outer, "in"), { url, name });
    expect(failed[0].error.message).toContain("leads outside");
    expect([readdirSync(outer), calls]).toEqual([["in"], []]);
  },
);
