import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { data, metakernel, tree } from "../../test/kernels.ts";
import { checkTextKernel } from "../index.ts";
import { loadKernels, MetaKernel, MissingKernelsError, openKernel } from "./index.ts";

const ENTRIES = ["$K/lsk/a.tls", "$K/pck/b.tpc"];
const KERNELS = { "lsk/a.tls": data("A = 1"), "pck/b.tpc": data("A = 22") };
const mission = (text = metakernel(ENTRIES)) => tree({ ...KERNELS, "mk/m.tm": text });
const pathsOf = ({ kernels }) => kernels.map(({ path }) => path);
const pathsIn = (root) => Object.keys(KERNELS).map((name) => join(root, name));

test("relative paths start at the metakernel, also when it is reached by a link", async () => {
  const root = mission();
  const link = join(tree({}), "link.tm");
  symlinkSync(join(root, "mk/m.tm"), link);
  const mk = await MetaKernel.open(link);
  expect(pathsOf(mk)).toEqual(pathsIn(root));
  expect(mk.summary).toEqual([
    { type: "LSK", count: 1, missing: 0, sizeBytes: 17 },
    { type: "PCK", count: 1, missing: 0, sizeBytes: 18 },
  ]);
});

test("the working directory counts only where the metakernel's folder leads to nothing", () => {
  const [here, there] = [mission(), mission()];
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(join(here, "mk"));
  onTestFinished(() => cwd.mockRestore());
  const alone = join(tree({ "a/b/m.tm": metakernel(ENTRIES) }), "a/b/m.tm");
  expect(pathsOf(new MetaKernel(join(there, "mk/m.tm")))).toEqual(pathsIn(there));
  expect(pathsOf(new MetaKernel(alone))).toEqual(pathsIn(here));
  expect(pathsOf(new MetaKernel(alone, { relativeTo: join(there, "mk") }))).toEqual(pathsIn(there));
});

test("the user's paths start at the working directory or at home", () => {
  const root = mission(metakernel(ENTRIES, "C:\\old\\data"));
  const read = (options) => pathsOf(new MetaKernel(join(root, "mk/m.tm"), options));
  vi.stubEnv("HOME", root);
  expect(read({ symbols: { k: "~" } })).toEqual(pathsIn(root));
  expect(read({ symbols: { K: relative(".", root) } })).toEqual(pathsIn(root));
  expect(read({ remap: { "C:\\old": "/no", "C:\\old\\data\\": root } })).toEqual(pathsIn(root));
  expect(read({ remap: { "C:\\ol": root } })).not.toContain(join(root, "d/data/lsk/a.tls"));
});

test("the error lists every missing kernel and the ways to get them", async () => {
  const root = tree({ "m.tm": metakernel(ENTRIES, ".", "From https://kernels.test/k/") });
  const error = await MetaKernel.open(join(root, "m.tm")).catch((error) => error);
  expect(error).toBeInstanceOf(MissingKernelsError);
  for (const words of [...pathsIn(root), "--set K=", "https://kernels.test/k/", "--download"]) {
    expect(error.message).toContain(words);
  }
});

test("a metakernel loads and unloads as one, and only once", async () => {
  const root = mission(`${metakernel(ENTRIES)}OWN = 5\n`);
  const path = join(root, "mk/m.tm");
  const pool = await loadKernels([path]);
  const before = pool.kernels;
  expect(before.map(({ type }) => type)).toEqual(["MK", "LSK", "PCK"]);
  expect(Object.fromEntries(pool.variables)).toEqual({ OWN: [5], A: [22] });
  expect(new MetaKernel(path).load(pool).kernels).toBe(before);
  pool.unload(path);
  expect(pool.kernels).toEqual([]);
});

test("an error page in a kernel's place is recognised", async () => {
  const root = tree({ "m.tm": metakernel(["a.bsp"]), "a.bsp": "<html><h1>Not Found</h1>" });
  await expect(MetaKernel.open(join(root, "m.tm"))).rejects.toThrow(
    /a.bsp is an HTML page.*Not Found/,
  );
});

test("metakernels do not nest", async () => {
  const root = mission(metakernel(["$K/mk/m.tm"]));
  await expect(loadKernels([join(root, "mk/m.tm")])).rejects.toThrow("cannot be nested");
});

test("the hash follows content, not place, comments or line ends", async () => {
  const hashOf = (root) => new MetaKernel(join(root, "mk/m.tm")).hash();
  const hash = await hashOf(mission());
  const other = mission(metakernel(ENTRIES, "../.", "Words").replaceAll("\n", "\r\n"));
  expect(await hashOf(other)).toBe(hash);
  writeFileSync(join(other, "lsk/a.tls"), data("A = 2"));
  expect(await hashOf(other)).not.toBe(hash);
  expect(await hashOf(mission(metakernel(ENTRIES.toReversed())))).not.toBe(hash);
});

test("a rewritten copy leads to the same kernels, within CSPICE's limits", async () => {
  const root = mission(`${metakernel(ENTRIES, "..", "About")}OWN = ( 'it''s' )\n`);
  const far = `/${"it's é+".repeat(25)}/k`;
  const mk = new MetaKernel(join(root, "mk/m.tm"), { symbols: { K: far } });
  const copy = await mk.temporary();
  expect(checkTextKernel(readFileSync(copy.path))).toEqual([]);
  const again = new MetaKernel(copy.path);
  expect(pathsOf(again)).toEqual(pathsIn(far));
  expect([again.comments, await again.hash()]).toEqual(["About", await mk.hash()]);
  copy[Symbol.dispose]();
  expect(existsSync(copy.path)).toBe(false);

  const tooFar = new MetaKernel(mk.path, { symbols: { K: `${far}${far}` } });
  expect(() => tooFar.rewrite()).toThrow("255 characters");
  await expect(mk.save(join(root, "lsk/../mk/m.tm"))).rejects.toThrow("is the original");
});

test("a file that changes after loading is not read", async () => {
  const path = join(tree({ "a.bsp": "DAF/SPK one" }), "a.bsp");
  const { source } = openKernel(path);
  await Promise.resolve();
  writeFileSync(path, "DAF/SPK other");
  expect(() => source.read(new Uint8Array(8), 0)).toThrow("has changed");
});
