import { aeon } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { standIns } from "../../test/examples.ts";
import { PROPOSAL, StandIn } from "../../test/stand-in.ts";

test("a held block is listed and released", async () => {
  const server = new StandIn();
  server.add("M83", "a", "On hold");
  const env = await standIns(server);
  expect((await aeon(["salt", "blocks", PROPOSAL], { env })).stdout).toMatch(/1 +M83 +On hold/);
  expect((await aeon(["salt", "release", "1"], { env })).stdout).toBe("1: Active\n");
});
