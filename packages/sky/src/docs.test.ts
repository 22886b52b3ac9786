import { runSamples } from "@aeon/test-kit";
import { expect, it } from "vitest";

it("runs the samples of the guide to lists", async () => {
  expect(await runSamples("docs/guides/target-lists.md")).toMatch(
    /CSV FK4 B1950.*M77 40\.67.*line 3: .*"tbd"/s,
  );
});

it("runs the guide's samples", async () => {
  const output = await runSamples("docs/guides/what-is-up.md");
  expect(output).toMatch(
    /T01:21.*T09:59.*<svg.*Sun is above -12°\. 2026-0[67].*\[ 9, 0 \].*3 whole transits, valid: true/s,
  );
});
