import { expect, test } from "vitest";
import { runTrials } from "./trials.ts";

test("a submission to Gemini that is cut or killed at any step is triggered exactly once", async () => {
  const { count, failures } = await runTrials(["declines"]);
  expect(failures).toEqual([]);
  expect(count).toBeGreaterThan(100);
});
