import { expect, test } from "vitest";
import { runTrials } from "./trials.ts";

test("no faulted submission to SALT is doubled, as some are without a journal", async () => {
  const count = await runTrials(40);
  expect(["doubles", "falseSuccesses", "lost"].map(count)).toEqual([0, 0, 0]);
  expect((await runTrials(10, { keepsJournal: false }))("doubles")).toBeGreaterThan(0);
});
