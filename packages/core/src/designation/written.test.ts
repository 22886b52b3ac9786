import fc from "fast-check";
import { expect, test } from "vitest";
import { compareDesignations, findDesignation, parseDesignation } from "../index.ts";

const WRITTEN: Record<string, string[]> = {
  433: [
    "433 eros",
    "433 EROS",
    "433 Eros (17 km)",
    "(433)Eros",
    "Asteroid 433 Eros",
    "433 Eros (1898 DQ)",
  ],
  594913: ["594913 'Aylo'chaxnim", "(594913) ꞌAylóꞌchaxnim", "594913 'Aylo'chaxnim (2020 AV2)"],
  229762: ["229762 Gǃkúnǁʼhòmdímà", "229762 G!kun||'homdima (2007 UK126)"],
  361267: ["361267 `I`iwi (2006 SV395)"],
  2413: ["2413 van de Hulst"],
  2100: ["2100 Ra-Shalom", "2100 Ra-Shalom (1978 RA)"],
  2867: ["2867 Šteins"],
  2001: ["2001 Einstein", "2001 EINSTEIN"],
  1714: ["1714 Sy"],
  1735: ["1735 ITA (1948 RJ1)"],
  15788: ["15788 (1993 SB)", "15788 1993 SB", "(15788) 1993 SB"],
  228195: ["(228195) 6675 P-L", "228195 (6675 P-L)"],
  "2024 YR4": ["2024 Yr4", "2024 yr4", "2024 YR₄", "2024 YR 4", "2024-YR4", "(2024 YR4)"],
  "2024 YR": ["2024 Yr", "2024 yr"],
  "2004 MN4": [
    "Apophis (2004 MN4)",
    "2004 MN4 (Apophis)",
    "2004 MN4 Apophis",
    "2004 MN4 (or 2004 MN)",
  ],
  "6344 P-L": ["6344 p-l"],
  "67P": ["67P/C-G", "67P/CG", "67P Churyumov–Gerasimenko", "Comet 67P", "67 P/Churyumov"],
  "45P": ["45P/H-M-P", "45P/Honda–Mrkos–Pajdušáková"],
  "6P": ["6P/d'Arrest", "6p/d’Arrest"],
  "9P": ["9P/Tempel 1", "9P/Tempel I", "Tempel 1 (9P)"],
  "122P": ["122P de Vico", "122P/de Vico"],
  "292P": ["292P/Li", "292P Li", "292P/LI"],
  "1P": ["1P/1682 Q1 (Halley)", "1P (Halley)", "1P/1986 III"],
  "73P-C": [
    ...["73P/Schwassmann-Wachmann 3-C", "73P-C/Schwassmann-Wachmann", "73P/SW3-C", "73P/C"],
    ...["73P/Schwassmann-Wachmann 3 C", "73P-C/Schwassmann-Wachmann 3-C", "73P fragment C"],
    ...["73p/schwassmann-wachmann 3c", "73P C", "73P/Schwassmann-Wachmann 3 (C)"],
  ],
  "73P-BB": ["73P/Schwassmann-Wachmann 3-BB", "73P BB"],
  "332P-A": ["332P/Ikeya-Murakami-A", "332P/Ikeya-Murakami A"],
  "141P-B": ["141P/1994 P1-B"],
  "1I": ["1I/ʻOumuamua", "1I/'Oumuamua (A/2017 U1)", "1I/2017 U1", "1i"],
  "A/2017 U1": ["'Oumuamua (A/2017 U1)", "a/2017 u1"],
  "C/2020 F3": [
    ...["C/2020 F3 NEOWISE", "NEOWISE (C/2020 F3)", "Comet NEOWISE C/2020 F3", "C2020 F3"],
    ...["C/2020-F3", "c/2020f3", "C_2020_F3"],
  ],
  "C/2019 Y4-B": [
    ...["C/2019 Y4-B (ATLAS)", "ATLAS (C/2019 Y4-B)", "C/2019 Y4 B", "C/2019 Y4b"],
    ...["C/2019 Y4 (ATLAS)-B", "C/2019 Y4 ATLAS-B"],
  ],
  "P/2010 WK": ["P/2010 WK (LINEAR)"],
  "C/2014 UN271": ["Bernardinelli-Bernstein (C/2014 UN271)"],
};

test.each(Object.entries(WRITTEN))("%s, as people write it", (unpacked, texts) => {
  for (const text of texts) expect(findDesignation(text)?.unpacked, text).toBe(unpacked);
});

test.each([
  ...["2024 YRl", "2024 Ia", "2024 Y", "2204 MN", "SN 2023ab", "D/1993 F2-P1", "P/2010 WK-A"],
  ...["73P-B/Schwassmann-Wachmann 3-C", "Mars (499)", "(45) 1", "Don Quixote", "2024 YR04"],
])("%j is not taken for some other body", (text) => {
  expect(findDesignation(text)).toBeUndefined();
});

test("keeps what stood beside the number", () => {
  expect(parseDesignation("99942 Apophis (2004 MN4)")).toEqual({
    kind: "numbered",
    packed: "99942",
    unpacked: "99942",
    provisional: "2004 MN4",
    name: "Apophis",
  });
});

test.each([
  ["2004 MN4", "99942 Apophis (2004 MN4)", "same"],
  ["2014 UN271", "C/2014 UN271", "same"],
  ["95P", "2060 Chiron (1977 UB)", "same"],
  ["3I", "ATLAS (C/2025 N1)", "same"],
  ["18P", "18D", "same"],
  ["2040 P-L", "PLS2040", "same"],
  ["73P-C", "73P", "different"],
  ["C/2019 Y4", "C/2019 Y4-B", "different"],
  ["433 (2004 MN4)", "99942 (2004 MN4)", "different"],
  ["P/2004 A1", "450P/LONEOS", "numbered-since"],
  ["2008 TC4", "z4134", "numbered-since"],
  ["2024 YR4", "2024", "unknown"],
  ["A900 GA", "10 Hygiea (A849 GA)", "unknown"],
  ["433", "433P", "unknown"],
])("%s and %s: %s", (asked, found, match) => {
  expect(compareDesignations(parseDesignation(asked), parseDesignation(found))).toBe(match);
});

test("a provisional designation in any case is never read as its year's number", () => {
  const text = fc.mixedCase(fc.stringMatching(/^(19|20)\d\d [A-Z]{2}\d{0,3}$/));
  fc.assert(fc.property(text, (given) => findDesignation(given)?.kind !== "numbered"));
});

test("any run of the parts of names is no designation, or one that reads back as itself", () => {
  const part = fc.constantFrom(..."73P|C|/|-| |(|)|2019|Y4|YR|b|Eros|'|é|433|A904|I".split("|"));
  fc.assert(
    fc.property(fc.string({ unit: part, maxLength: 8 }), (given) => {
      const found = findDesignation(given);
      if (found) expect(findDesignation(found.packed)?.unpacked).toBe(found.unpacked);
    }),
    { numRuns: 3000 },
  );
});
