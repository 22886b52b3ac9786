import { describe, expect, it } from "vitest";
import { failedSplices, near, read } from "../../test/lists.ts";

const [a, b] = [near("A", 82.5, -10.5), near("B", 97.5, 20.25)];
const HOURS = "A,5.5,-10.5\nB,6.5,20.25";
const REGIONS = "# Region file format: DS9 version 4.1\n";
const LISTS = [
  ["a broken label below the units", `,hours,deg\n"Target\nname",ra,dec\n${HOURS}`],
  ["units on the second line of a label", `name,"RA\n(hours)","Dec\n(deg)"\n${HOURS}`],
  ["a broken title above the header", `"My\nlist"\nname,ra_hours,dec\n${HOURS}`],
  [
    "a row with as many words as the header by chance",
    "Name RA Dec Type Season Who\nA 05 30.0 -10 30 Gc winter me\nB 06 30.0 +20 15 Oc",
  ],
  [
    "a label of two words that ends in Name",
    "M#\tRA\t\tDec\tCommon Name\nA\t5 30.0\t-10 30\tBig Cloud\nB\t6 30.0\t+20 15",
  ],
  ["seconds of zero behind decimal minutes", "A 05:30.0:0 -10:30:0\nB 06h30.0m0.0s +20:15.0:00"],
  ["a position in one word", "A 053000.0-103000 H\nB 063000.0+201500 L"],
  [
    "such a position under a header",
    "Name RA - DEC (2000)\nA 053000.0-103000 H\nB 063000.0+201500 L",
  ],
  [
    "wrapped regions",
    `${REGIONS}# ${"long/".repeat(15)}\npath\nglobal font="times 10\nbold" edit=1\nmove=1\nfk5\ncircle(82.5,\n-10.5,3") # text={A}\npoint(97.5,20.25) # color=red\ntext={B}`,
  ],
];

describe("lists that are wrapped or ragged", () => {
  it.each(LISTS)("are read with %s", async (_, text) => {
    expect(await read(text)).toMatchObject({ targets: [a, b], problems: [] });
  });

  it("keep the numbers of their lines below a broken label", async () => {
    const { problems } = await read('"Target\nname",ra,dec\nA,82.5,-10.5\nB,tbd,tbd');
    expect(problems).toEqual([expect.stringMatching(/^4: /)]);
  });

  it("take no magnitude for a declination where tabs pad the header", async () => {
    const text =
      "name\t\tra\t\tdec\nA\t\t05:30:00\t-10:30:00\nB\t\t06:30:00\t+20:15:00\t17.1\nA\t05:30:00\t-10:30:00\t9.6\t4%";
    expect(await read(text)).toMatchObject({ targets: [a, b, a], problems: [] });
  });

  it("take no position from a survey's name", async () => {
    await expect(read("SDSS 053000.0-103000\nSDSS 063000.0+201500")).rejects.toThrow(
      /--resolve|--columns/,
    );
  });

  it("give rows or an InputError however they are spliced", async () => {
    expect(await failedSplices(LISTS.map(([, text = ""]) => text))).toBeNull();
  });
});

describe("a column of constellations", () => {
  it.each([
    ["Orion,A1,05:30:00,-10:30:00\nGemini,B2,06:30:00,+20:15:00", ["A1", "B2"]],
    ["1,Draco,05:30:00,-10:30:00\n2,Fornax,06:30:00,+20:15:00", ["Draco", "Fornax"]],
  ])("names the targets only if no other does: %s", async (text, names) => {
    expect((await read(text)).targets).toMatchObject(names.map((name) => ({ name })));
  });
});
