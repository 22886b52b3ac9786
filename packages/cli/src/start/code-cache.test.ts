import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { scratchFile, scratchFolder } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CodeCache, codeCacheFile } from "./code-cache.ts";

const SOURCE = Buffer.from("(() => 6 * 7)()");
const isRoot = process.geteuid?.() === 0;

function save(file, module, { succeeded = true } = {}) {
  const cache = new CodeCache(file);
  const cachedData = cache.codeOf(module, SOURCE);
  cache.keep(module, SOURCE, new Script(String(SOURCE), { cachedData }));
  cache.save({ succeeded });
}

function saved(options) {
  const [file, module] = [join(scratchFolder(), "code/1.v8"), scratchFile("a.cjs", SOURCE)];
  save(file, module, options);
  return { file, module, code: (source = SOURCE) => new CodeCache(file).codeOf(module, source) };
}

test("gives back code that V8 accepts, but not for another source of the same length", () => {
  const { code } = saved();
  expect(new Script(String(SOURCE), { cachedData: code() }).cachedDataRejected).toBe(false);
  expect(code(Buffer.from("(() => 6 * 8)()"))).toBeUndefined();
});

test("a damaged file gives the whole code or none", () => {
  const { file, code } = saved();
  const [bytes, whole] = [readFileSync(file), code()];
  const damage = [fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), fc.boolean()];
  const property = fc.property(...damage, (at, bits, isCut) => {
    const damaged = Buffer.from(bytes);
    damaged[at] ^= bits;
    writeFileSync(file, isCut ? damaged.subarray(0, at) : damaged);
    expect([undefined, whole]).toContainEqual(code());
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test("is written again only after a miss, or at the first success", () => {
  const { file, module, code } = saved({ succeeded: false });
  const rewrites = (...given) => {
    utimesSync(file, 1, 1);
    save(file, ...given);
    return statSync(file).mtimeMs > 1000;
  };
  expect(rewrites(module, { succeeded: false })).toBe(false);
  expect(rewrites(module)).toBe(true);
  expect(rewrites(module)).toBe(false);
  expect(rewrites(scratchFile("b.cjs", SOURCE))).toBe(true);
  expect(code()).toBeDefined();
});

test("keeps the 40 newest of its own files, and leaves others alone", () => {
  const folder = join(scratchFolder(), "code");
  mkdirSync(folder, { mode: 0o700 });
  for (const name of ["notes.txt", ...Array.from({ length: 50 }, (_, n) => `a${n}.v8`)]) {
    writeFileSync(join(folder, name), "");
    utimesSync(join(folder, name), 1, 1);
  }
  save(join(folder, "1.v8"), scratchFile("a.cjs", SOURCE));
  expect(readdirSync(folder)).toHaveLength(41);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["notes.txt", "1.v8"]));
});

describe.skipIf(process.platform === "win32")("is the user's own", () => {
  test("so a file or folder that others can write is not read", () => {
    for (const pathOf of [(file) => file, dirname]) {
      const { file, code } = saved();
      chmodSync(pathOf(file), 0o777);
      expect(code()).toBeUndefined();
    }
  });

  test.skipIf(!isRoot)("so another user's file is not read, nor their home written", () => {
    const { file, module, code } = saved();
    chownSync(file, 4242, 4242);
    expect(code()).toBeUndefined();
    const home = scratchFolder();
    chownSync(home, 4242, 4242);
    save(join(home, ".cache/aeon/code/1.v8"), module);
    expect(existsSync(join(home, ".cache"))).toBe(false);
  });
});

test("lies in the user's cache, apart from the data, unless it is turned off", () => {
  const fileWith = (env) => codeCacheFile("aeon", "check", env);
  expect(dirname(fileWith({ XDG_CACHE_HOME: "/x", AEON_CACHE_DIR: "/a" }))).toBe("/x/aeon-code");
  expect(fileWith({ NODE_DISABLE_COMPILE_CACHE: "1" })).toBeUndefined();
  expect(fileWith({ XDG_CACHE_HOME: "here" })).toBeUndefined();
});
