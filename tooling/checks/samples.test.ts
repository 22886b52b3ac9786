import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, repositoryRoot, runSamples } from "@aeon/test-kit";
import { expect, test } from "vitest";

test.each([
  ["docs/times.md", /^2026-03-22T01:00:00Z\n2000-01-01T11:58:55.816Z$/],
  ["README.md", / 228$/],
  ["docs/architecture.md", "[ 'horizons' ]"],
  ["docs/limits-and-errors.md", "ipp_value is 3; it must be from 0.5 to 2."],
  ["docs/guides/add-an-observatory.md", /Did you mean "V"\? Choose from: B, V, R\.\n\d+ passed/],
])("the samples of %s run", async (page, output) => {
  expect(await runSamples(page)).toMatch(output);
});

const read = (page: string) => readFileSync(join(repositoryRoot, page), "utf8");

/** The pages show what the program prints on this day, at the top of the repository. */
async function outputOf(line: string): Promise<string> {
  const words = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
  const { stdout } = await aeon([...words, "--now", "2026-12-20"], { cwd: repositoryRoot });
  return stdout;
}

test("the README shows the real output of its first command", async () => {
  const output = await outputOf("check examples/spectrum.json");
  expect(read("README.md")).toContain(`\`\`\`text\n${output}\`\`\``);
});

/** A `console` block is one command that needs no service, followed by all that it prints. */
const transcripts = readdirSync(join(repositoryRoot, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .flatMap((name) =>
    Array.from(
      read(`docs/${name}`).matchAll(/^```console\n\$ aeon ([^\n]+)\n(.*?)^```/gms),
      ([, line = "", output]) => ({ name, line, output }),
    ),
  );

test.each(transcripts)("$name shows the real output of $line", async ({ line, output }) => {
  expect(await outputOf(line)).toBe(output);
});
