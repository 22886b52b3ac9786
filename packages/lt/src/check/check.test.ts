import { orbitalTarget, siderealTarget } from "@aeon/core";
import { describe, expect, test } from "vitest";
import { check, found, IMAGE, M1, now, request, rtml } from "../../test/requests.ts";
import { lt, starterRequest } from "../index.ts";

const one = (changes) => ({ observations: [{ ...IMAGE, ...changes }] });
const SPECTRUM = { instrument: "Sprat", grating: "red", exposureTimeS: 600 };
const M13 = { name: "M13", ra: 250.4235, dec: 36.4613 };
const CERES = orbitalTarget({
  name: "Ceres",
  epochMjdTt: 61000,
  eccentricity: 0.08,
  inclinationDeg: 10.6,
  ascendingNodeDeg: 80,
  argPerihelionDeg: 73,
  semiMajorAxisAu: 2.77,
  meanAnomalyDeg: 231,
});

test.each([
  ["a plain request", {}, []],
  ["a core target", { target: siderealTarget({ ...M1, parallaxMas: 1 }) }, []],
  ["an orbit", { target: CERES }, ["error moving-target"]],
  ["no target", { target: undefined }, ["error required"]],
  ["a priority", { priority: 0 }, ["error unknown-key"]],
  ["the notes of aeon init", { $facility: "lt", $schema: "lt.json" }, []],
  ["an offset in milliarcseconds", one({ offset: { decArcsec: 30_000 } }), ["warning offset"]],
  ["a filter in lower case", one({ filter: "r" }), ["error choice"]],
  ["a retired filter", one({ filter: "Halpha6822" }), ["error retired"]],
  ["a retired instrument", one({ instrument: "IO:I" }), ["error retired"]],
  ["a filter for RISE", one({ instrument: "RISE" }), ["error not-offered"]],
  ["a count for Moptop", one({ instrument: "Moptop" }), ["error exposure-count"]],
  ["too few dithers", one({ instrument: "LIRIC" }), ["warning exposure-count"]],
  ["binned LIRIC", one({ instrument: "LIRIC", exposureCount: 9, binning: 2 }), ["error binning"]],
  ["Sprat in company", { observations: [IMAGE, SPECTRUM] }, ["error sprat-alone"]],
  ["more than a night", one({ exposureCount: 1000 }), ["error too-long"]],
  ["a target that never rises", { target: { ...M1, dec: -70 } }, ["error not-visible"]],
  ["a past window", { window: { start: "-2d", end: "-1d" } }, ["error window-past"]],
  [
    "twilight alone",
    { target: M13, window: { start: "2027-01-06T07:20", end: "2027-01-06T07:50" } },
    ["warning twilight"],
  ],
  [
    "targets that are up apart",
    { observations: [IMAGE, { ...IMAGE, target: M13 }] },
    ["warning not-together"],
  ],
  [
    "one exact name in two places",
    { exactNames: true, observations: [IMAGE, { ...IMAGE, target: { ...M1, dec: 23 } }] },
    ["error target-name-reused"],
  ],
  [
    "a tolerance of two intervals",
    { series: { intervalS: 3600, toleranceS: 7200 } },
    ["error range"],
  ],
  [
    "a series whose slots are by day",
    { series: { intervalS: 86_400, toleranceS: 600 } },
    ["warning series-misses"],
  ],
  ["a control character", { proposal: "A\u0001" }, ["error invalid"]],
])("%s", (_, changes, issues) => expect(found(request(changes))).toEqual(issues));

test("only the server can overrule the check on a filter that may be new", () => {
  const provisional = (filter) => check(request(one({ filter }))).issues[0].provisional;
  expect(["Hbeta", "r", "Halpha6822"].map(provisional)).toEqual([true, undefined, undefined]);
});

test("allowUnknown and strict weigh the issues", () => {
  expect(check(request({ note: 1 }), { allowUnknown: true }).valid).toBe(true);
  expect(check(request(one({ binning: 7 })), { strict: true }).valid).toBe(false);
});

test("a series has a summary for each slot in which the target is up", () => {
  const { requests } = check(request({ series: { intervalS: 6 * 3600, toleranceS: 7200 } }));
  expect(
    requests.map(({ durationS, windows }) => [durationS, windows[0].start.toISOString()]),
  ).toEqual([
    [253, "2027-01-05T23:00:00.000Z"],
    [253, "2027-01-06T23:00:00.000Z"],
  ]);
});

test("the figure has a curve for each target, and there is none for a broken request", () => {
  const { figure } = lt().requests;
  const pair = request({ observations: [IMAGE, { ...IMAGE, target: M13 }] });
  expect(JSON.stringify(figure(pair, { now }))).toMatch(/M1".*M13"/);
  expect(JSON.stringify(figure(request(), { now }))).toContain("M1");
  expect(figure({}, { now })).toBeUndefined();
});

describe("a starter", () => {
  test.each(["io:o", "loci", "rise", "liric", "sprat", "moptop"])(
    "for %s passes all year",
    (name) => {
      for (let month = 0; month < 12; month++) {
        expect(
          check(starterRequest(name), { now: new Date(Date.UTC(2027, month)) }).issues,
        ).toEqual([]);
      }
    },
  );

  test("heeds wishes", () => {
    const wishes = {
      target: siderealTarget(M1),
      filters: ["g", "r"],
      exposureTimesS: [30],
      exposureCount: 3,
    };
    expect(starterRequest("ioo", wishes)).toMatchObject({
      target: { name: "M1", ra: "05:34:31.9400" },
      observations: [{ filter: "G", exposureTimeS: 30, exposureCount: 3 }, { filter: "R" }],
    });
    expect(() => starterRequest("rise", { filters: ["V"] })).toThrow('RISE has no filter "V"');
    expect(() => starterRequest("loci", { target: CERES })).toThrow("only fixed targets");
  });
});

test.each([
  [{ constraints: { minMoonDeg: 30 } }, "no limit on the Moon"],
  [{ priority: 1 }, "takes over the telescope"],
  [{ series: { intervalS: 86_400, count: 3 } }, "until its window ends"],
  [one({ filter: "r'" }), 'Did you mean "R"?'],
])("what other observatories take is explained: %j", (changes, words) => {
  expect(check(request(changes)).issues[0].suggestion).toContain(words);
});

test("the starter takes Sloan's names where the filters are Sloan's", () => {
  const { observations } = starterRequest("io:o", { filters: ["g'", "rp", "SDSS-I", "v"] });
  expect(observations.map(({ filter }) => filter)).toEqual(["G", "R", "I", "V"]);
  expect(() => starterRequest("moptop", { filters: ["r'"] })).toThrow("has no filter");
});

test.each([
  ["<Acquisition>brightest</Acquisition>", ["error unknown-key"]],
  ["<Acquisition>wcs</Acquisition>", []],
  ['<OrbitalElements format="MPC">00001</OrbitalElements>', ["error unknown-key"]],
])("what would change where a document points is not dropped: %s", (element, expected) => {
  expect(found(rtml().replace("</Target>", `${element}</Target>`))).toEqual(expected);
});
