import { siderealTarget } from "@aeon/core";
import { hasReference, referenceJson, runSamples } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { group } from "../test/groups.ts";
import { calculateExposure } from "./check/exposure.ts";
import { lco } from "./lco.ts";

const now = new Date("2027-01-01T12:00:00Z");
const { starter, draft, requests } = lco({ env: {} });
const star = (name, ra, more = {}) => siderealTarget({ name, ra, dec: -25, ...more });

function started(instrument, wishes) {
  const warnings = [];
  const made = starter(instrument, wishes, { now, onWarning: (one) => warnings.push(one) });
  const exposures = made.requests[0].configurations[0].instrument_configs;
  return { made, exposures, timesS: exposures.map((one) => one.exposure_time), warnings };
}

const timeFor = (filter, magnitude, instrument = "sinistro") =>
  calculateExposure({ instrument, filter, magnitude, snr: 50 }).exposureTimeS;

test("a starter heeds each wish", () => {
  const { made, exposures, warnings } = started("sinistro", {
    filters: ["r", "R"],
    exposureTimesS: [10, 20],
    exposureCount: 3,
    window: { start: "2027-07-01" },
    proposal: "P1",
  });
  expect(exposures).toMatchObject([
    { exposure_time: 10, exposure_count: 3, optical_elements: { filter: "rp" } },
    { exposure_time: 20, exposure_count: 3, optical_elements: { filter: "R" } },
  ]);
  expect(warnings).toEqual(['The filter "r" is taken to be "rp".']);
  expect(made).toMatchObject({ proposal: "P1", name: "M11" });
  expect(requests.read(made, { now }).windows[0].end).toEqual(new Date("2027-07-11"));
});

test.each([
  ["sinistro", { filters: ["Ha"] }, 'has no filter "Ha"'],
  ["sinistro", { filters: ["B", "V"], exposureTimesS: [1, 2, 3] }, "2 filters, but 3"],
  ["floyds", { filters: ["V"] }, "has no filter to choose"],
  ["floyds", { snr: 5 }, "calculator knows"],
  ["muscat", { filters: ["V"] }, 'no filter "V"'],
])("%s refuses %o", (instrument, wishes, message) => {
  expect(() => starter(instrument, wishes)).toThrow(message);
});

test("the signal to noise goes by each filter's own band, or the nearest", () => {
  const magnitudes = [
    { band: "G", value: 10 },
    { band: "g", value: 19 },
    { band: "I", value: 17.55 },
  ];
  const target = star("a", 100, { magnitudes });
  const { timesS, warnings } = started("sinistro", { target, filters: ["gp", "ip"], snr: 50 });
  expect(timesS).toEqual([timeFor("gp", 19), timeFor("ip", 18)]);
  expect(warnings).toEqual(["ip goes by the magnitude in I, as for a white star."]);
});

test("an infrared magnitude sets no exposure time", () => {
  const magnitudes = [{ band: "K", value: 9 }];
  const { timesS, warnings } = started("sinistro", { magnitudes, exposureTimesS: [77], snr: 50 });
  expect([timesS, warnings]).toEqual([[77], [expect.stringContaining("No magnitude is known")]]);
});

test("a long time is split into exposures that reach the signal to noise together", () => {
  const [one] = started("sinistro", { magnitudes: [{ band: "", value: 21.3 }], snr: 50 }).exposures;
  const question = { instrument: "sinistro", filter: "rp", magnitude: 21.3 };
  const { snr } = calculateExposure({ ...question, exposureTimeS: one.exposure_time });
  expect(one.exposure_count).toBeGreaterThan(1);
  expect(snr * Math.sqrt(one.exposure_count)).toBeCloseTo(50, 0);
});

test("MuSCAT's cameras each get their own time", () => {
  const { made, exposures } = started("muscat", { magnitudes: [{ band: "", value: 20 }], snr: 50 });
  const [g, z] = ["gp", "zs"].map((filter) => timeFor(filter, 20, "muscat"));
  expect(exposures).toMatchObject([
    { exposure_time: z, extra_params: { exposure_time_g: g, exposure_time_z: z } },
  ]);
  for (const one of [made, starter("muscat", { exposureTimesS: [5] }, { now })]) {
    expect(requests.check(one, { now }).issues).toEqual([]);
  }
});

test("a list becomes one valid group, without the targets that cannot run", async () => {
  const targets = [star("a", 100), star("day", 280), star("b", 120)];
  const { group: made, leftOut } = await draft("sinistro", { targets }, { now });
  expect(made).toMatchObject({ name: "a and 1 more", operator: "MANY" });
  expect(requests.check(made, { now }).issues).toEqual([]);
  expect(leftOut).toEqual([{ target: targets[1], reasons: [expect.stringContaining("daylight")] }]);
  await expect(draft("sinistro", { targets, filters: ["x"] })).rejects.toThrow("no filter");
});

describe("again", () => {
  async function again(stored, options = {}) {
    const client = lco({
      token: "t",
      env: {},
      apiRoot: "http://127.0.0.1/",
      fetch: async () => Response.json(stored),
    });
    const warnings = [];
    const made = await client.again(7, { now, onWarning: (one) => warnings.push(one), ...options });
    return { made, warnings, windows: made.requests.flatMap((one) => one.windows) };
  }
  function stored(...parts) {
    const [request] = group().requests;
    const all = parts.map(([state, start, end], id) => ({
      ...request,
      id,
      state,
      windows: [{ start, end }],
    }));
    return { ...group(), id: 7, state: "WINDOW_EXPIRED", operator: "MANY", requests: all };
  }
  const done = ["COMPLETED", "2026-12-01T02:00:00Z", "2026-12-01T08:00:00Z"];
  const missed = ["WINDOW_EXPIRED", "2026-12-03T02:00:00Z", "2026-12-03T08:00:00Z"];

  test("keeps a short window's time of night, and leaves out what was completed", async () => {
    const { made, windows, warnings } = await again(stored(done, missed));
    expect(windows).toEqual([{ start: "2027-01-02T02:00:00Z", end: "2027-01-02T08:00:00Z" }]);
    expect(warnings).toEqual(["Completed requests are left out: 1 of 2."]);
    expect(requests.check(made, { now }).issues).toEqual([]);
    expect(made).not.toHaveProperty("id");
  });

  test("keeps the spacing from a given start", async () => {
    const { windows } = await again(stored(done, missed), { all: true, start: "2027-02-01" });
    expect(windows.map(({ start }) => start)).toEqual([
      "2027-02-01T00:00:00Z",
      "2027-02-03T00:00:00Z",
    ]);
  });

  test("opens a long window now, and warns of a group that is pending", async () => {
    const pending = ["PENDING", "2026-12-28T00:00:00Z", "2027-01-04T00:00:00Z"];
    const { windows, warnings } = await again(stored(pending));
    expect(windows).toEqual([{ start: "2027-01-01T12:00:00Z", end: "2027-01-08T12:00:00Z" }]);
    expect(warnings[0]).toContain("still pending");
  });

  test.skipIf(!hasReference)("makes a valid group of a recorded one", async () => {
    const [recorded] = referenceJson("lco/requestgroups-list-2023-10.json").results;
    const then = new Date("2024-10-31");
    const { made } = await again(recorded, { now: then, all: true });
    expect(requests.check(made, { now: then }).issues).toEqual([]);
  });
});

test("the guide to writing a request", async () => {
  expect(await runSamples("docs/guides/write-a-request.md", {})).toBe("winter summer\n104.7");
});
