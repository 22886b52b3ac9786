import { expect, test } from "vitest";
import { data } from "../test/kernels.ts";
import { KernelPool, readKernel } from "./index.ts";

const kernel = (name, ...lines) => readKernel(name, data(...lines));
const names = (pool) => pool.kernels.map(({ name }) => name);

test("later kernels win or append, and unloading brings the earlier values back", () => {
  const pool = new KernelPool([kernel("a", "X = 1", "Y = 1"), kernel("b", "X = 2", "Y += 2")]);
  expect(Object.fromEntries(pool.variables)).toEqual({ X: [2], Y: [1, 2] });
  expect([pool.unload("b"), pool.unload("b")]).toEqual([true, false]);
  expect(Object.fromEntries(pool.variables)).toEqual({ X: [1], Y: [1] });
  pool.clear();
  expect(pool.variables.size).toBe(0);
});

test("an identical reload is skipped, unless it changes the order", () => {
  const pool = new KernelPool([kernel("a", "X = 1"), kernel("b", "X = 2")]);
  const before = pool.kernels;
  expect(pool.load(kernel("b", "X = 2"))).toBe(false);
  expect(pool.kernels).toBe(before);
  expect(pool.load(kernel("b", "X = 3"))).toBe(true);
  expect(pool.numbers("X")).toEqual([3]);
  expect(pool.load(kernel("a", "X = 1"))).toBe(true);
  expect(names(pool)).toEqual(["b", "a"]);
});

test("a kernel that two metakernels list outlives one of them", () => {
  const shared = kernel("shared", "X = 1");
  const pool = new KernelPool();
  for (const name of ["a", "b"]) pool.load(kernel(name, "Y = 1"), { ...shared, listedBy: name });
  expect(names(pool)).toEqual(["a", "b", "shared"]);
  pool.unload("b");
  expect(names(pool)).toEqual(["a", "shared"]);
});

test("a load that fails changes nothing", () => {
  const pool = new KernelPool([kernel("a", "X = 1")]);
  expect(() => pool.load(kernel("b", "Y = 1"), kernel("c", "X += 'x'"))).toThrow("c:2:");
  expect(names(pool)).toEqual(["a"]);
});

test("a variable is asked for by type", () => {
  const pool = new KernelPool([kernel("a", "BODY_NAME = 'x'")]);
  expect(pool.strings("BODY_NAME")).toEqual(["x"]);
  expect(() => pool.numbers("BODY_NAME")).toThrow("holds strings");
  expect(() => pool.strings("BODY_NAMES")).toThrow("Did you mean BODY_NAME?");
});

test.each([
  ["<!DOCTYPE html><h1>Forbidden</h1>", "HTML page"],
  ["version https://git-lfs.github.com/spec/v1\n", "Git LFS"],
  ["DAFETF NAIF DAF ENCODED TRANSFER FILE\n", "transfer format"],
  ["Not found\n", "does not start as a binary kernel"],
])("%j is no ephemeris", (content, words) => {
  expect(() => readKernel("a.bsp", content)).toThrow(words);
});

test("a path in place of a kernel is refused, and the pool stays as it was", () => {
  const pool = new KernelPool([kernel("a", "X = 1")]);
  expect(() => pool.load(kernel("b", "X = 2"), "x.bsp")).toThrow(
    /not the text "x.bsp".*openKernel/,
  );
  for (const other of [undefined, null, {}, [kernel("b", "X = 2")]]) {
    expect(() => pool.load(other)).toThrow("A pool loads kernels");
  }
  expect(names(pool)).toEqual(["a"]);
});
