import { aeon, scratchFile } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { KEY, OBSERVATION, serveNeofixer } from "../../test/stand-in.ts";

async function run(line: string) {
  const { url, calls } = await serveNeofixer();
  const env = { AEON_NEOFIXER_API_ROOT: url, AEON_NEOFIXER_TOKEN: KEY };
  return { ...(await aeon(["neofixer", ...line.split(" ")], { env })), calls };
}

test("targets passes its filters on", async () => {
  const { stdout, calls } = await run(
    "targets --site W85 --vmag-faint 21 --only neocp --without radar --csv",
  );
  expect(calls[0].url.search).toBe("?site=W85&vmag-faint=21&neocp=true&radar=false");
  expect(stdout.split("\n")[2]).toMatch(/^2026 FA1,high,8,3,19.5,180,-0.5,/);
});

test.each([
  ["orbit 54321 --target --json", 0, '"form": "comet"'],
  ["orbit ZT0a1b2 --target", 1, "around Earth"],
  ["ephem 2026FA1 --site W85", 0, "2026-03-21T00:00:00Z"],
  ["uncert K26F01A --site W85 --csv", 0, "-1.5,2.5"],
  ["follow http://127.0.0.1:1/obs/?object=K26F01A", 0, "180.125"],
  ["report K26F01A --site W85 --status observed --test", 0, "Checked, not recorded"],
  ["designation 73P K04M04N", 0, "2004 MN4"],
  ["obs 433", 1, "Unknown object"],
])("%s", async (line, exitCode, words) => {
  const { code, stdout, stderr } = await run(line);
  expect([code, stdout + stderr]).toEqual([exitCode, expect.stringContaining(words)]);
});

test("obs --file prints what it can read, and names the rest", async () => {
  const file = scratchFile("obs.txt", `${OBSERVATION}\nnonsense\n`);
  const { code, json, stderr } = await aeon(["neofixer", "obs", "--file", file, "--json"]);
  expect(json()).toMatchObject([{ object: "2026 FA1", decDeg: -0.5 }]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("line 2:")]);
});
