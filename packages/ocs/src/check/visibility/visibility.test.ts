import { formatIssue } from "@aeon/core";
import { toSvg } from "@aeon/sky";
import { describe, expect, test } from "vitest";
import { asteroid, group, NOW, on } from "../../../test/groups.ts";
import { catalogue, demo } from "../../../test/observatory.ts";

// What passes is held against the real portal in tooling/conformance. Here: what is said about it.

const { requests } = demo();
const check = (body, options = {}) => requests.check(body, { now: NOW, ...options });
const said = (body, options) => check(body, options).issues.map(formatIssue);
const star = (name, ra, dec) => ({ type: "ICRS", name, ra, dec });
const observing = (target, window, { site, constraints = {}, exposure_time = 900 } = {}) =>
  group({
    exposure: { exposure_time },
    configuration: { target, constraints },
    request: { windows: [window], location: { telescope_class: "1m0", site } },
  });
const m44 = star("M44", 130.1, 19.67);
const m31 = star("M31", 10.68, 41.27);
const days = { start: "now", end: "+3d" };
const fullMoon = { start: "2027-02-18T12:00", end: "2027-02-20" };
const february = { start: "2027-02-10T12:00", end: "2027-02-13" };

describe("a refusal says why, and what would pass", () => {
  test.each([
    [/Moon is within 30° of M44 until 21 Feb.*min_lunar_distance 10/, observing(m44, fullMoon)],
    [
      /brighter than max_lunar_phase 0.2.*with max_lunar_phase 1/,
      observing(m44, fullMoon, { constraints: { min_lunar_distance: 0, max_lunar_phase: 0.2 } }),
    ],
    [
      /longest stretch is 57 min 2\d s, at elp, and you need 1 h 16 min.*max_airmass 1.8/,
      observing(m31, february, { exposure_time: 4400 }),
    ],
    [/only in daylight or twilight.*2027-02-16/, observing(star("M8", 270.9, -24.4), days)],
    [/never rises at lsc.*at the site/, observing(star("M81", 148.9, 69), days, { site: "lsc" })],
    [
      /never gets above 18.6°, at lsc, and max_airmass 1.6 needs 38.7°/,
      observing(m31, days, { site: "lsc" }),
    ],
    [/hold no night at lsc/, observing(m44, { start: "+2h", end: "+6h" }, { site: "lsc" })],
    [
      /too slow for its meandist.*Write at least 0.2142/,
      observing({ ...asteroid, scheme: "JPL_MAJOR_PLANET", dailymot: 0.2142 }, days),
    ],
  ])("%s", (words, body) => {
    expect([check(body).valid, said(body)]).toEqual([false, [expect.stringMatching(words)]]);
  });

  test("the window that it names passes", () => {
    const [message] = said(observing(m44, fullMoon));
    const [, start, end] = /holds (\S+) to (\S+),/.exec(message);
    expect(check(observing(m44, { start, end })).valid).toBe(true);
  });

  test("targets that are never up together", () => {
    const [a, b] = [star("north", 80, 70), star("south", 80, -70)].map(
      (target) => group({ configuration: { target } }).requests[0].configurations[0],
    );
    expect(said(group({ request: { configurations: [a, b] } }))).toEqual([
      expect.stringContaining("never all at once"),
    ]);
  });
});

describe("within the portal's step of the longest stretch", () => {
  const OVERHEADS_S = 137;
  const verdictAt = (target, window, overS) => {
    const { longestStretchS } = check(observing(target, window)).requests[0];
    const exposure_time = Math.round(longestStretchS - OVERHEADS_S + overS);
    const { valid, issues } = check(observing(target, window, { exposure_time }));
    return [valid, ...issues.map(({ code }) => code)];
  };
  const december = { start: "2027-12-20", end: "2027-12-22" };

  test.each([
    ["a star, 5 min under", m31, february, -300, [true]],
    ["a star, 20 s under", m31, february, -20, [true, "marginal"]],
    ["a star, 5 s over", m31, february, 5, [true, "marginal"]],
    ["a star, 5 min over", m31, february, 300, [false, "too-long"]],
    ["an asteroid, 5 min under", asteroid, december, -300, [true, "marginal"]],
    ["an asteroid, 5 s over", asteroid, december, 5, [true, "marginal"]],
    ["an asteroid, 5 min over", asteroid, december, 300, [false, "too-long"]],
  ])("%s", (_, target, window, overS, expected) => {
    expect(verdictAt(target, window, overS)).toEqual(expected);
  });

  test("the edges of a window are exact", () => {
    const night = { start: "2026-12-21T03:00:00", end: "2026-12-21T03:02:47" };
    expect(said(group({ request: { windows: [night] } }))).toEqual([
      expect.stringContaining("if it took at most 166 s"),
    ]);
  });

  test("an estimated duration refuses only what its known part does", () => {
    const lasting = (seconds) => {
      const body = on("WIDE_FIELD", "0m4", { exposure_time: seconds });
      body.requests[0].windows = [{ start: "2026-12-21T03:00", end: "2026-12-21T03:10" }];
      return check(body).issues.map(({ severity }) => severity);
    };
    expect([lasting(400), lasting(590), lasting(600)]).toEqual([[], ["warning"], ["error"]]);
  });
});

test("a window that has begun counts from now", () => {
  const [{ windows }] = check(
    group({ request: { windows: [{ start: "-9d", end: "+1d" }] } }),
  ).requests;
  expect(windows[0]).toMatchObject({ site: "coj", start: NOW });
});

test.each([
  ["an instrument whose sites are unknown", { NEW: catalogue.instruments.IMAGER }, "NEW", "+1d"],
  ["a window of centuries", catalogue.instruments, "IMAGER", "2190-01-01"],
  ["a window of decades", catalogue.instruments, "IMAGER", "2050-01-01"],
])("visibility is left unchecked for %s", (_, instruments, instrument_type, end) => {
  const body = group({ configuration: { instrument_type }, request: { windows: [{ end }] } });
  const facility = demo({ catalogue: { ...catalogue, instruments } });
  const { valid, unchecked, requests } = facility.requests.check(body, { now: NOW });
  expect([valid, requests[0].windows]).toEqual([true, undefined]);
  expect(unchecked.map(({ code }) => code)).toContain("visibility");
});

test("the figure has a panel for each site, also when the request is refused", () => {
  const figure = requests.figure(observing({ ...m44, name: "<M44>" }, fullMoon), { now: NOW });
  expect(figure.panels).toHaveLength(5);
  expect(toSvg(figure)).toMatch(/Airmass of &(lt|#60);M44/);
  expect(requests.figure({})).toBeUndefined();
});

describe("with an account", () => {
  const account = {
    semesters: [{ id: "2026B", start: "2026-08-01T00:00:00Z", end: "2027-01-31T23:59:59Z" }],
    proposals: [
      { id: "OLD", active: false },
      {
        id: "DEMO2026B-001",
        active: true,
        timeallocation_set: [
          {
            semester: "2026B",
            instrument_types: ["IMAGER"],
            std_allocation: 10,
            std_time_used: 9,
            ipp_time_available: 0.01,
          },
        ],
      },
    ],
    profile: {
      username: "me",
      proposals: [{ id: "DEMO2026B-001", time_limit: 3000, time_used: 0 }],
    },
  };

  test("only downtime is left unchecked", () => {
    expect(check(group(), { account })).toMatchObject({
      issues: [],
      unchecked: [{ code: "downtime" }],
    });
  });

  test.each([
    ['Did you mean "DEMO2026B-001"?', group({ proposal: "DEMO2026B-01" })],
    ["is not active", group({ proposal: "OLD" })],
    ["no TIME_CRITICAL time left", group({ observation_type: "TIME_CRITICAL" })],
    ["if it took at most 3960 s", group({ exposure: { exposure_time: 4000 } })],
    ["Your own limit in DEMO2026B-001 leaves 50 min", group({ exposure: { exposure_time: 3000 } })],
    ["Write at most 1.215.", group({ ipp_value: 1.5 })],
    ["End it by 2027-01-31T23:59:59Z", group({ request: { windows: [{ end: "2027-02-02" }] } })],
  ])("%s", (words, body) => {
    expect(said(body, { account })).toEqual([expect.stringContaining(words)]);
  });

  test("one that is malformed is named, not passed over", () => {
    expect(() => check(group(), { account: { proposal: [] } })).toThrow('Did you mean "proposals"');
  });
});
