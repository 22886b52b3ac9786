import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { hasReference, referenceJson, referencePath } from "@aeon/test-kit";
import { describe, expect, it } from "vitest";
import { read } from "../../test/lists.ts";

describe.skipIf(!hasReference)("lists in the layouts of real exports", () => {
  const expected = hasReference ? referenceJson("field/lists/expected.json") : {};
  const closely = ({ name, ...numbers }) => ({
    name,
    ...Object.fromEntries(Object.entries(numbers).map(([key, n]) => [key, expect.closeTo(n, 3.7)])),
  });

  it.each(Object.keys(expected))("%s, plain and gzipped", async (file) => {
    const bytes = readFileSync(referencePath(`field/lists/${file}`));
    for (const source of [bytes, gzipSync(bytes)]) {
      const { targets, problems } = await read(source);
      expect(problems).toEqual([]);
      expect(targets).toMatchObject(expected[file].targets.map(closely));
    }
  });
});
