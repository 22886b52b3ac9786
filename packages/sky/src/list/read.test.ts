import { formatDec, formatRa, InputError } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inPieces, near, read } from "../../test/lists.ts";

const clean = { targets: [near("NGC 12", 150.25, -0.5)], problems: [], warnings: [] };

describe("reads the same target from", () => {
  it.each([
    "name,ra,dec\nNGC 12,150.25,-0.5",
    "Object;R.A. (J2000);Decl.\r\nNGC 12;150,25;-0,5\r\n;;\r\n",
    "DEJ2000\tRAJ2000\tTarget\r-00 30 00\t10 01 00\tNGC 12\r",
    "name,ra_hours,dec_deg\nNGC 12,10.016667,-0.5",
    "name,RA [rad],Dec [rad]\nNGC 12,2.622357,-0.008727",
    "name,RA,Dec,Rad,Delta\nNGC 12,10h01m00s,−00°30′00″,3,4",
    'name, ra, dec\n"NGC 12", "10:01:00,0", -00°30\'00"',
    "name,ra,dec\nNGC\u00a012,１５０.25,'-00:30:00",
    "\uFEFFsep=,\nMy RA and Dec list\nsaved today\n\nname,ra,dec,\n\nNGC 12,150.25,-0.5,",
    "name,ra,dec\n# RA, Dec\n# RA and Dec are J2000\nNGC 12,150.25,-0.5",
    "#,id,name,ra,dec\n1,77,NGC 12,150.25,-0.5",
    "name,ra,dec\n,h,deg\nNGC 12,10.016667,-0.5",
    "ra\tdec\tname\nh\tdeg\t\n--\t---\t----\n10.016667\t-0.5\tNGC 12",
    "_RAJ2000|_DEJ2000|Name|RAJ2000|DEJ2000\n150.25|-0.5|NGC 12|10 01 00|-00 30 00",
    "| name | ra | dec |\n|---|---|---|\n| NGC 12 | 150.25 | -0.5 |",
    'name,ra,dec,note\nNGC 12,150.25,-0.5,"two\nlines"',
    "name,ra,dec,epoch,equinox,pmra\nNGC 12,150.25,-0.5,59000.5,J2000,--",
    "# name ra dec\n# a remark\nNGC 12 150.25 -0.5",
    "Target Name RA (J2000) Dec (J2000) V\nNGC 12 10 01 00 -00 30 00 12.5",
    "Name     RA        Dec        V\nNGC 12   10 01 00  -00 30 00  12.5",
    "Name     RA      Dec    V\nNGC 12   150.25  -0.5",
    "Name\t\tRA\tDec\nNGC 12\t150.25\t-0.5",
    " name     ra       dec\n------ -------- ---------\nNGC 12 10 01 00 -00 30 00",
    'name ra dec\n"NGC 12" 10:01:00 -00:30:00',
    '[{"name": "NGC 12", "ra": "10:01:00", "dec": -0.5, "tags": ["}", {"a": "\\""}]},]',
    '```json\n{"targets": [{"Object": "NGC 12", "raDeg": 150.25, "decDeg": -0.5}]}\n```',
    '// alerts\n{"objectId": "NGC 12", "ra": 150.25, "dec": -0.5}\n',
  ])("%j", async (text) => expect(await read(text)).toEqual(clean));
});

describe("encodings", () => {
  const text = "name,ra,dec\r\nBé 1,150.25,-00°30'00\"\r\n";
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  it.each([
    ["UTF-8", Buffer.from(`\uFEFF${text}`), 0],
    ["UTF-16LE", utf16, 0],
    ["UTF-16BE", Buffer.from(utf16).swap16(), 0],
    ["Windows-1252", Buffer.from(text, "latin1"), 1],
  ])("reads %s, whole or byte by byte", async (_, bytes, warningCount) => {
    for (const source of [bytes, inPieces(bytes, 1)]) {
      const { targets, warnings } = await read(source);
      expect([targets, warnings.length]).toEqual([[near("Bé 1", 150.25, -0.5)], warningCount]);
    }
  });

  it("takes a named code page", async () => {
    const bytes = Buffer.from("name,ra,dec\n\xc2\xe5\xe3\xe0,279,38", "latin1");
    expect((await read(bytes, { encoding: "windows-1251" })).targets[0].name).toBe("Вега");
  });
});

it("reads motion, parallax and epoch", async () => {
  const { targets } = await read(
    "ref_epoch,ra,dec,pmRA (arcsec/yr),pm_dec,Plx\n2016.0,269,4,-0.8,10362,547",
  );
  expect(targets).toMatchObject([
    { name: "line 2", pmRaMasYr: -800, pmDecMasYr: 10362, parallaxMas: 547, epochYear: 2016 },
  ]);
});

it("reads an orbit from JSON", async () => {
  const comet = {
    kind: "orbital",
    form: "comet",
    name: "C",
    epochMjdTt: 6e4,
    eccentricity: 1.1,
    perihelionAu: 2,
    perihelionMjdTt: 6e4,
    inclinationDeg: 1,
    ascendingNodeDeg: 2,
    argPerihelionDeg: 3,
  };
  expect((await read(JSON.stringify([comet]))).targets).toEqual([comet]);
});

it("keeps every digit of a long id in JSON", async () => {
  const { targets } = await read(
    '{"source_id": 4472832130942575873, "ra": 269.4485025254383612, "dec": 4}',
  );
  expect(targets).toEqual([near("4472832130942575873", 269.4485, 4)]);
});

it.each([
  "name,ra,dec\nA,45,50\nname,dec,ra\nB,50,45",
  "# name ra dec\nA 45 50\n# name dec ra\nB 50 45",
  "name,ra,dec\n,h,deg\nA,3,50\nname,ra,dec\n,h,deg\nB,3,50",
])("follows the second header of %j", async (text) => {
  expect(await read(text)).toEqual({ ...clean, targets: [near("A", 45, 50), near("B", 45, 50)] });
});

it("does not take a row above the header for a title", async () => {
  const { problems } = await read("A,40,50\nname,ra,dec\nz,50,40");
  expect(problems).toEqual(['1: "A,40,50" stands above the header.']);
});

describe("names a bad row by line and value, and reads on", () => {
  it.each([
    ["name,ra,dec", "X,25:00:00,0", /"25:00:00" is outside/],
    ["name,ra,dec", "X,100,", /no declination in "X 100"/],
    ["name,ra,dec", "X,150,25,-0,5", /has 5 values, but the header has 3/],
    ["name,ra,dec", '"X,100,5', /quotation marks of "\\"X,100,5"/],
    ["name,ra,dec", "X,000130.5,+000030", /"000130.5" may be sexagesimal/],
    ["name,ra,dec", "ra and dec,tbd,tbd", /"tbd" is not a right ascension/],
    ["ra,dec", "#REF!,5", /"#REF!" is not/],
    ["name,ra,dec,mag", "100.5,41.2,3.4", /has 3 values/],
    ["name,ra_deg,dec", "X,10:01:00,0", /looks like hours/],
    ["name,ra,dec,ra_deg", "X,10.5,0,57.5", /ra "10.5" and ra_deg "57.5" disagree/],
    ["name,ra,dec,equinox", "X,100,5,soon", /equinox "soon" is not/],
    ["name,ra,dec,frame", "X,100,5,ecliptic", /"ecliptic" cannot be converted/],
    ["name,ra,dec,epoch", "X,100,5,2024.5", /may be the equinox.*--columns equinox=4/],
    ["name,ra,dec,pmra", 'X,100,5,"1,234"', /decimals or thousands/],
    ["name,ra,dec,pmra,epoch", "X,100,5,1,59000", /"59000" is not a year/],
    ["name ra dec", "X 10.6 41.2 3.4", /does not divide/],
  ])("%s: %s", async (header, row, message) => {
    const good = header
      .replace(/name|dec/g, "5")
      .replace(/\bra(_deg)?\b/g, "100")
      .replace(/[a-z]+/g, "");
    for (const before of ["", good]) {
      const { targets, problems } = await read([header, before, row, good].join("\n"));
      expect(problems).toEqual([expect.stringMatching(/^3: /)]);
      expect(problems[0]).toMatch(message);
      expect(targets).toHaveLength(before ? 2 : 1);
    }
  });

  it.each([
    ['{"ra": "x", "dec": 1}', /"x" is not/],
    ['{"ra": tbd, "dec": 1}', /tbd.*is not valid/],
    ['{"ra": 1, "ra": 2, "dec": 1}', /key twice/],
    ['{"lon": 1}', /"lon" hold neither/],
    ['{"eccentricity": 1}', /needs a number for epochMjdTt/],
  ])("%s", async (item, message) => {
    const { targets, problems } = await read(`[\r\n${item},\r\n{"ra": 100, "dec": 5}]`);
    expect([targets.length, problems]).toEqual([1, [expect.stringMatching(message)]]);
    expect(problems[0]).toMatch(/^2: /);
  });
});

it("warns of degrees that could be hours, and of a target behind a #", async () => {
  const text = "name,ra,dec\nA,10.5,4\n#B,11,5";
  expect((await read(text)).warnings).toEqual([
    expect.stringMatching(/Line 3 begins with #/),
    expect.stringMatching(/read as degrees/),
  ]);
  expect(await read("name,ra,dec\nNGC 12,10.016667,-0.5", { raUnit: "hours" })).toEqual(clean);
});

it.each([
  ["", /empty/],
  ["M31,3.4,10.68,41.27", /No header.*"M31", "3.4".*--columns/],
  ["city,lat,lon\nParis,48.8566,2.3522", /No header.*"city", "lat", "lon".*--columns/],
  ["sn,host_ra,host_dec,sn_ra,sn_dec\na,150.2,1,150.3,1", /may each hold.*--columns/],
  ["# B1950 places\nname,ra,dec\nX,100,5", /says "# B1950 places".*--frame B1950/],
  ["name,ra,dec,pmra\n,deg,deg,km/s\nX,100,5,1", /"km\/s", is not known.*--columns pmra=4/],
  ["PK\u0003\u0004\u0014\u0000", /not text/],
  ["<!DOCTYPE html><title>404</title>", /web page/],
  ['[{"ra": 1, "dec": 2}', /cut short/],
  ["[[1, 2]]", /No header names/],
  [`{"a":${"[".repeat(64)}`, /more than 64 levels/],
  [`{"targets": [${"1,".repeat(2 ** 21)}`, /over 4 MiB/],
  [`ra,dec\n${"9".repeat(65_537)}`, /Line 2 is longer/],
  [`${"title\n".repeat(1001)}ra,dec\n1,2`, /No coordinates/],
])("refuses list %#", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

describe("for any list", () => {
  it("reads back what was written, however the bytes arrive", async () => {
    const rows = fc.array(
      fc.tuple(
        fc.stringMatching(/^[A-Zé][\w,;"]{0,9}$/),
        fc.nat(359_999),
        fc.integer({ min: -90_000, max: 90_000 }),
      ),
      { minLength: 1, maxLength: 40, size: "max" },
    );
    const forms = fc.tuple(
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("utf8", "utf16le", "latin1"),
      fc.integer({ min: 1, max: 99 }),
    );
    const property = fc.asyncProperty(
      rows,
      forms,
      async (list, [delimiter, newline, encoding, size]) => {
        const cells = list.map(([name, ra, dec]) => [
          `"${name.replaceAll('"', '""')}"`,
          formatRa(ra / 1000),
          formatDec(dec / 1000),
        ]);
        const text = [["name", "ra", "dec"], ...cells]
          .map((row) => row.join(delimiter))
          .join(newline);
        const { targets } = await read(inPieces(Buffer.from(text, encoding), size));
        expect(targets).toEqual(list.map(([name, ra, dec]) => near(name, ra / 1000, dec / 1000)));
      },
    );
    await fc.assert(property, { seed: 1 });
  });

  it("gives sound targets, problems or an InputError", async () => {
    const heads = fc.constantFrom("name,ra,dec\n", "name ra dec\n", "ra  dec  v\n", '[{"ra":', "");
    const parts = fc.constantFrom(
      ...'1 12.5 -3 : , ; " # \n { } [ ] h ra "dec": é 1e999'.split(" "),
      " ",
      "  ",
    );
    const property = fc.asyncProperty(
      heads,
      fc.array(parts, { maxLength: 30, size: "max" }),
      async (head, rest) => {
        const result = await read(head + rest.join("")).catch(
          (error) => expect(error).toBeInstanceOf(InputError) && undefined,
        );
        for (const { raDeg, decDeg } of result?.targets ?? []) {
          expect(raDeg >= 0 && raDeg <= 360 && Math.abs(decDeg) <= 90).toBe(true);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
