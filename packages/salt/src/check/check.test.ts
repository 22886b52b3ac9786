import { formatIssue, orbitalTarget } from "@aeon/core";
import { hasReference, referenceJson, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { M83, now, request, SETUPS } from "../../test/requests.ts";
import { INSTRUMENTS } from "../facts/instruments.ts";
import { blocksXml, salt } from "../index.ts";
import { starterRequest } from "../request/starter.ts";

const check = (body, options) => salt({ env: {} }).requests.check(body, { now, ...options });
const findings = (body) =>
  check(body).issues.map((issue) => `${issue.severity} ${formatIssue(issue)}`);
const rss = (changes) => ({ instrument: { ...SETUPS.longslit, ...changes } });

test.each(Object.entries(SETUPS))("%s passes, and draws", (_, instrument) => {
  expect(findings(request({ instrument }))).toEqual([]);
  expect(salt().requests.figure(request({ instrument }), { now }).panels).toHaveLength(1);
});

test.each([
  [{ target: { ...M83, dec: 41 } }, /^error .*reaches only -76° to 11.25°/],
  [
    { target: { ...M83, ra: 340 } },
    /^error .*reach only while the Sun is above -15°.*next observable/,
  ],
  [rss({ exposureTimeS: 4000 }), /^error .*longest track is 1 h [23] min/],
  [rss({ exposureTimeS: 3500 }), /^warning .*longest track/],
  [
    { ...rss({ exposureTimeS: 5000 }), target: { ...M83, dec: 0 } },
    /^error .*longest track is 1 h 3 min/,
  ],
  [rss({ articulationDeg: 28.3 }), /^error .*no station at 28.3°. The nearest is 28°/],
  [rss({ articulationDeg: 40 }), /^warning .*normally at twice/],
  [rss({ grating: "pg900" }), /^error .*Did you mean "pg0900"/],
  [rss({ grating: "pg0300" }), /^warning .*no longer offers/],
  [rss({ slit: "1.5" }), /^warning .*barcode/],
  [rss({ exposureCont: 2 }), /^error .*Did you mean "exposureCount"/],
  [rss({ polarimetry: [{ halfWaveDeg: 10 }] }), /^error .*multiple of 11.25°/],
  [
    rss({ dither: { rows: 2, columns: 2, steps: 6, offsetArcsec: 3 } }),
    /^error .*multiple of the grid's 4/,
  ],
  [
    { instrument: { ...SETUPS.hrs, blueExposureTimesS: [], redExposureTimesS: [] } },
    /^error .*Neither arm/,
  ],
  [
    { instrument: { ...SETUPS.mos, mask: { file: "a.rsmt" } } },
    /^error .*mask.file: The file "a.rsmt" is missing/,
  ],
  [{ target: { ...M83, dec: undefined } }, /^error .*dec is missing/],
  [
    { target: { name: "Eros", horizonsId: "433", magnitude: { min: 9 } } },
    /^warning .*planet or a moon/,
  ],
  [{ target: { ...M83, tracking: "Sidereal" } }, /^error .*would be dropped/],
  [{ conditions: { maxLunarPhasePercent: 0.5 } }, /^warning .*A full Moon is 100/],
  [{ visits: 3, waitDays: 5 }, /^warning .*3 visits with a waitDays of 5 do not fit/],
  [{ acquisition: { referenceStar: { ra: 13.617, dec: -29.87 } } }, /^warning .*field is 8′/],
  [{ target: { ...M83, kind: "sidereal" } }, /^error .*make the block with block/],
  [{ visits: 3, maxVisits: 2 }, /^error .*fewer than the 3 visits/],
  [{ windows: [{ start: "-2d", end: "-1d" }] }, /^error .*has passed/],
  [{ windows: [{ start: "-2d", end: "-1d" }, { end: "+7d" }] }, /^warning .*has passed/],
  [
    { windows: [{ start: "+3d", end: "+7d" }], expires: "+1d" },
    /^error .*before the block expires/,
  ],
  [{ windows: [{ end: "+70d" }] }, /^warning .*only in semester 2026-2/],
  [{ name: "A\u0007" }, /^error .*control character/],
])("%j", (changes, words) => {
  expect(findings(request(changes))).toEqual([expect.stringMatching(words)]);
});

test("a moving target is followed by its elements, and without them the sky is unchecked", () => {
  // At opposition, on the equator: there a track lasts 63 minutes.
  const angles = {
    inclinationDeg: 0,
    ascendingNodeDeg: 0,
    argPerihelionDeg: 0,
    meanAnomalyDeg: 176,
  };
  const orbit = orbitalTarget({
    name: "Rock",
    epochMjdTt: 61465,
    eccentricity: 0,
    semiMajorAxisAu: 5,
    ...angles,
  });
  const target = { name: "Rock", horizonsId: "2013 XZ8", magnitude: { min: 18 } };
  const [{ longestStretchS }] = check(request({ target: { ...target, orbit } })).requests;
  expect(longestStretchS / 60).toBeCloseTo(63, 0);
  expect(check(request({ target })).unchecked[0].code).toBe("visibility");
});

test("a semester must hold a window", () => {
  expect(findings({ ...request(), semester: "2027-1" })).toEqual([
    expect.stringMatching(/No window to come lies in/),
  ]);
  expect(findings({ ...request(), semester: "2026-1" })).toEqual([
    expect.stringMatching(/is over/),
  ]);
});

test("the blocks of a proposal that has not begun are for its own semester", () => {
  const proposal = "2027-1-SCI-001";
  const { blocks } = request({ windows: [] });
  expect(blocksXml({ proposalCode: proposal, blocks }, { now }).xml).toMatch(
    /2027<.*\s*<Semester>1/,
  );
  const { windows } = salt({ proposal }).requests.read({ blocks }, { now });
  expect(windows[0].start).toEqual(new Date("2027-05-01T12:00:00Z"));
  expect(findings(starterRequest("hrs", { proposal, now }))).toEqual([]);
  expect(findings({ ...request(), proposalCode: proposal })).toEqual([
    expect.stringMatching(/^warning .*before that of the proposal/),
  ]);
});

test("allowUnknown and strict move the line between errors and warnings", () => {
  expect(check(request({ colour: 1 }), { allowUnknown: true }).valid).toBe(true);
  expect(check(request({ finderCharts: [] }), { strict: true }).valid).toBe(false);
});

test("a starter passes all through the year", () => {
  for (let day = 0; day < 366; day += 11) {
    const date = new Date(Date.UTC(2027, 3, 30 + day));
    expect(check(starterRequest(INSTRUMENTS[day % 4], { now: date }), { now: date }).valid).toBe(
      true,
    );
  }
});

describe("a Blocks.xml", () => {
  const { xml } = blocksXml(request(), { now });

  test("gets the verdict of the request that it was written from", () => {
    expect(check({ xml }).requests).toEqual(check(request()).requests);
  });

  test.each([
    [/<Seconds>[^<]*/, "<Seconds>60.0", /ra: Seconds is "60.0"/],
    ["36_28.00", "0_0.00", /not one of SALT's stations/],
    [/(300<\/Value>\s*<Units>)seconds/, "$1minutes", /takes only "seconds"/],
    [/<Ranking>.*/, "", /<Block> has no Ranking/],
    [/Comments|(?<=<\/?)Wait(?=>)/g, "Waite", /no element <Waite>. Did you mean <Wait>/],
    [/<TimeEnd>[^<]*/, "<TimeEnd>+7d", /not a time as XML has them/],
    ["</Block>", "", /Blocks.xml:\d+:\d+/],
    [/BlockSubmission/g, "Proposal", /has the root <Proposal>/],
  ])("is refused with %s changed to %s", (from, to, words) => {
    expect(findings({ xml: xml.replace(from, to) })).toEqual([expect.stringMatching(words)]);
  });

  test("says what it could not check, and counts a second setup", () => {
    const twice = xml.replace(/<Rss>.*<\/Rss>/s, "$&$&");
    expect(check({ xml: twice }).requests[0].durationS).toBe(575 + 2 * 448);
    const { valid, unchecked } = check({ xml: xml.replace(/<Rss>.*<\/Rss>/s, "<Bvit/>") });
    expect([valid, unchecked[0].message]).toEqual([true, expect.stringMatching(/no type for/)]);
  });

  test("must fit one track with all the iterations and observations of its pointing", () => {
    const repeated = xml.replace(/(Science<\/Name>\s*<Iterations>)1/, "$114");
    expect(findings({ xml: repeated })).toEqual([expect.stringMatching(/^error .*longest track/)]);
    const twice = xml.replace(/<Observation>.*<\/Observation>/s, "$&$&");
    expect(check({ xml: twice }).requests[0].durationS).toBe(575 + 2 * 448);
  });

  test("never makes the check throw, whichever line is lost or changed", () => {
    const lines = xml.split("\n");
    const property = fc.property(
      fc.nat(lines.length - 1),
      fc.constantFrom("", "x", "-1", "1e999", null),
      (index, text) => {
        const line = text === null ? "" : lines[index].replace(/>[^<]+</, `>${text}<`);
        expect(check({ xml: lines.with(index, line).join("\n") }).valid).toBeTypeOf("boolean");
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe.skipIf(!hasReference)("against the recordings", () => {
  test.each(["hrs", "rss", "salticam"])("AEONlib's %s block passes", (name) => {
    const { valid, issues } = check({ xml: referenceText(`salt/aeonlib-blocks-${name}.xml`) });
    expect([valid, issues.map(({ code }) => code)]).toEqual([true, ["no-file"]]);
  });

  test("an HRS block takes as long as SALT says", () => {
    const records = referenceJson("salt/records-block-2022-05.json");
    for (const { observation_time, overhead_time } of records.filter(({ name }) =>
      name.includes("HRS"),
    )) {
      const timesS = [observation_time - overhead_time];
      const instrument = { ...SETUPS.hrs, blueExposureTimesS: timesS, redExposureTimesS: timesS };
      expect(check(request({ instrument })).requests[0].durationS).toBe(observation_time);
    }
  });
});
