import { expect, test } from "vitest";
import { runTrials } from "./trials.ts";

test("faulted and killed submissions are neither doubled, mistaken nor lost", async () => {
  expect(await runTrials(300)).toMatchObject({ doubles: 0, falseSuccesses: 0, lost: 0 });
});

test("the same faults double submissions that keep no journal", async () => {
  expect((await runTrials(50, { keepsJournal: false })).doubles).toBeGreaterThan(0);
});
