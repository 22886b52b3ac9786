import { runSamples } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { standIns } from "../test/examples.ts";

test("the page's samples run", async () => {
  const output = await runSamples("docs/facilities/salt.md", await standIns());
  expect(output.split("\n")).toEqual(["true 1623", "true", "Active", "On hold", "Active"]);
});
