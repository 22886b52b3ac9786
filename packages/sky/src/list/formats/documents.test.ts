import { InputError } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inPieces, near, read } from "../../../test/lists.ts";

const M77 = near("M77", 40.669583, -0.013333);
const TEXTS = {
  deluxetable: String.raw`% A paper's table
\begin{deluxetable*}{lccc}
\tablecaption{Targets\label{tab:targets}}
\tablehead{\colhead{Name} & \colhead{R.A.} & \colhead{Decl.} & \colhead{$V$} \\
  \colhead{} & \colhead{(J2000)} & \colhead{(J2000)} & \colhead{(mag)} \\
  \colhead{(1)} & \colhead{(2)} & \colhead{(3)} & \colhead{(4)}}
\startdata
M77\tablenotemark{a} & $02^{\rm h}42^{\rm m}40\fs7$ & $-00\arcdeg00\arcmin48\farcs0$ & \nodata
\enddata
\end{deluxetable*}`,
  tabular: String.raw`\begin{tabular}{|l|c|c|c|c|c|c|}\hline
Name & \multicolumn{3}{c}{$\alpha_{1950}$} & \multicolumn{3}{c}{$\delta_{1950}$} \\ \hline
\textbf{M77}$^d$ & 02 & 40 & 07.04 & --00 & 13 & 31.9 \\[2pt] % B1950
\end{tabular}`,
  "LaTeX rows": "Name & RA & Dec \\\\\nM77 & 02~42~40.7 & $-$00\\,00\\,48 \\\\\n",
  HTML: `<!DOCTYPE html><script>"<table>"</script><table><tr><td>Home<td>About</table>
<table><tr><th>Type<th>Name<th>RA<th>Dec</tr>
<tr><td><td><a href="m77">M77</a><td>02<sup>h</sup> 42<sup>m</sup> 40.7<sup>s</sup><td>&minus;00&deg;&#160;00&#x2032; 48&Prime;</table>`,
  Markdown:
    "| Name | RA | Dec |\n|-|-|-|\n| (1) | (2) | (3) |\n| **[M77](m77.md)** | `40.66958°` (2h 42m 41s) | ~$-$00:00:48(2) |",
  regions:
    '# Region file format: DS9\nglobal color=red\nfk4\ncircle(2:40:07.04,-0:13:31.9,9") # text={M77}\n-circle(1,2,3)',
  "galactic regions": "galactic; annulus(172.10389d, -51.93374d, 1d, 2d) # color=red text={M77}",
  "Source Extractor": `#   1 NAME           Name
#   2 FLUX_APER      Flux vector    [count]
#   4 ALPHA_J2000    Right ascension of barycenter (J2000)   [deg]
#   5 DELTA_J2000    Declination of barycenter (J2000)       [deg]
 M77 10.5 11.5 40.6695830 -0.0133330`,
  "JSON rows": '[["name", "ra", "dec"],\n["M77", 40.669583, -0.013333]]',
  "JSON rows without a header": '[["M77", "02:42:40.7", "-00:00:48", 8.9]]',
  GeoJSON:
    '{"features": [{"type": "Feature", "id": "M77", "geometry": {"type": "Point", "coordinates": [40.669583, -0.013333]}}]}',
  pulsar: "PSRJ 0242-00\nRAJ 02:42:40.7 1\nDECJ -00:00:48 1\n@---\n",
  MeerKAT: "M77, radec B1950 target, 02:40:07.04, -00:13:31.9",
  GILDAS: "M77 EQ 1950 02:40:07.04 -00:13:31.9 LSR 1137",
  "astropy's print": `<Table length=1>
 name     ra    ...    dec
object float64  ...  float64
------ -------- ... --------
   M77 40.66958 ... -0.01333`,
};

describe.each(Object.entries(TEXTS))("%s", (format, text) => {
  const target = format === "pulsar" ? { ...M77, name: "0242-00" } : M77;

  it("is read, however it was saved", async () => {
    const saved = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    for (const source of [text, inPieces(saved, 7)])
      expect(await read(source)).toEqual({ targets: [target], problems: [], warnings: [] });
  });

  it("is read or refused when damaged", async () => {
    const damage = fc.tuple(fc.nat(text.length), fc.nat(9), fc.string({ maxLength: 4 }));
    const property = fc.asyncProperty(damage, async ([at, length, insert]) => {
      await read(text.slice(0, at) + insert + text.slice(at + length)).catch((error) =>
        expect(error).toBeInstanceOf(InputError),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

it("takes the frame that each row without a header gives", async () => {
  const { targets } = await read("A 16:52:51 56:52:40 ICRS 4.5\nM77 172.10389 -51.93374 Galactic");
  expect(targets).toEqual([near("A", 253.2125, 56.8778), M77]);
});

it("reads decimals among sexagesimal positions, but not the tail of a damaged one", async () => {
  const { targets, problems } = await read(
    "M77 02 42 40.7 -00 00 48\nM77,02:42:40.7,-00:00:48\nM77 40.6696 -0.0133\nM77 02 42 40.70 -0.0133",
  );
  expect([targets, problems.length]).toEqual([[M77, M77, M77], 1]);
});

it("takes a negative right ascension from GeoJSON, and else only when told to", async () => {
  const west = [near("M77", 319.3304, -0.0133)];
  expect((await read(TEXTS.GeoJSON.replace("40.", "-40."))).targets).toEqual(west);
  const text = "name,ra,dec\nM77,-40.6696,-0.0133";
  expect((await read(text)).problems).toEqual([expect.stringMatching(/--columns ra=LABEL:deg/)]);
  expect((await read(text, { columns: { ra: "ra:deg" } })).targets).toEqual(west);
});

it("takes the unit of a motion from its row", async () => {
  const { targets, problems } = await read(
    "name,ra,dec,RA PM,RA PM units\nA,150,60,75,MAS/YR\nB,150,60,0.01,sec of time/yr\nC,150,60,1,",
  );
  expect(targets).toMatchObject([{ pmRaMasYr: 75 }, { pmRaMasYr: expect.closeTo(75) }]);
  expect(problems).toEqual([expect.stringMatching(/4: In RA PM units/)]);
});

it("dates a pulsar's position", async () => {
  const { targets } = await read("PSR J0242-00\nRAJ 02:42\nDECJ -00:01\nPMRA 5\nPOSEPOCH 55197");
  expect(targets).toMatchObject([{ pmRaMasYr: 5, epochYear: expect.closeTo(2010) }]);
});

it("keeps the columns of a web page in place beside a cell that spans rows", async () => {
  const { targets } = await read(
    "<table><tr><th>Kind<th>Name<th>RA<th>Dec<tr><td rowspan=2>Star<td>A<td>30.5<td>1<tr><td>B<td>40.5<td>2",
  );
  expect(targets).toEqual([near("A", 30.5, 1), near("B", 40.5, 2)]);
});

it("names the line of a row that cannot be read", async () => {
  const regions = await read("# Region file format: DS9\nimage\ncircle(5,6,7)\nfk5;polygon(1,2)");
  expect(regions.problems).toEqual([
    expect.stringMatching(/^3: .* is in image coordinates/),
    expect.stringMatching(/^4: .* not a shape with a centre/),
  ]);
  const latex = await read(`${TEXTS["LaTeX rows"]}\n\nB & 25:00:00 & 1 \\\\`);
  expect(latex.problems).toEqual([expect.stringMatching(/^5: Right ascension/)]);
});

it("doubts the frame of a table whose caption speaks of B1950", async () => {
  const text = TEXTS["LaTeX rows"].replace("", "\\caption{B1950 places}\\begin{tabular}{lll}\n");
  await expect(read(text)).rejects.toThrow(/--frame B1950/);
});

it("reads a VOTable in the code page that it declares", async () => {
  const xml = `<?xml version="1.0" encoding="windows-1251"?><VOTABLE><RESOURCE><TABLE>
<FIELD name="name"/><FIELD name="ra"/><FIELD name="dec"/><DATA><TABLEDATA>
<TR><TD>\xc2\xe5\xe3\xe0</TD><TD>279.2</TD><TD>38.8</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>`;
  const { targets, warnings } = await read(inPieces(Buffer.from(xml, "latin1"), 9));
  expect([targets, warnings]).toEqual([[near("Вега", 279.2, 38.8)], []]);
});
