import { describe, expect, it } from "vitest";
import { failedSplices, near, read } from "../../../test/lists.ts";

const both = [near("NGC 12", 150.25, -0.5), near("M 3", 205.5, 28.25)];
const [A, B] = ["10:01:00.0 -00:30:00", "13:42:00.0 +28:15:00"];
const places = { a: { ra: 150.25, dec: -0.5 }, b: { ra: 205.5, dec: 28.25 } };

const LISTS = {
  "hemispheres behind the angles": "NGC 12  10 01 00.0 00 30 00 S\nM 3  13 42 00.0 28 15 00 N",
  "hemispheres in a column": "NGC 12,10:01:00,00:30:00,S\nM 3,13:42:00,28:15:00,N",
  "hemispheres in front": "NGC 12,10:01:00,S00:30:00\nM 3,13:42:00,N28:15:00",
  "a spiral's type": "NGC 12 10:01:00 -00:30:00 S\nM 3 13:42:00 28:15:00 S",
  "signs between tabs": "NGC 12\t10:01:00\t-\t00:30:00\nM 3\t13:42:00\t+\t28:15:00",
  "a flag for the sign":
    "name,RAHours,RAMinutes,NegativeDec,DecDegrees,DecMinutes\nNGC 12,10,1,true,0,30\nM 3,13,42,false,28,15",
  "signs under an odd label": "name,ra,v,dec\nNGC 12,150.25,-,0.5\nM 3,205.5,+,28.25",
  "hemispheres under an odd label": "name,ra,dec,side\nNGC 12,150.25,0.5,S\nM 3,205.5,28.25,N",
  "a flag among the parts": JSON.stringify([
    { name: "NGC 12", ra: 150.25, dec: { d: 0, m: 30, isNegative: true } },
    { name: "M 3", ra: 205.5, dec: { d: 28, m: 15, isNegative: false } },
  ]),
  "hours beside decimals": "NGC 12 10:01:00.0 -0.500\nM 3 13 42 00.0 28.250",
  "a year that is no equinox": "name,ra,dec,year\nNGC 12,150.25,-0.5,1950\nM 3,205.5,28.25,2000",
  "a class called galactic": "NGC 12,Galactic,10:01:00,-00:30:00\nM 3,Galactic,13:42:00,+28:15:00",
  "dotted declinations": "NGC 12 10:01:00 -00.30.00.0\nM 3 13:42:00 +28.15.00",
  "lists in cells":
    "name,ra,dec,index\nNGC 12,10:01:00,-00.30.00.0,[1,2]\nM 3,13:42:00,28.15.00.0,[]",
  "errors and footnotes": "name,ra,dec\nNGC 12,150.25 ± 0.1,-00°30′00″.0\nM 3,13h 42m[2],28.25+/-1",
  "marks of degrees": "NGC 12 150.25° -0.5°\nM 3 205.5d 28.25d",
  "a padded title": "For Monday night,,,\nNGC 12,,150.25,-0.5\nM 3,,205.5,28.25",
  "HyperLeda's hours": "objname,al2000,de2000\nNGC 12,10.016667,-0.5\nM 3,13.7,28.25",
  "an equinox between the labels":
    "ID         RA   (2000)   DEC\nNGC 12  10 01 00.0  -00 30 00\nM 3     13 42 00.0  +28 15 00",
  "two labels of names": `Old name New name  RA          Dec\nNGC 12   U74       ${A}\nM 3      N5272     ${B}`,
  "names above": `NGC 12\n${A}\n\nM 3:\n${B}`,
  "names above labelled angles":
    "NGC 12\nRA 10h 01m 00s, Dec -00° 30'\nM 3\nRA 13h 42m 00s, Dec 28° 15'",
  "names above keywords": "NGC 12\nRA: 150.25\nDec: -0.5\n\nM 3\nRA: 205.5\nDec: 28.25",
  "bullets and dates": `- NGC 12 2026-01-05 ${A}\n2. M 3 - ${B}`,
  "a sky model":
    'skymodel fileformat 1.1\nsource {\n name "NGC 12"\n component {\n  position 10h01m00s -0d30m00s\n }\n}\nsource {\n name "M 3"\n component {\n  position 13h42m00s 28d15m00s\n }\n}',
  "SCHED's keywords":
    "SOURCE='NGC 12','U74'\n RA= 10:01:00 DEC= -00:30:00 /\nSOURCE='M 3'\n RA= 13:42:00 DEC= 28:15:00 /",
  "a map of positions": JSON.stringify({ "NGC 12": [150.25, -0.5], "M 3": B }),
  "a map of wrappers": JSON.stringify({ "NGC 12": { best: places.a }, "M 3": { best: places.b } }),
};

it.each(Object.entries(LISTS))("reads a list with %s", async (_, text) =>
  expect(await read(text)).toEqual({ targets: both, problems: [], warnings: [] }),
);

it("gives rows or an InputError for any splice of those lists", () =>
  expect(failedSplices(Object.values(LISTS))).resolves.toBeNull());

it("takes two decimals behind a time of day for the position", async () =>
  expect((await read("A 09:30:00 83.822 -5.391\nB 10:30:00 56.750 24.117")).targets).toMatchObject([
    { raDeg: 83.822 },
    { raDeg: 56.75 },
  ]));

describe("names", () => {
  it.each([
    [`1 Vega ${A}\n2 Qatar-1 ${B}`, ["Vega", "Qatar-1"]],
    [`1 Cas ${A}\n2 Cas ${B}`, ["1 Cas", "2 Cas"]],
    [`ZTF19aaaaaaa AT2019abc ${A}\n[AB2015] J134200 ${B}`, ["ZTF19aaaaaaa", "[AB2015] J134200"]],
    ["Event,Field,ra,dec\nB-1,F500,150,1\nB-2,F501,151,1", ["B-1", "B-2"]],
    [JSON.stringify({ Rastaban: places.a, "J1342+28": places.b }), ["Rastaban", "J1342+28"]],
  ])("of %j", async (text, names) =>
    expect((await read(text)).targets).toMatchObject(names.map((name) => ({ name }))),
  );

  it("are not taken from above a position that is missing", async () => {
    const rows = `NGC 12\n${A}\n`.repeat(110);
    const { targets, problems } = await read(`${rows}M 2\nM 3\n${B}`);
    expect([targets.at(-1), problems]).toEqual([both[1], ['221: "M 2" has no position.']]);
  });
});

describe("a frame", () => {
  // 3C 286 in the VLA's calibrator manual, for both equinoxes.
  const [old, known] = ["3C286 13:28:49.657 +30:45:58.64", near("3C286", 202.78453, 30.50916)];

  it.each(["", "name ra dec\n"])("holds for the rows below it, under %j", async (header) => {
    const text = `${header}NGC 12 ${A}\n# equinox = B1950\n${old}\ncoordmode=J2000\nM 3 ${B}`;
    expect(await read(text)).toMatchObject({ targets: [both[0], known, both[1]], problems: [] });
  });

  it("is in doubt where a comment only mentions it", async () => {
    const { targets, problems } = await read(`# J2000\nNGC 12 ${A}\n# Old B1950 ones\n${old}`);
    expect([targets, problems]).toEqual([[both[0]], [expect.stringContaining("Old B1950")]]);
  });

  it.each([
    `name,ra,dec,coordinate_type\n${old.replaceAll(" ", ",")},B1950`,
    `# name ra dec\n${old} 1950.0\nM3 ${B} 2000.0`,
    'frame: fk4\nsources:\n  - {name: 3C286, ra: "13:28:49.657", dec: "+30:45:58.64"}\n',
  ])("is found in %j", async (text) => expect((await read(text)).targets[0]).toEqual(known));

  it("is questioned where the names spell out the coordinates", async () => {
    const galactic = "name ra dec\nG034.26+00.15 34.257 0.153";
    await expect(read(galactic)).rejects.toThrow("--frame galactic");
    expect((await read(galactic, { frame: "ICRS" })).targets).toHaveLength(1);
    const names =
      "1328+307 13:28:49 +30:45:58\nB0531+21 05:31:31 +21:58:54\n0538+498 05:38:43 +49:49:42";
    expect((await read(names)).warnings).toEqual([expect.stringContaining("names of 1950")]);
    expect((await read(names.replace("13:28", "13:31"))).warnings).toEqual([]);
  });

  it("may stand before the position, beside an equinox", async () =>
    expect((await read("Centre; Galactic; J2000; 0.000; 0.000;")).targets).toEqual([
      near("Centre", 266.405, -28.9362),
    ]));
});
