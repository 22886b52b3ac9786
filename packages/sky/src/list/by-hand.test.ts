import { describe, expect, it } from "vitest";
import { near, read } from "../../test/lists.ts";

const first = near("NGC 12", 150.25, -0.5);
const both = [first, near("M 3", 205.5, 28.25)];

describe("a row typed into a table with tabs", () => {
  const table = "name\tra\tdec\tmag\nNGC 12\t150.25\t-0.5\t13\n";

  it.each([
    "M 3   205.5   28.25  6",
    "M 3 205.5 28.25 6",
    "M 3\t\t205.5\t28.25\t6",
    "M 3\t205.5 28.25\t6",
    "M 3  205.5\t28.25\t6",
    "M 3 13:42:00\t+28:15:00\t6",
    "M 3\t13 42 00  +28 15 00\t6",
    "M 3\t205.5\t28.25",
  ])("is read from %j", async (row) =>
    expect(await read(table + row)).toEqual({ targets: both, problems: [], warnings: [] }),
  );

  it.each(["M 3\t\t28.25\t6", "M 3\t28.25", "M 3 28.25 6", "TOI 101.01\t45.5\t28.25"])(
    "is refused where a value may be missing: %j",
    async (row) =>
      expect(await read(table + row)).toMatchObject({
        targets: [first],
        problems: [expect.stringMatching(/^3: /)],
      }),
  );
});

describe("the heading of a section", () => {
  it.each([
    "name,ra,dec\nNGC 12,150.25,-0.5\nGlobular clusters,,\nM 3,205.5,28.25",
    "name,ra,dec\nNGC 12,150.25,-0.5\n--- Night 2 ---\nM 3,205.5,28.25",
    "name  ra  dec\nNGC 12  150.25  -0.5\n[Backup]\nM 3  205.5  28.25",
    "NGC 12 10:01:00 -00:30:00\n\nAfter midnight:\nM 3 13:42:00 +28:15:00",
    "|name|ra|dec|\n|NGC 12|150.25|-0.5|\n|**Band 6**| | |\n|M 3|205.5|28.25|",
  ])("is left out of %j", async (text) =>
    expect(await read(text)).toEqual({
      targets: both,
      problems: [],
      warnings: ["Line 3 looks like the heading of a section, so it was left out."],
    }),
  );

  it.each(["Vega,,", "B1950 sources:"])("is not %j", async (row) => {
    const { problems } = await read(`name,ra,dec\nNGC 12,150.25,-0.5\n${row}`);
    expect(problems).toHaveLength(1);
  });
});

it("reads quoted labels, and takes no time of day for a right ascension", async () => {
  const row = "Deep 02:10 5 53 -28";
  const { targets } = await read(`target "start (UTC)" "time on sky" ra dec\n${row}`);
  expect(targets).toEqual([near("Deep", 53, -28)]);
  await expect(read(row)).rejects.toThrow("--columns");
});

it("takes single quotation marks off a name", async () =>
  expect((await read("name,ra,dec\n'NGC 12',150.25,-0.5")).targets).toEqual([first]));

it("names the flag where the twin of a coordinate is out of range", async () => {
  const { problems } = await read("name,ra,dec,dec_deg\nM 3,13:42:00,+28:15:00,423.75");
  expect(problems).toEqual([expect.stringContaining("disagree. Choose one with --columns.")]);
});

it("warns of angles that could all be radians", async () => {
  const { warnings } = await read("name,ra,dec\na,2.62,-0.01\nb,3.59,0.49\nc,6.1,-1.2");
  expect(warnings.at(-1)).toContain("ra=LABEL:rad");
});

it("takes each row's frame from a catalogue of the JCMT", async () => {
  const { targets, problems } = await read(
    "NGC 12  10 01 00.0  - 00 30 00  RJ  n/a\n3C 273  12 26 33.25 + 02 19 43.3 RB  n/a\nPark  10 00 00  + 45 00 00  AZ  n/a",
  );
  expect(targets).toEqual([first, near("3C 273", 187.2779, 2.0524)]);
  expect(problems).toEqual([expect.stringContaining("cannot be converted")]);
});

it("takes no equinox from a suffix that a join has put on every label", async () => {
  const { targets } = await read("name,ra_1900,dec_1900,mag_1900\nNGC 12,150.25,-0.5,13");
  expect(targets).toEqual([first]);
  const old = await read("name,ra_1900,dec_1900,mag\nNGC 12,150.25,-0.5,13");
  expect(old.targets).not.toEqual([first]);
});

it("says so when it takes a name for the title of a list without a header", async () => {
  const rows = "NGC 12 10:01:00 -00:30:00";
  expect(await read(`HD 1234\n${rows}`)).toEqual({
    targets: [first],
    problems: [],
    warnings: ["Line 1 has no position, so it was taken for a title."],
  });
  expect((await read(`Our list for the spring run\n${rows}`)).warnings).toEqual([]);
});

describe("what programs and people leave in a list", () => {
  it.each([
    "name,ra,dec\nb'NGC 12',150.25,-0.5",
    'name,ra,dec\nNGC 12,"10:01:00.0,10:01:01","-00:30:00,-00:30:02.5,-00:30:01"',
    "# Columns: mag,ID,ra,dec\n# One row\n13.5,NGC 12,150.25,-0.5",
    ";name, ra, dec\nNGC 12, 150.25, -0.5",
  ])("is no part of a value in %j", async (text) =>
    expect(await read(text)).toEqual({ targets: [first], problems: [], warnings: [] }),
  );

  it.each(["aka UGC 1", "From: https://example.org/list?v=1.25"])(
    "may be the remark %j",
    async (row) =>
      expect(await read(`name,ra,dec\nNGC 12,150.25,-0.5\n${row}`)).toEqual({
        targets: [first],
        problems: [],
        warnings: [expect.stringContaining("Line 3")],
      }),
  );

  it("never costs a declination its seconds", async () => {
    const { targets, problems } = await read(
      "NGC 12  10 01 00 -00 30 00\nM 3  13 42 00 +28 15 40.5C",
    );
    expect(targets).toEqual([first]);
    expect(problems).toHaveLength(1);
  });

  it("may be a second pair of columns, which a row's refusal names", async () => {
    const { problems } = await read(
      "name,ra_800,dec_800,ra_1900,dec_1900,mag_1900\nA,150.25,-0.5,,,",
    );
    expect(problems).toEqual([expect.stringMatching(/ra_800.*--columns/)]);
  });
});

it("takes each of the VLA's calibrators once, without its fluxes", async () => {
  const bands = "-----\nBAND   A B C D   FLUX(Jy)\n=====\n 20cm  L  P P S X   1.25\n\n";
  const source = `1001-005  J2000  A 10h01m00.0s  -00d30'00.0"  Aug01\n0958-002  B1950  A 09h58m26.6s  -00d15'33.0"\n`;
  const target = near("1001-005", 150.25, -0.5);
  expect(await read((source + bands).repeat(2))).toEqual({
    targets: [target, target],
    problems: [],
    warnings: [],
  });
});

it.each([",", ";", "\t", "|"])(
  "keeps the first row of numbered columns divided by %j",
  async (mark) => {
    const rows = "NGC 12,150.25,-0.5\nM 3,205.5,28.25".replaceAll(",", mark);
    for (const header of ["", `what${mark}x${mark}y\n`]) {
      const found = await read(header + rows, { columns: { name: "1", ra: "2", dec: "3" } });
      expect(found).toEqual({ targets: both, problems: [], warnings: [] });
    }
  },
);
