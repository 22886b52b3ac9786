import { runInNewContext } from "node:vm";
import { publishedPackages } from "@aeon/harness";
import { expect, test } from "vitest";
import { bundleForBrowsers } from "./bundle.ts";

const libraries = publishedPackages()
  .map(({ id }) => id)
  .filter((id) => id !== "cli");

test.each(libraries)("%s bundles for browsers, and loads without Node's globals", async (id) => {
  const { code, files } = await bundleForBrowsers([id]);
  expect(code).not.toMatch(/\bBuffer\.(from|alloc|concat)\b/);
  expect(files.filter((path) => path.includes("node_modules/undici"))).toEqual([]);
  const { p0: exported } = runInNewContext(`${code}; aeon`, { TextDecoder, TextEncoder, URL });
  expect(Object.keys(exported)).not.toEqual([]);
});

test("a bundle of core and usno holds no other facility", async () => {
  expect((await bundleForBrowsers(["core", "usno"])).packages).toEqual(["core", "usno"]);
});

test("spice stays under 150 kB, with all that it takes from other packages", async () => {
  expect(Buffer.byteLength((await bundleForBrowsers(["spice"])).code)).toBeLessThan(150_000);
});
