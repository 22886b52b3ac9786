import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { NotFoundError, RefusedError, TimeoutError } from "@aeon/core";
import { contractTests, downloadContractTests } from "@aeon/core/testing";
import { serve } from "@aeon/test-kit";
import { describe, expect, test, vi } from "vitest";
import { serveFtp } from "../../test/ftp.ts";
import { daf, metakernel, tree } from "../../test/kernels.ts";
import { MetaKernel } from "./index.ts";

const BODY = daf();

function mission(entries, { root = "..", comments = "" } = {}) {
  const folder = tree({ "kernels/mk/m.tm": metakernel(entries, root, comments) });
  return { folder, kernels: join(folder, "kernels"), path: join(folder, "kernels/mk/m.tm") };
}

for (const { name, run } of contractTests({
  create: ({ apiRoot, ...options }) => ({ remote: apiRoot, download: true, ...options }),
  safeCall: (options, call) => MetaKernel.open(mission(["$K/a.bsp"]).path, { ...options, ...call }),
})) {
  test(name, run);
}

describe.each([
  ["a.bsp", daf(1000)],
  ["a.tls", Buffer.from(`KPL/LSK\n\\begindata\nA = ( ${"10 ".repeat(20)})\n`)],
])("%s", (file, content) => {
  const download = ({ url: remote, directory, refresh }) => {
    const { path } = mission([`$K/${file}`]);
    return new MetaKernel(path, { symbols: { K: directory }, remote }).download({ refresh });
  };
  for (const { name, run } of downloadContractTests({ name: file, content, download }))
    test(name, run);
});

test("missing kernels come from the chosen remote, once each, with progress", async () => {
  const { url, calls } = await serve(() => ({ body: BODY }));
  const entries = ["$K/spk/a #1.bsp", "$K/b.bsp", "$K/b.bsp"];
  const { path, kernels } = mission(entries, { comments: `${url}first/ or ${url}second` });
  const onProgress = vi.fn();
  const mk = await MetaKernel.open(path, { download: true, remote: 1, onProgress });
  expect(calls.map(({ url }) => url.pathname).sort()).toEqual([
    "/second/b.bsp",
    "/second/spk/a%20%231.bsp",
  ]);
  expect(readFileSync(join(kernels, "spk/a #1.bsp"))).toEqual(BODY);
  expect(onProgress.mock.lastCall[0]).toMatchObject({ done: 2 * BODY.length });
  expect(await mk.download()).toEqual({ saved: [], failed: [] });
  await expect(new MetaKernel(mission(entries).path).download()).rejects.toThrow("names no remote");
});

describe("no download lands outside the kernel folder", () => {
  test("by way of dots, an absolute path or a link", async () => {
    const { url, calls } = await serve(() => ({ body: BODY }));
    const [chosen, outside] = [tree({}), tree({})];
    symlinkSync(outside, join(chosen, "link"));
    const strays = [
      "$K/../a.bsp",
      "$K\\..\\b.bsp",
      `${outside}/c.bsp`,
      "d.bsp",
      "$K/link/e.bsp",
      "$Kf.bsp",
    ];
    const { path } = mission([...strays, "$K/good.bsp"]);
    const { failed } = await new MetaKernel(path, {
      symbols: { K: chosen },
      remote: url,
    }).download();
    expect(failed.map(({ error }) => error instanceof RefusedError)).toEqual(
      strays.map(() => true),
    );
    expect(calls.map(({ url }) => url.pathname)).toEqual(["/good.bsp"]);
    expect(readdirSync(outside)).toEqual([]);
  });

  test("by way of the file's own PATH_VALUES, until the user allows it", async () => {
    const { url: remote } = await serve(() => ({ body: BODY }));
    const { path, folder } = mission(["$K/a.bsp"], { root: "../.." });
    await expect(MetaKernel.open(path, { remote, download: true })).rejects.toThrow("is outside");
    await MetaKernel.open(path, { remote, download: true, folder });
    expect(existsSync(join(folder, "a.bsp"))).toBe(true);
  });
});

describe("FTP", () => {
  const FILES = { "/pub/a b.bsp": BODY };

  async function fetchFrom(server, options = {}) {
    const { path, kernels } = mission(["$K/a b.bsp"]);
    await MetaKernel.open(path, { remote: `${server.url}pub`, download: true, ...options });
    return readFileSync(join(kernels, "a b.bsp"));
  }

  test("a cut transfer resumes", async () => {
    const server = await serveFtp(FILES, { cutAt: 300 });
    expect(await fetchFrom(server)).toEqual(BODY);
    expect(server.commands).toContain("REST 300");
  });

  test.each(["REST", "MDTM", "SIZE"])("without %s, it starts again", async (command) => {
    expect(await fetchFrom(await serveFtp(FILES, { cutAt: 300, lacks: [command] }))).toEqual(BODY);
  });

  test("half a kernel is not kept, though the server calls it whole", async () => {
    const server = await serveFtp({ "/pub/a b.bsp": BODY.subarray(0, 3200) });
    await expect(fetchFrom(server)).rejects.toThrow("is cut short at 3200 bytes");
  });

  test("a busy server is tried again", async () => {
    expect(await fetchFrom(await serveFtp(FILES, { busy: 1 }))).toEqual(BODY);
    const env = { AEON_SPICE_RETRIES: "0" };
    await expect(fetchFrom(await serveFtp(FILES, { busy: 1 }), { env })).rejects.toThrow("421");
  });

  test("failures are Aeon's errors, without the password", async () => {
    const { url } = await serveFtp({});
    const error = await fetchFrom({ url: url.replace("//", "//me:secret@") }).catch((e) => e);
    expect(error).toBeInstanceOf(NotFoundError);
    expect(error.message).not.toContain("secret");
    const silent = await serveFtp(FILES, { stalls: true });
    await expect(fetchFrom(silent, { timeoutMs: 100 })).rejects.toThrow(TimeoutError);
  });

  test("an abort ends a transfer", async () => {
    const server = await serveFtp(FILES, { stalls: true });
    const controller = new AbortController();
    const outcome = fetchFrom(server, { signal: controller.signal }).catch((error) => error);
    await vi.waitUntil(() => server.commands.includes("RETR /pub/a b.bsp"), 20_000);
    controller.abort("stop");
    expect(await outcome).toBe("stop");
  });
});

test("a password in an http remote is blamed on --remote, and not repeated", async () => {
  const remote = "http://me:secret@127.0.0.1:1/";
  const opening = MetaKernel.open(mission(["$K/a.bsp"]).path, { remote, download: true });
  const { message } = await opening.catch((error) => error);
  expect(message).toMatch(/password.*--remote/);
  expect(message).not.toMatch(/secret|API_ROOT/);
});
