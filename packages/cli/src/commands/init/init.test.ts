import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { readWishes } from "./wishes.ts";

const NOW = "2027-01-01T12:00:00Z";
const run = (line: string, options = {}) => aeon([...line.split(" "), "--now", NOW], options);

test("a list becomes a request that check reads, less what cannot run", async () => {
  const stdin = "name,ra,dec,rmag\nfaint,100,-25,19\nday,280,-25,12\nunmeasured,120,-25,\n";
  const made = await run("init sinistro --targets - --filter gp,rp --snr 50", { stdin });
  expect(made.stderr).toMatch(/unmeasured: No magnitude.*day cannot run: .*daylight.*1 of 3/s);
  expect(made.code).toBe(0);
  const checked = await run("check - --json", { stdin: made.stdout });
  expect(checked.json()).toMatchObject({ valid: true, issues: [], requests: [{}, {}] });
});

test("another facility's instrument is found, and the file's note leads check there", async () => {
  const made = await run("init mookodi-spec");
  expect(made.json().$facility).toBe("saao");
  expect((await run("check - --strict", { stdin: made.stdout })).stdout).toContain("at lesedi");
});

test("a facility that is named is noted too, so that its file is not taken for LCO's", async () => {
  const made = await run("init sprat --facility lt");
  expect((await run("check -", { stdin: made.stdout })).code).toBe(0);
});

test("a folder gets a file for each target, whatever their names", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "list.csv"), "name,ra,dec\n../a,100,-25\nA,101,-25\nSN 1,102,-25\n");
  await run("init sinistro --targets list.csv --out night/", { cwd });
  expect(readdirSync(join(cwd, "night")).sort()).toEqual(["A_2.json", "SN_1.json", "a.json"]);
});

test("transits become windows", async () => {
  const cycle = "--epoch BJD2461400.5 --period 1.5 --duration 2h --baseline 30m --end +5d";
  const { windows } = (await run(`init qhy --ra 100 --dec -25 ${cycle}`)).json().requests[0];
  expect(windows.length).toBeGreaterThan(0);
  for (const { start, end } of windows) {
    expect(Date.parse(end) - Date.parse(start)).toBeCloseTo(3 * 3_600_000, -4);
    // Middles fall at 0 h and 12 h, less the light's time across the orbit.
    expect(start).toMatch(/T(22|10):2\d/);
  }
});

test("a target that cannot run gives no request, and XML names the flag it needs", async () => {
  expect(await run("init sinistro --ra 280 --dec -25")).toMatchObject({ code: 1, stdout: "" });
  const { code, stderr } = await run("check -", { stdin: '<?xml version="1.0"?>\n<RTML/>' });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/is XML.*--facility/)]);
});

const wishesOf = (options: object, warn = (_: string) => {}) =>
  readWishes({ filter: [], exposureTime: [], mag: [], ...options }, { now: new Date(NOW), warn });

test("an end that counts from now is pointed out beside a dated start, and only there", () => {
  const warnings: string[] = [];
  for (const start of ["2027-01-20", "+2d", "now", undefined]) {
    wishesOf({ start, end: "+30d" }, (message) => warnings.push(message));
  }
  expect(warnings).toEqual([expect.stringMatching(/ends at 2027-01-31T12.*counts from now/)]);
});

test("lists are split, and magnitudes keep their bands", () => {
  expect(
    wishesOf({ filter: ["B, V", "R"], exposureTime: ["30s"], snr: 5, mag: ["g=15.4,9"] }),
  ).toEqual({
    filters: ["B", "V", "R"],
    exposureTimesS: [30],
    snr: 5,
    magnitudes: [
      { band: "g", value: 15.4 },
      { band: "", value: 9 },
    ],
  });
});

test.each([
  [{ filter: ["B,,V"] }, "has a gap"],
  [{ exposureTime: ["5m"] }, "not a number of seconds"],
  [{ exposureCount: 0 }, "at least 1"],
  [{ moon: "new" }, "Add --snr"],
  [{ snr: 5, mag: ["bright"] }, "not a magnitude"],
  [{ start: "2027-03-01", end: "+7d" }, "counts from now"],
  [{ end: "soon" }, "--end: "],
])("refuses %o", (options, message) => {
  expect(() => wishesOf(options)).toThrow(message);
});

test("the search for an instrument's facility warns of nothing", async () => {
  const { code, stderr } = await aeon(["init", "gmos-south", "--mag", "r=17"]);
  expect([code, stderr]).toEqual([0, ""]);
});
