import { describe, expect, it } from "vitest";
import { near, read } from "../../test/lists.ts";

const clean = { targets: [near("NGC 12", 150.25, -0.5)], problems: [], warnings: [] };

describe("an archive's export", () => {
  const votable = (fields: string, cells: string) =>
    `<VOTABLE><RESOURCE><TABLE><FIELD name="ra"/><FIELD name="dec"/>${fields}<DATA><TABLEDATA>
    <TR><TD>150.25</TD><TD>-0.5</TD>${cells.replace(/[^,]+,?/g, (cell) => `<TD>${cell.replace(",", "")}</TD>`)}</TR>
    </TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>`;

  it.each([
    ["a star's radius", "pl_name,ra,dec,st_rad\nNGC 12,150.25,-0.5,0.9"],
    ["a radius before the position", "name,star_rad,ra,dec\nNGC 12,0.9,150.25,-0.5"],
    ["a file's name", "name,object,ra,dec\nn0001.fits.gz,NGC 12,150.25,-0.5"],
    ["the facility's name", "target_name,obs_id,ra,dec,facility_name\n,NGC 12,150.25,-0.5,VLT"],
    [
      "a count marked as the identifier",
      votable('<FIELD name="designation"/><FIELD name="id" ucd="ID_MAIN"/>', "NGC 12,0"),
    ],
    ["a wrapper called coordinates", '{"coordinates":[{"name":"NGC 12","ra":150.25,"dec":-0.5}]}'],
    [
      "IPAC rows at the margin",
      "|name |ra    |dec   |\n|char |double|double|\n|     |deg   |deg   |\nNGC_12 150.25 -0.5",
    ],
    [
      "ECSV remarks that are not YAML",
      "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: name}\n# - {name: ra}\n# - {name: dec}\n# meta:\n#   QUERY:\n#   |\n#     SELECT *\n#   ROWS: 1\n# delimiter: ','\nname,ra,dec\nNGC 12,150.25,-0.5",
    ],
  ])("is read despite %s", async (_, text) =>
    expect(await read(text)).toEqual({
      ...clean,
      targets: [near(text.includes("NGC_12") ? "NGC_12" : "NGC 12", 150.25, -0.5)],
    }),
  );

  it.each([
    ["ra,dec,2MASS\n150.25,-0.5,10010000-0030000", "10010000-0030000"],
    ["name,ra,dec\nn0001.fits,150.25,-0.5", "n0001.fits"],
  ])("takes the only name that %j has", async (text, name) =>
    expect((await read(text)).targets).toEqual([near(name, 150.25, -0.5)]),
  );

  it("never loses the frame in an ECSV's meta", async () => {
    const ecsv = (more: string) =>
      `# %ECSV 1.0\n# ---\n# datatype: [{name: name}, {name: ra}, {name: dec}]\n# meta:\n#   EQUINOX: B1950\n${more}name ra dec\n3C273 186.63854 2.32869`;
    expect((await read(ecsv(""))).targets).toEqual([near("3C273", 187.2779, 2.0524)]);
    await expect(read(ecsv("#   QUERY:\n#   |\n#     SELECT *\n#   ROWS: 1\n"))).rejects.toThrow(
      /YAML/,
    );
  });

  it("says that bodies with hourly rates do not stay put", async () => {
    const rate = '<FIELD name="name"/><FIELD name="rate" ucd="pos.pm;pos.eq.ra" unit="arcsec/h"/>';
    expect(await read(votable(rate, "NGC 12,31.5"))).toEqual({
      ...clean,
      warnings: [expect.stringMatching(/arcsec\/h.*date/)],
    });
  });

  it("is refused where a spreadsheet has cut off the hours", async () => {
    const text = "name,ra,dec\nNGC 12,10:01.0,-00:30:00.25";
    expect((await read(text)).problems).toEqual([expect.stringMatching(/spreadsheet.*--ra-unit/)]);
    expect(await read(text, { raUnit: "hours" })).toEqual(clean);
    expect(await read(text.replace(":00.25", ""))).toEqual(clean);
  });
});

describe("numbered columns", () => {
  const columns = { name: "1", ra: "2", dec: "3" };

  it.each(["M 3 13:42:00\t+28:15:00\t4", "M 3  205.5\t28.25\t4", "M 3   205.5   28.25   4"])(
    "keep their places in the row %j among tabs",
    async (row) =>
      expect(await read(`NGC 12\t10:01:00\t-00:30:00\t3\n${row}`, { columns })).toEqual({
        ...clean,
        targets: [...clean.targets, near("M 3", 205.5, 28.25)],
      }),
  );

  it("never take the number of a name for a right ascension", async () => {
    const { targets, problems } = await read("A 150.25 -0.5\nM 31 10.68 41.27", { columns });
    expect(targets).toEqual([near("A", 150.25, -0.5)]);
    expect(problems).toEqual([expect.stringMatching(/^2: .*quote a name/)]);
  });

  it.each([" ", ","])("keep the equinox after the position, divided by %j", async (mark) => {
    const text = "3C273 12:26:33.25 +02:19:43.3 1950.0".replaceAll(" ", mark);
    expect((await read(text, { columns })).targets).toEqual([near("3C273", 187.2779, 2.0524)]);
  });

  it("name a first row that has no position", async () =>
    expect(await read("M 3,,\nNGC 12,150.25,-0.5", { columns })).toEqual({
      ...clean,
      problems: [expect.stringMatching(/^1: /)],
    }));

  it("pass over a title with as many words as the header", async () => {
    const { targets } = await read("#Our three stars\n#Id RA_h Dec\nA 10.5 -0.5", { columns });
    expect(targets).toEqual([near("A", 157.5, -0.5)]);
  });
});

describe("a list of names", () => {
  it.each(["M31\nNGC 869", "target,fov\nM 57,10\nSS Cyg,20"])(
    "is refused with --resolve first: %j",
    (text) => expect(read(text)).rejects.toThrow(/^[^-]*--resolve.*--columns/),
  );

  it("has that advice for each object of JSON", async () =>
    expect((await read('[{"name":"M31"}]')).problems).toEqual([
      expect.stringMatching(/^[^-]*--resolve/),
    ]));
});
