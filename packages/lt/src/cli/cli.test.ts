import { aeon, scratchFile } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { standIns } from "../../test/examples.ts";
import { NodeAgent } from "../../test/node-agent.ts";
import { now, rtml } from "../../test/requests.ts";

test("check places each mistake of an RTML document at its line", async () => {
  const lines = rtml().replace('type="R"', 'type="r"').replace(">+22<", ">22<").split("\n");
  const file = scratchFile("request.rtml", Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le"));
  const run = await aeon(["check", file, "--facility", "lt", "--json", "--now", now.toISOString()]);
  expect(run.code).toBe(1);
  expect(run.json().issues.map(({ line }) => lines[line - 1].trim())).toEqual([
    '<Filter type="r"></Filter>',
    "<Degrees>22</Degrees>",
  ]);
});

test("what init writes can be submitted", async () => {
  const agent = new NodeAgent();
  const env = { ...(await standIns(agent)), AEON_LT_PROPOSAL: "PL27A01" };
  const { stdout: stdin } = await aeon(["init", "sprat", "--facility", "lt"], { env });
  const run = await aeon(["submit", "-", "--facility", "lt", "--yes", "--json"], { env, stdin });
  expect(run.json().id).toBe(`PL27A01:${agent.groups}`);
});

test("doctor pings, and says that the password travels in clear", async () => {
  const { code, stdout } = await aeon(["doctor", "lt"], { env: await standIns() });
  expect(code).toBe(0);
  expect(stdout).toMatch(/travels in clear.*accepts the credentials/s);
});
