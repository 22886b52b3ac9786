import { runSamples } from "@aeon/test-kit";
import { expect, it } from "vitest";

it("runs the guide's samples", async () => {
  const output = await runSamples("docs/guides/what-is-up.md");
  expect(output).toMatch(/T01:21.*T09:59.*<svg.*Sun is above -12°\. 2026-0[67].*\[ 9, 0 \]/s);
});
