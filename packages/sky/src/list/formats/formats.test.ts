import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { InputError } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inPieces, near, read } from "../../../test/lists.ts";

// astropy and openpyxl wrote these files from stars.json. The conformance suite `lists` renews them.
const folder = new URL("../../../test/lists/", import.meta.url);
const fixture = (name) => readFileSync(new URL(name, folder));
const stars = JSON.parse(fixture("stars.json"));
const files = readdirSync(folder).filter((name) => name !== "stars.json");

const ORBITS = `00433   10.4   0.15 K2555 310.55432  178.92978  304.27008   10.82847  0.2228360  0.55977529   1.4581210  0
0002P         2027 02 10.2270  0.338613  0.847313  187.2800  334.0190   11.3470  20261220  11.5  6.0  2P/Encke
`;
const TEXTS = {
  "MPC orbits": ORBITS,
  YAML: "targets:\n  - &a {name: A, ra: 150.25, dec: -0.5}\n  - name: B\n    ra: 10:01:00\n    dec: -00 30\n",
  "TAP's JSON":
    '{"metadata": [{"name": "ra", "unit": "rad"}, {"name": "dec"}], "data": [[1, 2], [2, 3]], "n": [2]}',
  starlist:
    "HD  12   05 35 17.3 -05 23 28 2000.0 pmra=0.01 # a\nB 02 42 40.7 - 0 00 48 1950 vmag=3\n",
  "split columns": "Name,RA,,,Dec,,,V\n,h,m,s,d,m,s,\nM42,05,35,17.3,-05,23,28,8\n",
};
const samples = [
  ...files.map((name) => [name, fixture(name)]),
  ...Object.entries(TEXTS).map(([name, text]) => [name, Buffer.from(text)]),
  ["gzip", gzipSync(ORBITS)],
];

it.each(files)("reads back the stars of %s, plain and gzipped", async (name) => {
  const expected = stars.map(({ name: star, raDeg, decDeg, ...motion }) => ({
    ...near(star, raDeg, decDeg),
    ...(name.startsWith("motion") &&
      Object.fromEntries(Object.entries(motion).map(([key, n]) => [key, expect.closeTo(n, 6)]))),
  }));
  for (const source of [fixture(name), gzipSync(fixture(name))]) {
    expect(await read(source)).toEqual({ targets: expected, problems: [], warnings: [] });
  }
});

it("reads the MPC's orbit lines", async () => {
  expect((await read(ORBITS)).targets).toMatchObject([
    {
      name: "433",
      form: "asteroid",
      epochMjdTt: 60800,
      semiMajorAxisAu: 1.458121,
      meanAnomalyDeg: 310.55432,
      argPerihelionDeg: 178.92978,
      ascendingNodeDeg: 304.27008,
    },
    {
      name: "2P/Encke",
      form: "comet",
      epochMjdTt: 61394,
      perihelionMjdTt: expect.closeTo(61446.227, 6),
      perihelionAu: 0.338613,
      inclinationDeg: 11.347,
    },
  ]);
});

it("reads the VOTable below the echo of a SIMBAD script", async () => {
  const text = `::script::::\n\nquery id M77\n\n::data::::\n\n${fixture("motion.vot")}`;
  expect(await read(text)).toEqual(await read(fixture("motion.vot")));
});

it("takes the quoted units of the CDS", async () => {
  const fields = `<FIELD name="RA" unit='"h:m:s"'/><FIELD name="DE" unit='"d:m:s"'/>`;
  const rows = "<DATA><TABLEDATA><TR><TD>10 01 00</TD><TD>-00 30</TD></TR></TABLEDATA></DATA>";
  const { targets } = await read(`<VOTABLE><TABLE>${fields}${rows}</TABLE></VOTABLE>`);
  expect(targets).toEqual([near("line 1", 150.25, -0.5)]);
});

it("streams the rows of a TAP reply past the limit for one object", async () => {
  const row = `["${"x".repeat(1000)}", 150.25, -0.5]`;
  const text = `{"metadata": [{"name": "name"}, {"name": "ra"}, {"name": "dec"}], "data": [${Array(5000).fill(row)}]}`;
  expect((await read(text)).targets).toHaveLength(5000);
});

it.each([
  ["a cut FITS table", fixture("motion.fits").subarray(0, 5860), /cut short/],
  ["a FITS image", fixture("fk4.fits").subarray(0, 5760), /has no table/],
  ["a cut workbook", fixture("times.xlsx").subarray(0, 3000), /damaged/],
  ["a cut VOTable", fixture("motion.vot").subarray(0, 1500), /XML is broken/],
  ["a cut gzip", gzipSync(ORBITS).subarray(0, -9), /cut short/],
  [
    "a gzip bomb",
    gzipSync(Buffer.alloc(2 ** 24, `ra,dec\n100,2\n${" ".repeat(60_000)}\n`)),
    /200 times its size/,
  ],
  ["other XML", "<?xml version='1.0'?><RTML/>", /"RTML", and not a VOTable/],
  [
    "a failed query",
    '<VOTABLE><INFO name="QUERY_STATUS" value="ERROR">No table</INFO></VOTABLE>',
    /failed: "No table"/,
  ],
  ["deep YAML", `a: ${"[".repeat(99)}`, /more than 64 levels/],
  ["long YAML", "a: b\n".repeat(2 ** 18), /1 MiB/],
  ["a repeated key", "- ra: 1\n  ra: 2\n  dec: 3", /key twice/],
  ["a flood of empty objects", `[${"{},".repeat(20_000)}]`, /None of the first 10000 rows/],
])("refuses %s", async (_, source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

it("lets go of its source when the caller stops", async () => {
  const { readTargets } = await import("../read.ts");
  for (const pack of [(bytes) => bytes, gzipSync]) {
    let isClosed = false;
    async function* source() {
      try {
        for (;;) yield pack(Buffer.from("name,ra,dec\nA,150,2\n".repeat(100)));
      } finally {
        isClosed = true;
      }
    }
    for await (const _ of readTargets(source())) break;
    expect(isClosed).toBe(true);
  }
});

describe.each(samples)("%s", (_, bytes) => {
  it("gives the same however its bytes arrive", async () => {
    const whole = await read(bytes);
    expect([whole.targets.length > 0, whole.problems]).toEqual([true, []]);
    const property = fc.asyncProperty(fc.integer({ min: 7, max: 999 }), async (size) => {
      expect(await read(inPieces(bytes, size))).toEqual(whole);
    });
    await fc.assert(property, { seed: 1, numRuns: 3 });
  });

  it("gives sound targets, problems or an InputError when it is damaged", async () => {
    const edit = fc.tuple(
      fc.nat(bytes.length - 1),
      fc.constantFrom(...Buffer.from('\0\n "-.09<[e|ÿ')),
    );
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      async (edits) => {
        const damaged = Buffer.from(bytes);
        for (const [at, byte] of edits) damaged[at] = byte;
        const result = await read(damaged).catch(
          (error) => expect(error).toBeInstanceOf(InputError) && undefined,
        );
        for (const { kind, name, form, ...numbers } of result?.targets ?? []) {
          expect(Object.values(numbers).every(Number.isFinite)).toBe(true);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});
