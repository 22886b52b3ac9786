import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { downloadContractTests } from "./download-contract.ts";

test("a client that saves whatever it is sent fails wherever that does harm", async () => {
  const tests = downloadContractTests({
    name: "a.bin",
    content: Buffer.from("a whole file"),
    async download({ url, directory }) {
      await writeFile(join(directory, "a.bin"), await (await fetch(url)).text());
    },
  });
  const passed = [];
  for (const { name, run } of tests)
    await run().then(
      () => passed.push(name),
      () => {},
    );
  const harmless = /earlier|Content-Encoding/;
  expect(passed).toEqual(tests.map(({ name }) => name).filter((name) => harmless.test(name)));
});
