import { readFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, scratchFile, scratchFolder } from "@aeon/test-kit";
import { expect, it } from "vitest";

const words = (line) => line.split(" ");
const stdin = "name,ra,dec\nM42,83.82,-5.39\nSgr A*,266.42,-29.01\nM31,10.68,41.27\n";

it("gives the table and the pictures of a night at a named site, in its time", async () => {
  const folder = scratchFolder();
  const pictures = ["plot", "sky-chart", "year-plot"].flatMap((flag) => [
    `--${flag}`,
    join(folder, `${flag}.svg`),
  ]);
  const line = "visibility - --site keck --date 2026-12-20 --tz site --sort set --observable";
  const run = await aeon(
    [...words(line), ...pictures, "--horizon-file", scratchFile("h.txt", "0 20\n")],
    { stdin },
  );
  expect([run.code, run.stderr]).toEqual([0, ""]);
  expect(run.stdout).toMatch(
    /Keck \(T16\).*Pacific\/Honolulu[\s\S]*\nM31 .*\nM42 .* 23:59 .*\n\nObservable: 2 of 3/,
  );
  expect(readFileSync(join(folder, "sky-chart.svg"), "utf8")).toContain("Horizon mask");
});

it("looks at every facility, and warns of an end that counts from now", async () => {
  const line =
    "visibility --ra 84 --dec -5 --facility all --now 2026-12-01 --start 2026-12-20 --end +20d --json";
  const run = await aeon(words(line));
  expect(run.stderr).toMatch(/counts from now.*2026-12-21T00:00Z.*--span 20d/);
  expect(run.json()[0].windows.map(({ site }) => site)).toEqual(
    expect.arrayContaining(["lsc", "sor", "bco"]),
  );
});

it("gives one table for one target at every facility, with each site once", async () => {
  const line = "visibility --ra 83.82 --dec -5.39 --facility all --date 2026-12-20 --max-airmass 2";
  const { stdout } = await aeon(words(`${line} --sort hours --tz site`));
  expect(stdout.match(/^Site .*/gm)).toEqual([expect.stringMatching(/Track +Clock$/)]);
  expect(stdout.match(/Gemini \w+/g)).toEqual(["Gemini South", "Gemini North"]);
  expect(stdout).toMatch(/\(gn\) +2026-12-20 +20:18 to 03:40 .*Honolulu/);
  expect(stdout).toMatch(/\nSALT.*\n\nObservable at (\d+) of \1 sites/);
});

it("leaves whole JSON when nothing is observable", async () => {
  const run = await aeon(words("visibility --ra 0 --dec 80 --site -40,0 --observable --json"));
  expect([run.code, run.json()]).toEqual([0, []]);
});

it("searches sites", async () => {
  const found = (await aeon(words("sites gemini north --json"))).json();
  expect(found[0]).toMatchObject({ code: "T15", timeZone: "Pacific/Honolulu" });
  expect(found.filter(({ code }) => code === "gn")).toHaveLength(1);
});

it("warns where the clocks are across the date line from the site", async () => {
  const run = await aeon(words("night --site -13.8,-171.8 --date 2027-01-10 --tz Pacific/Apia"));
  expect(run.stderr).toContain("the night of 2027-01-10 begins on the day after");
});

it("writes whole events as windows, and refuses an epoch with no scale", async () => {
  const line =
    "events --ra 97.6366 --dec 29.6723 --site 950 --date 2026-12-26 --nights 2 --period 1.0914189 --duration 3h --baseline 10m --whole --windows --epoch";
  const run = await aeon(words(`${line} BJD2457607.519305`));
  expect(run.json()).toEqual([
    {
      start: expect.stringMatching(/^2026-12-27T19:2/),
      end: expect.stringMatching(/^2026-12-27T22:4/),
    },
  ]);
  expect(await aeon(words(`${line} 2457607.519305`))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/with its scale/),
  });
});
