import { readFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, scratchFile, scratchFolder } from "@aeon/test-kit";
import { describe, expect, it } from "vitest";

const words = (line) => line.split(" ");
const when = words("--start 2026-03-26T18:00 --end 2026-03-27T18:00 --max-airmass 2");
const list = "name,ra,dec\nM83,204.254,-29.866\nM31,00:42:44,+41:16:09\n";
const instant = expect.stringMatching(/^2026-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);

describe("aeon visibility", () => {
  it("gives windows, or the obstacle and the next chance", async () => {
    const run = await aeon(
      ["visibility", "-", ...when, ...words("--site 31N,104W,2000 --site LSC --json")],
      { stdin: list },
    );
    expect([run.code, run.stderr]).toEqual([0, ""]);
    expect(run.json()).toMatchObject([
      {
        name: "M83",
        raDeg: 204.254,
        decDeg: -29.866,
        windows: [{ site: "lsc", start: expect.stringMatching(/^2026-03-27T01:2/), end: instant }],
      },
      {
        windows: [],
        obstacles: [
          { site: "31N,104W,2000", constraint: "twilight", next: instant },
          { site: "lsc", constraint: "airmass", next: null },
        ],
      },
    ]);
  });

  it("shows a timeline and draws a plot for a whole network", async () => {
    const plot = join(scratchFolder(), "out.svg");
    const run = await aeon([
      "visibility",
      ...when,
      ...words("--ra 13:37:01 --dec -29:51:57 --facility lco --plot"),
      plot,
    ]);
    expect(run.stdout).toMatch(
      /lsc {2}·+░+█+·+ {2}8 h 3\d min\n +2026-03-27 01:2\d to 2026-03-27 09:5\d/,
    );
    expect(run.stdout).toMatch(/elp .* none: airmass\n +Its best airmass is 2\.04/);
    expect(readFileSync(plot, "utf8").match(/>[\w ]+ \([a-z]{3}\)</g)).toHaveLength(7);
  });

  it("names a bad row, answers for the rest, and fails", async () => {
    const file = scratchFile("list.csv", `${list}Oops,25:00:00,0\n`);
    const run = await aeon([
      "visibility",
      file,
      ...when,
      ...words("--site -30.17,-70.8,2200 --blind-spot 11 --csv"),
    ]);
    expect(run.code).toBe(2);
    expect(run.stderr).toMatch(/list.csv, line 4: .*"25:00:00"[\s\S]*1 of 3 rows/);
    expect(
      run.stdout
        .trim()
        .split("\n")
        .map((line) => line.split(",")[0]),
    ).toEqual(["name", "M83", "M83", "M31"]);
  });

  it("leaves whole JSON when the list breaks off", async () => {
    const run = await aeon(words("visibility - --site 0,0,0 --json"), {
      stdin: '[{"ra": 100, "dec": 0}, {"ra',
    });
    expect([run.code, run.json().length]).toEqual([2, 1]);
    expect(run.stderr).toMatch(/stdin: The JSON stops/);
  });

  it.each([
    ["--ra 1 --dec 1", /Say where/],
    ["--ra 1 --site 0,0", /--ra and --dec/],
    ["--ra 1 --dec 1 --site lcs", /Did you mean "lsc"/],
    ["--ra 1 --dec 1 --site 30,5,-70,8", /not LAT,LON,METRES/],
    ["--ra 1 --dec 1 --site 0,0 --plot list.csv", /does not end in .svg/],
  ])("refuses %s", async (line, message) => {
    const run = await aeon(["visibility", ...words(line)]);
    expect(run).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("aeon night", () => {
  it("gives a row for each site and night", async () => {
    const run = await aeon(
      words("night --site lsc --site tlv --nights 2 --now 2026-03-23T05:00 --json"),
    );
    expect(run.json().map(({ site, date }) => `${site} ${date}`)).toEqual([
      "lsc 2026-03-22",
      "lsc 2026-03-23",
      "tlv 2026-03-23",
      "tlv 2026-03-24",
    ]);
    expect(run.json()[0]).toMatchObject({ polar: null, sunset: instant, nauticalDawn: instant });
  });

  it("explains a polar night", async () => {
    const { stdout } = await aeon(words("night --site 70.5,-123.052,0 --date 2026-12-21"));
    expect(stdout).toMatch(
      /Polar night[\s\S]*stays up[\s\S]*End of civil twilight +2026-12-21 22:02/,
    );
    expect(stdout).not.toContain("Sunset");
  });
});

describe("aeon targets", () => {
  const odd = "who,x,y\nM77,02:40:07.04,-00:13:31.9\n";
  const settled = words("targets - --columns name=who,ra=2,dec=y --frame B1950");

  it("shows what it understood", async () => {
    const { stdout } = await aeon(settled, { stdin: odd });
    expect(stdout).toMatch(
      /Format: CSV\nFrame: {2}FK4 B1950, converted to ICRS\n[\s\S]*ra +x +sexagesimal[\s\S]*M77 +02:42:40.7\d +-00:00:4[78][\s\S]*1 target\./,
    );
  });

  it("writes CSV that it reads back, stars and orbits alike", async () => {
    const star = {
      kind: "sidereal",
      name: "A, b",
      raDeg: 1.5,
      decDeg: -2,
      pmRaMasYr: 3,
      epochYear: 2016,
    };
    const angles = { inclinationDeg: 1, ascendingNodeDeg: 2, argPerihelionDeg: 3 };
    const size = { eccentricity: 0.5, perihelionAu: 2, perihelionMjdTt: 6e4, epochMjdTt: 6e4 };
    const targets = [{ kind: "orbital", form: "comet", name: "C", ...angles, ...size }, star];
    const csv = await aeon(words("targets - --csv"), { stdin: JSON.stringify(targets) });
    const run = await aeon(words("targets - --json"), { stdin: csv.stdout });
    expect([run.stderr, run.json()]).toEqual(["", targets]);
  });

  it("names only the first bad rows", async () => {
    const run = await aeon(words("targets - --csv"), {
      stdin: list + "X,25:00:00,0\n".repeat(500),
    });
    expect([run.code, run.stderr.trim().split("\n").length]).toEqual([2, 21]);
    expect(run.stderr).toMatch(/500 of 502 rows/);
  });
});
