import { aeon, scratchFile } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { clockKernel, PROBE, writeCk } from "../../test/ck.ts";

const fields = { SCLK01_N_FIELDS: 2, SCLK01_MODULI: "1e6 256", SCLK01_OFFSETS: "0 0" };
const run = (...words) =>
  aeon(["spice", "clock", "--kernel", scratchFile("a.tsc", clockKernel(fields)), ...words]);

test("clock converts both ways, and takes the only clock unasked", async () => {
  const row = {
    sclk: "1/000100.128",
    ticks: 25_728,
    et: 100.5,
    utc: "2000-01-01T12:00:36.316073Z",
  };
  expect((await run("--sclk", "100.128", "--json")).json()).toEqual([row]);
  expect((await run("--spacecraft", "-9", "--et", "100.5", "--json")).json()).toEqual([row]);
});

test("brief shows when a CK orients its frame", async () => {
  const ck = writeCk([{ type: 2, words: [1, 0, 0, 0, 0, 0, 0, 1, 10, 60] }]);
  const files = [scratchFile("a.tf", PROBE + clockKernel()), scratchFile("a.bc", ck)];
  const { stdout } = await aeon(["spice", "brief", "--attitude", ...files]);
  expect(stdout).toMatch(/-9000 +PROBE +2000-01-01T12:00:10 TDB +2000-01-01T12:01:00 TDB/);
});
