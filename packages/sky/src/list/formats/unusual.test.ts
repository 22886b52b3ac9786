import { InputError } from "@aeon/core";
import { describe, expect, it } from "vitest";
import { failedSplices, near, read } from "../../../test/lists.ts";

const both = [near("NGC 12", 150.25, -0.5), near("M 3", 205.5, 28.25)];
const [A, B] = ["10:01:00.0 -00:30:00", "13:42:00.0 +28:15:00"];

const LISTS = {
  "a negative zero in JSON":
    '[{"name":"NGC 12","ra":[10,1],"dec":[-0,30]},{"name":"M 3","ra":[13,42],"dec":[28,15]}]',
  "a negative zero in YAML":
    "- name: NGC 12\n  ra: [10, 1, 0]\n  dec: [-00, 30, 0]\n- name: M 3\n  ra: [13, 42, 0]\n  dec: [28, 15, 0]",
  "a sign apart, and no leading zeros": "NGC 12,10,1,0,-,0,30,0\nM 3,13,42,0,+,28,15,0",
  "an empty column after the name": `ID      Name     RA   (2000)  DEC\nNGC 12           10 01 00.0  -00 30 00\nM 3              13 42 00.0  +28 15 00`,
  "commas in the header alone": '# name, ra, dec\n"NGC 12" 150.25 -0.5\n"M 3" 205.5 28.25',
  "commas in the rows alone": "# name ra dec\nNGC 12,150.25,-0.5\nM 3,205.5,28.25",
  "too few labels": "name,ra,dec\nNGC 12,150.25,-0.5,13,a\nM 3,205.5,28.25,6,b",
  "a note under no label": "name,ra,dec,z,\nNGC 12,150.25,-0.5,0,\nM 3,205.5,28.25,0,Ask first",
  "a legend":
    "# Column 1: name\n# Column 2: z\n# Column 3: RA (deg)\n# Column 4: Dec (deg)\nNGC 12,0.1,150.25,-0.5\nM 3,0.2,205.5,28.25",
  "the numbers of pandas":
    "     name      ra    dec\n0  NGC 12  150.25  -0.50\n1     M 3  205.50  28.25",
  "words on both sides":
    "name ra dec type\nNGC 12 150.250 -0.500 open spiral\nM 3 205.500 28.250 x",
  "labels of 2000": "name;RA2K;DEC2K\nNGC 12;150,25;-0,5\nM 3;205,5;28,25",
  "catalogues apart": "cat,no,ra,dec\nNGC,12,150.25,-0.5\nM,3,205.5,28.25",
  "a row of parts": `name    ra          dec\n        h  m  s   d  m  s\nNGC 12  ${A}\nM 3     ${B}`,
  "counts and magnitudes": `1 NGC 12 13.1 Sc ${A}\n2 M 3 6.2 GCl ${B}`,
  "labelled angles": "NGC 12 RA=10:01:00 Dec=-00:30:00\nM 3 RA=13:42:00 Dec=+28:15:00",
  "names before colons": `NGC 12: ${A}\nM 3: ${B}\n`,
  sentences:
    "Target NGC 12 is at ('10 01 00', '-00 30 00').\nTarget M 3 is at ('13 42 00', '+28 15 00').",
  INI: "[NGC 12]\nra = 150.25\ndec = -0.5\n[M 3]\nra = 205.5\ndec = 28.25",
  TOML: '[[t]]\nname = "NGC 12"\nra = 150.25\ndec = -0.5\n[[t]]\nra = 205.5\ndec = 28.25\nname = "M 3"',
  "Subaru's variables":
    '<Parameter_List>\nT1=OBJECT="NGC 12" RA=100100.0 DEC=-003000.0\nT2=OBJECT="M 3" RA=134200.0 DEC=+281500.0\n</Parameter_List>',
  XEphem: "NGC 12|UGC 74,f|G,10:01:00,-0:30:00,13,2000\nM 3,f|C,13.7,28:15,6.2",
  "XML with attributes":
    '<list><t name="NGC 12" ra="150.25" dec="-0.5"/><t name="M 3" ra="205.5" dec="28.25"/></list>',
  "XML with children":
    '<?xml version="1.0"?><all><t><at><ra unit="rad">2.622357</ra><dec>-0.5</dec></at><name>NGC 12</name></t><t name="M 3"><at><p name="RA" value="205.5"/><p name="DEC" value="28.25"/></at></t></all>',
  "XML with the parts of angles":
    '<RTML><Target name="NGC 12"><Coordinates><RightAscension><Hours>10</Hours><Minutes>1</Minutes><Seconds>0</Seconds></RightAscension><Declination><Degrees>-0</Degrees><Arcminutes>30</Arcminutes><Arcseconds>0</Arcseconds></Declination></Coordinates></Target><Target name="M 3" ra="205.5" dec="28.25"/></RTML>',
  Astrores:
    "<ASTRO><CSV><![CDATA[\nNAME  |RA_J2000|DEC_J2000|\n1234567|12345678|123456789|\nNGC 12|10:01:00|-00:30:00|\nM 3|13:42:00|+28:15:00|\n]]></CSV></ASTRO>",
};

it.each(Object.entries(LISTS))("reads a list with %s", async (_, text) =>
  expect(await read(text)).toEqual({ targets: both, problems: [], warnings: [] }),
);

it("gives rows or an InputError for any splice of those lists", () =>
  expect(failedSplices(Object.values(LISTS))).resolves.toBeNull());

describe("prose", () => {
  it("is a title above a table, and a remark within or below it", async () => {
    const { targets, problems, warnings } = await read(
      `These were seen between 03:15 and 09:45, in 1.25 arcsec.\nNGC 12 ${A}\n\t\tUGC_74 PGC_645\nM 3 ${B}\nBoth are to be observed twice.\n(2 rows)`,
    );
    expect([targets, problems]).toEqual([both, []]);
    expect(warnings.map((warning) => warning.slice(0, 6))).toEqual(["Line 3", "Line 5", "Line 6"]);
  });

  it.each(["The rest are given for B1950", "M 4 16:23:35 +99:00:00 a fine old cluster"])(
    "is not %j",
    async (line) => expect((await read(`NGC 12 ${A}\nM 3 ${B}\n${line}`)).problems).toHaveLength(1),
  );

  it.each([
    "Dear all,\nthe dome is closed for the night.\nWe will try again on Monday.",
    "a = 1;\nb = f(a);",
  ])("is no list of names: %j", (text) =>
    expect(read(text, { takesNames: true })).rejects.toThrow(InputError),
  );
});

it("takes no remark among the rows for their header", async () => {
  const rows = `NGC 12 ${A}\nM 3 ${B}\n`.repeat(2);
  const { targets, problems } = await read(`${rows}# name ra dec\n${rows}`);
  expect([targets.length, problems]).toEqual([8, []]);
});

it("finds decimals without a header by the ranges of their columns", async () => {
  const rows =
    "NGC 12,0.013,150.25,-0.50,13.12\nM 3,0.001,205.50,28.25,6.25\nM 4,0.002,245.90,-26.53,5.63";
  for (const text of [rows, rows.replace(/([A-Z]+ \d+)/g, '"$1"').replaceAll(",", " ")]) {
    const { targets, warnings } = await read(text);
    expect(targets.slice(0, 2)).toEqual(both);
    expect(warnings).toEqual([expect.stringContaining("--columns")]);
  }
});

it("keeps the other labels of a header whose coordinates it does not know", async () => {
  const { targets } = await read("Nr;Stern;Rekt;Dekl;pmRA\n1;NGC 12;10:01:00;-00:30:00;20");
  expect(targets).toEqual([{ ...both[0], pmRaMasYr: 20 }]);
});

it("keeps a starlist's motions beside numbered columns", async () => {
  const text = "Star 10 01 00 -00 30 00 2000.0 vmag=5 pmra=0.01 pmdec=-0.2";
  const numbered = await read(text, { columns: { name: "1", ra: "2+3+4", dec: "5+6+7" } });
  expect(numbered).toEqual(await read(text));
  expect(numbered.targets).toMatchObject([{ pmDecMasYr: -200 }]);
});

it("gives an element of XML the equinox of those around it", async () => {
  const xml = '<list equinox="B1950"><t name="3C 273" ra="12:26:33.25" dec="+02:19:43.3"/></list>';
  expect((await read(xml)).targets).toEqual([near("3C 273", 187.2779, 2.0524)]);
});

it("refuses hours whose fractions may be minutes", () =>
  expect(
    read(
      "name,ra,dec\nM1,5.34,22.01\nM2,21.33,-0.49\nM3,13.42,28.23\nM4,16.23,-26.32\nM5,15.18,2.05",
    ),
  ).rejects.toThrow("hours and minutes"));

it("tells which columns it takes for magnitudes", async () => {
  const columns: object[] = [];
  await read("name,ra,dec,Vmag\nA,150,2,9", {
    takesMagnitudes: true,
    onLayout: (layout) => columns.push(...layout.columns),
  });
  expect(columns.at(-1)).toEqual({ role: "magnitude", label: "Vmag", unit: "V mag" });
});
