import { describe, expect, it } from "vitest";
import { inPieces, near, read } from "../../../test/lists.ts";

const table = (header: string, ...rows: string[]): string => [header, ...rows].join("\n");
const scattered = ["a,6.75,-16.7", "b,18.62,38.8", "c,2.53,89.3", "d,14.26,19.2", "e,22.96,-29.6"];

describe("a decimal right ascension without a unit", () => {
  it.each([
    ["a position in the name", "name,ra,dec\nJ1229+0203,12.48519,2.0524"],
    ["a galactic pair", "name,ra,dec,l,b\nq,12.48519,2.0524,289.9508,64.36"],
    ["names, despite a row of totals", "name,ra,dec\nJ1229+0203,12.48519,2.0524\nTotal,37.7,4"],
    ["a sibling", "name,ra,dec,ra_1950\nq,12.48519,2.0524,12:26:33"],
    [
      "a comment",
      "# RA (J2000) is in decimal hours, Dec in degrees\nname,ra,dec\nq,12.48519,2.0524",
    ],
    ["a legend", "# Format: Name RA(hours) Dec(degrees)\nname,ra,dec\nq,12.48519,2.0524"],
    ["numbers in a catalogue", "hip,ra,dec\n60936,12.48519,2.0524\n32349,6.75,-16\n91262,18.6,38"],
    ["famous names", "name,ra,dec\nq,12.48519,2.0524\nM1,5.58,22\nM 13,16.69,36\nVega,18.62,39"],
    [
      "objects with other keys",
      '[{"ra":12.48519,"dec":2.0524},{"id":"J0534+22","ra":5.58,"dec":22}]',
    ],
  ])("is in hours by %s", async (_, text) => {
    const { targets, warnings } = await read(text);
    expect(targets[0]).toEqual(near(expect.any(String), 187.2779, 2.0524));
    expect(warnings).toEqual([expect.stringMatching(/read as hours.*--ra-unit deg/)]);
  });

  it("stays in hours below a repeat of the header, far down the list", async () => {
    const part = `name,ra,dec\n${"J1229+0203,12.48519,2.0524\n".repeat(250)}`;
    expect((await read(part + part)).targets.at(-1)).toEqual(near("J1229+0203", 187.2779, 2.0524));
  });

  it("is in radians, with its declination, where the name says so", async () => {
    const { targets } = await read("name,ra,dec\nJ1229+0203,3.268616,0.035821");
    expect(targets).toEqual([near("J1229+0203", 187.2779, 2.0524)]);
  });

  it.each(["name,ra,dec\nJ0042+4116,10.68,41.27", "# RA and Dec in degrees\nra,dec\n10.68,41.27"])(
    "needs no warning in %j",
    async (text) =>
      expect(await read(text)).toMatchObject({ targets: [{ raDeg: 10.68 }], warnings: [] }),
  );

  it("is refused where the rows are scattered as over the whole sky", async () => {
    const text = table("name,ra,dec", ...scattered);
    const bytes = new TextEncoder().encode(text);
    await expect(read(inPieces(bytes, 7))).rejects.toThrow(/--ra-unit hours, or --ra-unit deg/);
    expect((await read(text, { raUnit: "hours" })).targets[0]).toEqual(near("a", 101.25, -16.7));
    expect((await read(text, { raUnit: "deg" })).targets[0]).toEqual(near("a", 6.75, -16.7));
  });

  it.each([
    ["few rows", scattered.slice(0, 3)],
    ["one field", scattered.map((row) => row.replace(/,[^,]+$/, ",-0.5"))],
    ["the head of a catalogue", [2, 0, 3, 1, 4].map((at) => scattered[at] ?? "")],
    ["one famous name", ["M42,5.588,-5.39"]],
    ["a comment on a range", ["# RA from 0 to 2 hours", "a,6.75,-16.7"]],
  ])("stays in degrees, with a warning, for %s", async (_, rows) => {
    const { problems, warnings } = await read(table("name,ra,dec", ...rows));
    expect(problems).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining("read as degrees")]);
  });
});

describe("a right ascension of two parts", () => {
  it("is refused where other rows show that a spreadsheet cut it", async () => {
    const { targets, problems } = await read("ra,dec\n14:26.2,-36:06:00\n46:15.8,25:56.3");
    expect(targets).toEqual([]);
    expect(problems).toEqual(Array(2).fill(expect.stringContaining("spreadsheet")));
  });

  it("is refused beside whole seconds, until enough rows show that it has its hours", async () => {
    const rows = Array.from({ length: 8 }, (_, at) => `1${at}:26.2,+36:06:52`);
    expect((await read(table("ra,dec", ...rows.slice(0, 2)))).problems).toHaveLength(2);
    expect((await read(table("ra,dec", ...rows))).targets).toHaveLength(8);
  });
});

it.each([
  ["a count", "id,ra,dec,simbad", "1,@,NGC 12", "2,@,M 31", "3,@,HD 5"],
  ["a class", "kind,what,ra,dec", "S,NGC 12,@", "S,M 31,@", "S,HD 5,@"],
  ["a survey", "survey_name,ra,dec,alias", "DES,@,NGC 12", "DES,@,M 31", "DES,@,HD 5"],
  [
    "a date",
    "when,ra,dec,x",
    "2026-03-01T01,@,NGC 12",
    "2026-03-02T01,@,M 31",
    "2026-03-03T01,@,HD 5",
  ],
  [
    "nothing, as Python writes it",
    "name,ra,dec,alias",
    "b'---',@,NGC 12",
    "<NA>,@,M 31",
    ",@,HD 5",
  ],
])("takes names from the column that has them, and not from %s", async (_, header, ...rows) => {
  const placed = rows.map((row, at) => row.replace("@", `${100 + at},5`));
  const { targets } = await read(table(header, ...placed));
  expect(targets).toMatchObject([{ name: "NGC 12" }, { name: "M 31" }, { name: "HD 5" }]);
});

it("reads JSON with the NaN of Python, and a trailing comma", async () => {
  const { targets } = await read('[{"name": "NaN, }", "ra": 150.25, "dec": -0.5, "pmra": NaN,}]');
  expect(targets).toEqual([near("NaN, }", 150.25, -0.5)]);
});
