import { readFileSync } from "node:fs";
import { hasReference, referencePath } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { place } from "../../test/places.ts";
import { localTime } from "../zone.ts";
import { EVERYDAY } from "./everyday.ts";
import { findSite, searchSites, withTimeZone } from "./index.ts";

const sites = [
  place(-30.167, -70.805, { code: "lsc", name: "Cerro Tololo", horizonDeg: 15 }),
  place(1, 2, { code: "lt", name: "Little Hill" }),
];

describe("findSite", () => {
  it.each([
    ["keck", "T16", "Pacific/Honolulu"],
    ["W. M. Keck Observatory", "T16", "Pacific/Honolulu"],
    ["Mauna Kea", "568", "Pacific/Honolulu"],
    ["Multiple Mirror Telescope", "696", "America/Phoenix"],
    ["Arecibo Observatory", "251", "America/Puerto_Rico"],
    ["gemini_south", "I11", "America/Santiago"],
    ["Cerro Pachón", "I11", "America/Santiago"],
    ["Mt. Wilson", "672", "America/Los_Angeles"],
    ["Lick Observatory, Mount Hamilton", "662", "America/Los_Angeles"],
    ["mmt", "696", "America/Phoenix"],
    ["wise", "097", "Asia/Jerusalem"],
    ["w85", "W85", "America/Santiago"],
    ["005", "005", undefined],
    ["Cerro Tololo", "807", "America/Santiago"],
    ["Cerro Tololo (lsc)", "lsc", "America/Santiago"],
    ["LT", "lt", undefined],
    ["little hill", "lt", undefined],
    ["19.82N,155.47W,4200", "19.82N,155.47W,4200", "Pacific/Honolulu"],
  ])("reads %s", (text, code, timeZone) => {
    const site = findSite(text, { sites });
    expect([site.code, site.timeZone]).toEqual([code, timeZone]);
  });

  it("gives each everyday name its own site, in a zone that suits its longitude", () => {
    for (const [timeZone, named] of Object.entries(EVERYDAY)) {
      for (const [code, names] of Object.entries(named)) {
        for (const name of names.split(", ")) expect(findSite(name).code).toBe(code);
        const offsetH = Number(localTime(new Date("2026-06-01"), timeZone).slice(19, 22));
        expect(Math.abs(findSite(code).longitudeDeg / 15 - offsetH)).toBeLessThan(2.6);
      }
    }
  });

  it.each([
    ["C51", /C51 is WISE, which has no fixed place/],
    ["500", /Geocentric/],
    ["JWST", /274 is James Webb/],
    ["TESS", /C57 is TESS/],
    ["Temecula", /names several sites/],
    ["gemini", /Did you mean Gemini South \(I11\); Gemini North \(T15\)/],
    ["lco", /Las Cumbres.*Las Campanas/],
    ["paranl", /Did you mean "Paranal"/],
    ["constructor", /no site/],
    ["", /no site/],
  ])("refuses %j", (text, message) => expect(() => findSite(text)).toThrow(message));

  it("gives a site or an InputError for any text", () => {
    const isClean = (text) => {
      try {
        return Math.abs(findSite(text).latitudeDeg) <= 90;
      } catch (error) {
        return error.name === "InputError";
      }
    };
    const texts = fc.oneof(fc.string(), fc.stringMatching(/^[-\d.,NSEW: ]{3,12}$/));
    fc.assert(fc.property(texts, isClean), { seed: 1, numRuns: 30 });
  });

  it.skipIf(!hasReference)("has ERFA's positions, less the heights that cannot be", () => {
    const [, ...lines] = readFileSync(referencePath("sites/expected-geodetic.tsv"), "utf8")
      .trim()
      .split("\n");
    const heights = { "002": 0, 506: 0, 782: 0, V45: 2008 };
    for (const [code, longitude, latitude, height] of lines.map((line) => line.split("\t"))) {
      expect(findSite(code)).toMatchObject({
        latitudeDeg: expect.closeTo(Number(latitude), 4),
        longitudeDeg: expect.closeTo(Number(longitude), 4),
        heightM: heights[code] ?? Math.round(Number(height)),
      });
    }
  });
});

it("searchSites puts everyday names before other names with the word", () => {
  expect(searchSites("keck").map(({ code }) => code)).toEqual(["T16", "T17", "917"]);
  expect(searchSites("hubble").map(({ code }) => code)).not.toContain("250");
});

it("withTimeZone takes no zone from far away", () => {
  expect(withTimeZone(place(-31, -70.8)).timeZone).toBeUndefined();
});
