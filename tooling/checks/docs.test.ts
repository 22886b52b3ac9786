import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "@aeon/harness";
import { expect, test } from "vitest";

function listFiles(folder = "") {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$|site$)/.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(`${folder}${entry.name}/`) : `${folder}${entry.name}`,
    );
}

const read = (name) => readFileSync(join(root, name), "utf8");
const pages = listFiles().filter((name) => name.endsWith(".md"));

test("every page with a TypeScript sample is run by a test", () => {
  const tests = listFiles()
    .filter((name) => name.endsWith(".test.ts"))
    .map(read)
    .filter((source) => source.includes("runSamples"));
  // Those of the packages' READMEs are run with the examples of the reference.
  const withSamples = pages.filter(
    (page) => !/^packages\/[^/]+\/README.md$/.test(page) && /^```ts$/m.test(read(page)),
  );
  expect(withSamples).not.toEqual([]);
  expect(
    withSamples.filter((page) => !tests.some((source) => source.includes(`"${page}"`))),
  ).toEqual([]);
});

test("every link between pages leads somewhere", () => {
  const broken = pages.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/^```.*?^```/gms, "")
        .matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g),
      ([, target]) => target,
    )
      .filter((target) => !existsSync(join(root, dirname(page), target)))
      .map((target) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
