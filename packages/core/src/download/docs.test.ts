import { runSamples } from "@aeon/test-kit";
import { expect, test } from "vitest";

test("the page on downloads", async () => {
  expect(await runSamples("docs/downloads.md", {})).toMatch(/^[1-9]\d+ passed$/);
});
