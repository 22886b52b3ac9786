import { formatDec, formatRa } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { near, read } from "../../../test/lists.ts";

const M77 = near("M77", 40.669583, -0.013333);
const only = (target) => ({ targets: [target], problems: [], warnings: [] });

describe("finds M77", () => {
  it.each([
    "name,RAh,RAm,RAs,DE-,DEd,DEm,DEs\nM77,2,42,40.7,-,0,0,48",
    "name,RAHour,RAMinute,DecSign,DecDeg,DecMinute\nM77,2,42.6783,-,0,0.8",
    "Name,RA,,,Dec,,,V\nM77,2.0,42.0,40.7,0,0,-48,9",
    "Name,RA,,,Dec,,,,V\nM77,2,42,40.7,-,0,0,48,9",
    "Name\tRA\t\t\tDec\t\t\tV\n\th\tm\ts\td\tm\ts\t\nM77\t2\t42\t40.7\t-0\t0\t48\t9",
    "DecMinute,DecDeg,DecSign,RAMinute,RAHour,name\n0.8,0,-,42.6783,2,M77",
    "Name,RA,RA,RA,Dec,Dec,Dec\nM77,2,42,40.7,-0,0,48",
    "name,ra_deg,dec_deg,NS\nM77,40.669583,0.013333,S",
    "name,ra,ra_str,dec\nM77,2.7113056,02:42:40.7,-0.013333",
    "name,ra,ra_unit,dec\nM77,2.7113056,hours,-0.013333",
    "name,RA (hhmmss),Dec (ddmmss)\nM77,024240.7,-000048",
    "name,ra,dec\nM77,02:42:40.7,-00:00:48 ! a remark",
    "name,RA1950,DE1950,RA2000,DE2000\nM77,02 40 07,-00 13 32,02 42 40.7,-00 00 48",
    "name,RA (B1950),Dec (B1950)\nM77,02:40:07.04,-00:13:31.9",
    "Name   RA           Dec\n       (1950)       (1950)\nM77    02 40 07.04  -00 13 31.9",
    "# equinox = 1975.0\nname,ra,dec\nM77,02 41 23.86,-00 07 09.0",
    "name,ra,dec,epoch\nM77,02 41 23.86,-00 07 09.0,1975",
    "name,ra,dec,Period,Epoch\nM77,40.669583,-0.013333,3.2,1975.312",
    "name,ra,dec,ref_epoch,system\nM77,40.669583,-0.013333,2016.0,Vega",
    "name,alpha (deg),delta (deg)\nM77,40.669583,-0.013333",
    "name,ra,dec,alpha,delta\nM77,40.669583,-0.013333,-0.7,1.5",
    "No,Mag,Host,Moon,ra,dec\n1,8.9,,M77,40.669583,-0.013333",
    "name,ra,dec,flux\n,,,(mJy)\nM77,40.669583,-0.013333,5",
    "Burst,Nickname,ra,dec\nM77,squid,40.669583,-0.013333",
    "name,ra,dec,,\nM77,40.669583,-0.013333,,seen twice",
    "[['M77', 'Squid', 40.669583, -0.013333],]",
    "name,GLON,GLAT\nM77,172.10389,-51.93374",
    "#|identifier|coord1 (ICRS,J2000/2000)\n1|M77|02 42 40.7 -00 00 48",
    "id,Galaxy Name,gal_ra,gal_dec,gal_ra_err\n1,M77,40.669583,-0.013333,2",
    "Source,TOI,Planet Name,RA,Dec\nspoc,M77,,40.669583,-0.013333",
    "Messier,name,RA,Dec\nM77,,02 : 42.678,-00 : 00.8",
    "M77 02 42 40.7 -00 00 48 2000.0 rotmode=pa # 1.5W, 7.2N",
    "#name RA Dec\nM77 02 40 07.04 -00 13 31.9 1950.0",
    "001 M77 02:42:40.7 -00:00:48 2000.0 0.0 00:00:00.0 +00:00:00 2000.0",
    "M77 40.669583 -0.013333",
    "M77 024240.7 -000048",
    "Объект;Прямое восхождение;Склонение\nM77;02 42 40,7;-00 00 48",
    "M77,2,42,40.7,-0,0,48,8.9",
    "# Targets\n[{'name': 'M77', 'ra': '02 42 40.7', 'dec': '-00 00 48'},]",
    'Name|RAJ2000|DEJ2000|fl\n |"h:m:s"|"d:m:s"|2.54cm\n--|--|--|--\nM77|02 42 40.7|-00 00.8|168',
    "M77:\n  ra: 02:42:40.7\n  dec: -00:00:48",
    '{"data": {"M77": {"coord": {"ra": {"h": 2, "m": 42, "s": 40.7}, "dec": -0.013333}}}}',
    '{"name": ["M77"], "ra": [40.669583], "dec": [-0.013333]}',
  ])("in %j", async (text) => expect(await read(text)).toEqual(only(M77)));

  it.each([
    ["a,b,c\nM77,40.669583,-0.013333", { columns: { name: "a", ra: "b", dec: "c" } }],
    ["a;b;c\n-0.013333;M77;2.7113056", { columns: { name: "2", ra: "3:hours", dec: "1" } }],
    ["M77 9 2 42.6783 -0 0.8", { columns: { name: "1", ra: "3+4", dec: "5+6" } }],
    ["name,ra,dec\nM77,40:40:10.5,-00:00:48", { columns: { ra: "ra:deg" } }],
    ["name,ra,dec,epoch\nM77,40.669583,-0.013333,2010", { columns: { epoch: "epoch" } }],
    ["name,ra,dec,epoch\nM77,40.669583,-0.013333,1950", { columns: { epoch: "" } }],
    ["name,ra,dec,year\nM77,02 41 23.86,-00 07 09,1975", { columns: { equinox: "year" } }],
    ["# FK4 places\nM77 02:40:07.04 -00:13:31.9", { frame: "B1950" }],
    ['[{"who": "M77", "x": 40.669583, "y": -0.013333}]', { columns: { ra: "x", dec: "y" } }],
  ])("in %j, given %j", async (text, options) => {
    expect(await read(text, options)).toEqual(only(M77));
  });
});

it.each([
  [{ columns: { nmae: "a" } }, /no "nmae". Did you mean "name"/],
  [{ columns: { name: "who" } }, /gives "who" for name, but the columns are "name", "ra", "dec"/],
  [{ columns: { ra: "x", dec: "y" } }, /ra=x,dec=y finds no coordinates among "name"/],
  [{ frame: "ecliptic" }, /"ecliptic" is none of/],
])("refuses %j", async (options, message) => {
  await expect(read("name,ra,dec\nA,150,2", options)).rejects.toThrow(message);
});

it.each([
  ["ra,dec,PM RA (mas/yr),PM Dec (mas/yr),PM RA (mas/yr).1\n150,60,75,-20,0.05"],
  ["ra\tdec\tpmra\tpmdec\ndeg\tdeg\tarcsec/cy\t10mas/yr\n150\t60\t7.5\t-2"],
  ['ra,dec,pmRA (s/yr),pmDec ("/yr)\n150,60,0.01,-0.02'],
  ["ra,dec,pmra,pmdec,Period,Epoch\n150,60,75,-20,1.5,2459000.25"],
  ["coord|pm\n150.0 +60.0|75 -20"],
  [" ra   dec   pmra pmdec\n150    60     75   -20"],
  ["Keck 10 00 00 +60 00 00 2000 pmra=0.01 pmdec=-0.02"],
  ["Lick 10 00 00 +60 00 00 2000 pmra=75 pmdec=-20"],
])("reads the proper motion of %j", async (text) => {
  const [star] = (await read(text)).targets;
  expect(star).toMatchObject({ pmRaMasYr: expect.closeTo(75), pmDecMasYr: expect.closeTo(-20) });
  expect(star).not.toHaveProperty("epochYear");
});

it("keeps a number in a name, and a magnitude, out of a position without seconds", async () => {
  const { targets } = await read("M 1 05 34.5 +22 01 8.4\nM 31 00 42.7 +41 16 10.5");
  expect(targets).toEqual([near("M 1", 83.625, 22.0167), near("M 31", 10.675, 41.2667)]);
});

it("does not take hours and minutes under a header for two decimals", async () => {
  const { targets } = await read("Name Con RA Dec V Notes\nM1 Tau 05 34.5 22 01 9.0 Crab Nebula");
  expect(targets).toEqual([near("M1", 83.625, 22.0167)]);
});

it.each([
  "1,5,34,5,1,22,1,3\n2,21,33,5,0,0,49,2",
  "# z modulus\n0.010 32.954\n0.012 33.879",
  "1 5 34 5 1 22 61\n2 21 33 5 0 0 69",
  "a,1,10,11,-10,58,2\nb,12,21,33,-9,120,10\nc,23,40,63,-12,102,19\nd,50,38,88,20,119,40",
])("does not find positions among the small numbers of %j", async (text) => {
  await expect(read(text)).rejects.toThrow(/No header/);
});

it("does not read a second table under the header of the first", async () => {
  const { targets, problems, warnings } = await read(
    "name;ra;dec\nA;150;2\n#Table\tsizes:\nname;a;b\nA;3;2",
  );
  expect([targets.length, problems, warnings]).toEqual([
    1,
    [],
    [expect.stringMatching(/left out/)],
  ]);
});

it("says how it understood a list", async () => {
  const layouts = [];
  await read("ZTFID,RAh,RAm,Dec,equinox\nA,3,20,-5.5,B1950", {
    onLayout: (one) => layouts.push(one),
  });
  expect(layouts).toEqual([
    {
      format: "CSV",
      frame: "FK4 B1950",
      columns: [
        { role: "name", label: "ZTFID" },
        { role: "ra", label: "RAh + RAm", unit: "sexagesimal" },
        { role: "dec", label: "Dec", unit: "deg" },
        { role: "equinox", label: "equinox" },
      ],
    },
  ]);
});

it("reads back any list without a header, or with its angles in parts", async () => {
  const rows = fc.array(
    fc.tuple(
      fc.stringMatching(/^[A-Z][a-z]{2,6}(?: [1-9]\d{0,3})?$/),
      fc.nat(359_999),
      fc.integer({ min: -89_999, max: 89_999 }),
    ),
    { minLength: 1, maxLength: 8 },
  );
  const forms = fc.constantFrom(
    ["", " ", " "],
    ["", "  ", ":"],
    ["", ",", " "],
    ["", "\t", ":"],
    ["# name ra dec\n", " ", " "],
    ["name,RAh,RAm,RAs,DEd,DEm,DEs\n", ",", ","],
  );
  const property = fc.asyncProperty(rows, forms, async (list, [header, gap, separator]) => {
    const lines = list.map(([name, ra, dec]) =>
      [name, formatRa(ra / 1000, { separator }), formatDec(dec / 1000, { separator })].join(gap),
    );
    const { targets } = await read(header + lines.join("\n"));
    expect(targets).toEqual(list.map(([name, ra, dec]) => near(name, ra / 1000, dec / 1000)));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
