import { describe, expect, it } from "vitest";
import { failedSplices, near, read } from "../../test/lists.ts";

const stars = '"stars":[{"name":"A","ra":5.5,"dec":-10.5}]';
const UNITS = [
  ["a row above the header", ",hours,deg\nname,ra,dec\nA,5.5,-10.5"],
  ["a comment above the header", "# - hours degrees\n# name ra dec\nA 5.5 -10.5"],
  ["a padded line above it", "        (h)    (deg)\nName    RA     Dec\nA       5.5    -10.5"],
  ["a map beside the list", `{"units":{"ra":"hours","dec":"degrees"},${stars}}`],
  ["a map in its metadata", `{"meta":{"units":{"RA":"h","Dec":"deg"}},${stars}}`],
  ["a key beside the list", `{"ra_unit":"hourangle",${stars}}`],
  ["a map in the target", '[{"name":"A","ra":5.5,"dec":-10.5,"units":{"ra":"h","dec":"deg"}}]'],
  ["one word for both", "units: radians\ntargets:\n  - {name: A, ra: 1.439897, dec: -0.18326}"],
];

describe("units", () => {
  it.each(UNITS)("count in %s", async (_, text) => {
    const targets = [near("A", 82.5, -10.5)];
    expect(await read(text)).toEqual({ targets, problems: [], warnings: [] });
  });

  it("count where a wrapper describes them in more words", async () => {
    const { targets } = await read(`{"units":{"ra":"hours (0-24)","dec":"-90 to 90"},${stars}}`);
    expect(targets).toEqual([near("A", 82.5, -10.5)]);
  });

  it("count for a proper motion", async () => {
    const star = '{"name":"A","ra":82.5,"dec":1,"pmra":2,"pmdec":0}';
    const { targets } = await read(`{"units":{"pmra":"arcsec/yr"},"stars":[${star}]}`);
    expect(targets).toMatchObject([{ pmRaMasYr: 2000 }]);
  });

  it.each([
    "Exposures in hours\nname ra dec\nA 82.5 -10.5",
    '{"units":"hours","targets":[{"name":"A","ra":82.5,"dec":-10.5,"exposure":2}]}',
  ])("of something else do not count in %s", async (text) => {
    expect((await read(text)).targets).toEqual([near("A", 82.5, -10.5)]);
  });

  it("give rows or an InputError however their lists are spliced", async () => {
    expect(await failedSplices(UNITS.map(([, text = ""]) => text))).toBeNull();
  });
});

describe("a column beside unsigned declinations whose first rows have one mark", () => {
  const list = (label: string, first: string, last: string): string =>
    `name,ra,dec,${label}\n${`A,82.5,10.5,${first}\n`.repeat(250)}B,97.5,20.5,${last}`;

  it.each([
    ["side", "N", "S", -20.5],
    ["side", "+", "-", -20.5],
    ["Dir", "S", "S", -20.5],
    ["done", "N", "Y", 20.5],
    ["done", "N", "-", 20.5],
    ["type", "S", "S", 20.5],
  ])("is read under %s, with %s and then %s", async (label, first, last, decDeg) => {
    const { targets, warnings } = await read(list(label, first, last));
    expect([targets.at(-1), warnings]).toEqual([near("B", 97.5, decDeg), []]);
  });

  it("brings a warning if it is an S that may mean anything", async () => {
    const { warnings } = await read(list("side", "S", "S"));
    expect(warnings).toEqual([expect.stringMatching(/S in side.*DecSign/)]);
  });
});

describe("neighbouring columns", () => {
  it.each([
    [
      "arcminutes and arcseconds behind the degrees",
      "name,RA_hr,RA_min,RA_sec,Dec_deg,Dec_arcmin,Dec_arcsec\nA,5.0,30.0,0.0,-10.0,30.0,36.0",
      near("A", 82.5, -10.51),
    ],
    [
      "degrees that are more precise than whole seconds",
      "name,RA,Dec,RA_deg,Dec_deg\nA,5:30:00,-10:30:00,82.50183,-10.5",
      near("A", 82.50183, -10.5),
    ],
    [
      "the same with decimal commas",
      "name;RA;Dec;RA_deg;Dec_deg\nA;5:30:00;-10:30:00;82,50183;-10,5",
      near("A", 82.50183, -10.5),
    ],
    [
      "the suffixes of a join, of which one looks like a year",
      "name,ra_300,dec_300,ra_1950,dec_1950\nA,82.5,-10.5,82.5,-10.5",
      near("A", 82.5, -10.5),
    ],
    [
      "the mark of an empty cell, just beside its label",
      "Name   HIP   HD  RA         Dec        Date       Notes\nA        _     _ 82.500000 -10.500000 2020-01-01",
      near("A", 82.5, -10.5),
    ],
    ...["none", "    "].map((code): [string, string, object] => [
      `CASA's code "${code}" before the name`,
      `  ID   Code Name      RA               Decl           Epoch   SrcId\n  0    ${code} 3C48      05:30:00.000000 -10.30.00.00000 J2000   0`,
      near("3C48", 82.5, -10.5),
    ]),
  ])("are told apart: %s", async (_, text, target) => {
    expect(await read(text)).toMatchObject({ targets: [target], problems: [] });
  });
});

describe("a Markdown table", () => {
  it.each([
    "coordinates link to maps\n\n| Name | (RA, Dec) |\n|---|---|\n| [A](a.png) | [82.5, -10.5][1] |",
    "| Name | RA | Dec |\n|---|---|---|\n| A | $82.5$ | $-10.5$ |",
    "| Name | RA | Dec |\n|---|---|---|\n| A | 82.5 | -10.5 |\n\nPositions follow Gaia DR3.",
  ])("is read without its markup and its page: %s", async (text) => {
    expect(await read(text)).toMatchObject({ targets: [near("A", 82.5, -10.5)], problems: [] });
  });
});
