import { readFileSync } from "node:fs";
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

test("the README shows the real output of its first command", async () => {
  const words = ["check", "examples/spectrum.json", "--now", "2026-12-20"];
  const { stdout } = await aeon(words, { cwd: repositoryRoot });
  expect(readFileSync(join(repositoryRoot, "README.md"), "utf8")).toContain(
    `\`\`\`text\n${stdout}\`\`\``,
  );
});
