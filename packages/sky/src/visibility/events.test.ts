import { expect, it } from "vitest";
import { star } from "../../test/places.ts";
import { majorBody, planner } from "../index.ts";
import { findSite } from "../sites/index.ts";

const wasp12 = star(97.6366, 29.6723);
const ephemeris = { epochJd: 2457607.519305, scale: "BJD_TDB", periodDays: 1.0914189 };
const transit = { ...ephemeris, durationH: 3 };
const plan = planner(findSite("la palma"), { date: "2025-11-01", nights: 12, maxAirmass: 2 });

// The times are astropy's, and the verdicts astroplan's.
it.each([
  ["la palma", wasp12, transit, "2025-11-08T03:20:34.832Z"],
  [
    "la silla",
    star(148.417, -45.6592),
    { epochJd: 2455168.96801, scale: "HJD", periodDays: 0.78884, durationH: 1.6 },
    "2024-02-11T03:27:18.992Z",
  ],
  [
    "lick",
    star(47.0422, 40.9556),
    { epochJd: 2445641.5135, scale: "JD", periodDays: 2.867328, durationH: 6 },
    "2021-09-30T08:10:11.596Z",
  ],
])("has the middle of an event at %s", (site, target, cycle, middle) => {
  const [event] = planner(findSite(site), { date: middle }).events(target, cycle);
  expect(Math.abs(event.middle - Date.parse(middle))).toBeLessThan(100);
});

it("tells whole events from partial ones, with the baseline counted", () => {
  const wholes = (cycle) => plan.events(wasp12, cycle).map(({ whole }) => whole);
  expect(wholes(transit)).toEqual([false, false, true, false, false]);
  expect(wholes({ ...transit, baselineH: 2 })).toEqual(Array(5).fill(false));
});

it("takes a range of phases through zero, and the phase of a secondary eclipse", () => {
  const middles = (cycle) =>
    plan.events(wasp12, cycle).map(({ middle }) => Math.round(middle / 1000));
  expect(middles({ ...ephemeris, phases: [0.943, 0.057] })).toEqual(middles(transit));
  const halfLater = ephemeris.epochJd + ephemeris.periodDays / 2;
  expect(middles({ ...transit, phase: 0.5 })).toEqual(middles({ ...transit, epochJd: halfLater }));
});

it.each([
  [{ ...transit, epochJd: 1607.5 }, /not a full Julian date.*2457000/],
  [{ ...transit, scale: "BJD" }, /Choose from: JD, HJD, BJD_TDB/],
  [{ ...transit, durationH: 30 }, /duration in hours is 30/],
  [{ ...transit, phases: [0, 0.1] }, /either a duration/],
  [{ ...ephemeris, phases: [0.2, 0.2] }, /more than nothing/],
  [{ ...transit, period: 1 }, /Did you mean "periodDays"/],
  [{ ...ephemeris, periodDays: 1e-4, phases: [0, 0.5] }, /limit is 50000/],
])("refuses %j", (cycle, message) => expect(() => plan.events(wasp12, cycle)).toThrow(message));

it("refuses a target that moves", () => {
  expect(() => plan.events(majorBody("Mars"), transit)).toThrow(/moves/);
});
