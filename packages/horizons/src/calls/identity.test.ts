import { createRegistry, nameResolver, RefusedError } from "@aeon/core";
import { hasReference, referenceText, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { parametersOf, tableFor } from "../../test/stand-in.ts";
import { horizons, NoMatchError } from "../index.ts";

const listing = (name: string, pdes: string, ...alias: string[]): string =>
  JSON.stringify({ count: 1, result: [{ name, pdes, spkid: "20000001", alias }] });

/** @param targets - The name that each COMMAND gives. @param listed - The lookup API's reply, if it has one. */
async function connect(targets: Record<string, string>, listed?: string) {
  const searches: string[] = [];
  const { url } = await serve((call) => {
    const { COMMAND } = parametersOf(call);
    if (!COMMAND) {
      searches.push(`${call.url.searchParams.get("sstr")}`);
      return listed ? { body: listed } : { status: 404 };
    }
    const { result } = tableFor(call).json as { result: string };
    const none = " Matching small-bodies:\n    No matches found.";
    const text = result.replace(/(?<=Target body name: ).*/, targets[COMMAND]);
    return { json: { result: COMMAND in targets ? text : none } };
  });
  return { client: horizons({ apiRoot: url }), searches };
}

test.each([
  ["4", "4;", "4 Vesta (A807 FA)"],
  ["(433) Eros", "433;", "433 Eros (A898 PA)"],
  ["Apophis (99942)", "99942;", "99942 Apophis (2004 MN4)"],
  ["2004 MN4", "DES=2004 MN4;", "99942 Apophis (2004 MN4)"],
  ["2024 Yr4", "DES=2024 YR4;", "(2024 YR4)"],
  ["2024yr4", "DES=2024 YR4;", "(2024 YR4)"],
  ["K12Tb3C", "DES=2012 TC373;", "(2012 TC373)"],
  ["_QC0000", "DES=2026 CA620;", "(2026 CA620)"],
  ["(594913) ꞌAylóꞌchaxnim", "594913;", "594913 'Aylo'chaxnim (2020 AV2)"],
  ["229762 Gǃkúnǁʼhòmdímà", "229762;", "229762 G!kun||'homdima (2007 UK126)"],
  ["Šteins", "Steins;", "2867 Steins (1969 VC)"],
  ["2P/Encke", "DES=2P;CAP;NOFRAG;", "2P/Encke"],
  ["Comet Halley", "COMNAM=Halley;CAP;NOFRAG;", "1P/Halley"],
  ["67P/C-G", "DES=67P;CAP;NOFRAG;", "67P/Churyumov-Gerasimenko"],
  ["9P/Tempel I", "DES=9P;CAP;NOFRAG;", "9P/Tempel 1"],
  ["73P/Schwassmann-Wachmann 3-C", "DES=73P-C;CAP;", "73P/Schwassmann-Wachmann 3-C"],
  ["C/1995 O1 (Hale-Bopp)", "DES=C/1995 O1;CAP;NOFRAG;", "Hale-Bopp (C/1995 O1)"],
  ["229762", "229762;", "229762 G!kun||'homdima (2007 UK"],
  ["C/2014 UN271", "DES=C/2014 UN271;CAP;NOFRAG;", "Bernardinelli-Bernstein (C/2014"],
  ["1I", "DES=1I;", "1I/'Oumuamua (A/2017 U1)"],
  ["A/2017 U1", "DES=A/2017 U1;", "1I/'Oumuamua (A/2017 U1)"],
  ["3I/ATLAS", "DES=3I;", "ATLAS (C/2025 N1)"],
  ["95P/Chiron", "2060;", "2060 Chiron (1977 UB)"],
  ["Mars (499)", "499", "Mars (499)"],
])("%s is asked for as %s, in one call", async (name, command, target) => {
  const { client, searches } = await connect({ [command]: target });
  expect((await client.orbit(name)).name).toBe(target);
  expect(searches).toEqual([]);
});

test.each([
  ["73P-C", "DES=73P-C;CAP;", "73P/Schwassmann-Wachmann 3"],
  ["73P", "DES=73P;CAP;NOFRAG;", "73P/Schwassmann-Wachmann 3-Y"],
  ["2024 YR4", "DES=2024 YR4;", "2024 McLaughlin"],
  ["2012 TC373", "DES=2012 TC373;", "(2012 TC113)"],
  ["47 Tuc", "47;", "47 Aglaja (A857 RA)"],
  ["1P/Encke", "DES=1P;CAP;NOFRAG;", "1P/Halley"],
  ["Eros", "Eros;", "Kerberos (904)"],
  ["Mars", "499", "499 Venusia (A902 YE)"],
])("%s, asked for as %s, is not %s", async (name, command, target) => {
  const { client } = await connect({ [command]: target });
  await expect(client.orbit(name)).rejects.toThrow(NoMatchError);
  await expect(client.orbit(name)).rejects.toThrow(`gave ${target}.`);
});

test.skipIf(!hasReference)("the lookup API vouches for an alternate designation", async () => {
  const target = "10 Hygiea (A849 GA)";
  const listed = referenceText("horizons/lookup/10.txt");
  const { client } = await connect({ "DES=A900 GA;": target }, listed);
  expect((await client.orbit("1900 GA")).name).toBe(target);
});

test("a comet that has been numbered is taken, unless the lookup API knows better", async () => {
  const targets = { "DES=P/2004 A1;CAP;NOFRAG;": "450P/LONEOS" };
  expect((await (await connect(targets)).client.orbit("P/2004 A1")).name).toBe("450P/LONEOS");
  const { client } = await connect(targets, listing("451P/Other", "451P", "P/2004 A1"));
  await expect(client.orbit("P/2004 A1")).rejects.toThrow(NoMatchError);
});

test.each([
  ["Oumuamua", "DES=1I;", "1I/'Oumuamua (A/2017 U1)", "A/2017 U1"],
  ["ʻOumuamua", "DES=1I;", "1I/'Oumuamua (A/2017 U1)", "A/2017 U1"],
  ["ꞌAylóꞌchaxnim", "594913;", "594913 'Aylo'chaxnim", "2020 AV2"],
  ["1995 O1", "DES=C/1995 O1;CAP;NOFRAG;", "Hale-Bopp (C/1995 O1)", "C/1995 O1"],
  ["2003 WY25", "DES=289P;CAP;NOFRAG;", "289P/Blanpain", "P/2003 WY25"],
])("%s is found through the lookup API", async (name, command, target, designation) => {
  const { client } = await connect({ [command]: target }, listing(target, designation));
  expect((await client.orbit(name)).name).toBe(target);
});

test("an asteroid that shares its name with a moon comes with a warning", async () => {
  const { client } = await connect({ "Europa;": "52 Europa (A858 CA)" });
  const { warnings } = await nameResolver(createRegistry({ client })).resolve("Europa");
  expect(warnings).toEqual([expect.stringContaining("is the asteroid 52 Europa")]);
});

test("a moon is refused", async () => {
  await expect((await connect({})).client.orbit("S/2020 J 1")).rejects.toThrow(RefusedError);
});

test.each([
  ["K12Tb3C", "DES=2012 TC373;", "(2012 TC373)"],
  ["DES=K12Tb3C;", "DES=2012 TC373;", "(2012 TC373)"],
  ["594913 'Aylo'chaxnim", "594913;", "594913 'Aylo'chaxnim (2020 AV2)"],
  ["2020 SO", "2020 SO", "2020 SO (spacecraft)"],
])("the COMMAND %s is sent as %s", async (COMMAND, sent, target) => {
  const { client } = await connect({ [sent]: target });
  expect((await client.vectors({ COMMAND, TLIST: ["2026-03-21"] })).target).toBe(target);
});

test("a COMMAND whose name is not its number's is refused", async () => {
  const { client } = await connect({ "51;": "51 Nemausa (A858 BA)" });
  const table = client.observer({ COMMAND: "51 Peg", TLIST: ["2026-03-21"] });
  await expect(table).rejects.toThrow(/gave 51 Nemausa/);
});

test("states tell packed designations apart by their case", async () => {
  const { client, searches } = await connect({}, listing("2012 TC113", "2012 TC113", "K12TB3C"));
  const states = client.states.get({ target: "K12Tb3C", observer: 10, times: ["2026-03-21"] });
  await expect(states).rejects.toThrow(/no body named "K12Tb3C"/);
  expect(searches).toEqual(["2012 TC373"]);
});
