import { describe, expect, it } from "vitest";
import { place, star, tololo } from "../test/places.ts";
import {
  localTime,
  night,
  nightRange,
  planner,
  summaryTable,
  sunAt,
  targetAt,
  targetTable,
} from "./index.ts";

const date = "2026-03-26";
const m83 = star(204.25, -29.87, "M83");
const targets = [m83, star(10.68, 41.27, "M31"), star(0, 80, "M100"), star(0, -85, "M9")];

describe("a query by date", () => {
  it("has each night in one piece, wherever the site is", () => {
    for (const site of [tololo, place(-31, 149), place(20, -156)]) {
      const dark = planner(site, { date, nights: 3 }).dark();
      const { dusk, dawn } = night(site, date).nautical;
      expect([dark.length, +dark[0].start, +dark[0].end]).toEqual([3, +dusk, +dawn]);
    }
  });

  it("takes tonight as the night in progress", () => {
    const now = new Date("2026-03-27T05:00Z");
    expect(["tonight", "tomorrow"].map((when) => night(tololo, when, now).date)).toEqual([
      date,
      "2026-03-27",
    ]);
  });

  it("is shown from before sunset, or from noon where the Sun stays up", () => {
    expect(night(tololo, date).sunset - nightRange(tololo, { date }).start).toBeCloseTo(
      1_800_000,
      -2,
    );
    const { start, end } = nightRange(place(80, 0), { date: "2026-06-21" });
    expect((end - start) / 3_600_000).toBeCloseTo(24, 1);
  });

  it("keeps to a lowest altitude and any altitude of the Sun", () => {
    const plan = planner(tololo, { date, minAltitudeDeg: 40, maxSunAltitudeDeg: -15 });
    const [{ start, end }] = plan.windows(m83);
    expect(targetAt(m83, tololo, start).altitudeDeg).toBeCloseTo(40, 2);
    expect(sunAt(tololo, end).altitudeDeg).toBeCloseTo(-15, 2);
    expect(plan.obstacle(targets[3]).message).toMatch(/no higher than 35.*limit is 40°/);
  });

  it.each([
    [{ date, start: "now" }, /not both/],
    [{ date, nights: 0 }, /from 1 to 3660/],
    [{ start: "now", end: "+1d", nights: 2 }, /needs a date/],
    [{ date, twilight: "civil", maxSunAltitudeDeg: -3 }, /not both/],
  ])("refuses %j", (query, message) => expect(() => planner(tololo, query)).toThrow(message));
});

describe("targetTable", () => {
  it("has the rise, transit and set around the window", () => {
    const [row] = targetTable([m83], tololo, { date, maxAirmass: 2 });
    const [rise, transit, set] = [row.rise, row.transit, row.set].map((time) =>
      targetAt(m83, tololo, time),
    );
    for (const zero of [rise.altitudeDeg, transit.hourAngleH, set.altitudeDeg])
      expect(zero).toBeCloseTo(0, 3);
    expect([rise.parallacticAngleDeg < 0, set.parallacticAngleDeg > 0]).toEqual([true, true]);
    expect(row.rise < row.windows[0].start && row.windows[0].end < row.set).toBe(true);
    expect(row.bestAirmass).toBeCloseTo(1, 3);
  });

  it("sorts, and keeps what is observable", () => {
    const names = (options) =>
      targetTable(targets, tololo, { date, ...options }).map(({ name }) => name);
    expect(names({ sort: "name" })).toEqual(["M9", "M31", "M83", "M100"]);
    expect(names({ sort: "airmass" })).toEqual(["M83", "M9", "M31", "M100"]);
    expect(names({ onlyObservable: true })).toEqual(["M83", "M9"]);
  });

  it("says what stays up or down", () => {
    const { rows } = summaryTable(targetTable(targets, tololo, { date }), "America/Santiago");
    expect(rows.slice(2)).toMatchObject([
      { Rise: "down", Observable: "no: horizon" },
      { Set: "up" },
    ]);
  });
});

describe("localTime", () => {
  it.each([
    ["2026-04-05T02:59Z", "America/Santiago", "2026-04-04T23:59:00-03:00"],
    ["2026-04-05T03:00Z", "America/Santiago", "2026-04-04T23:00:00-04:00"],
    ["2026-04-05T03:00Z", "UTC+5:30", "2026-04-05T08:30:00+05:30"],
    ["2026-04-05T03:00Z", "Etc/GMT+7", "2026-04-04T20:00:00-07:00"],
  ])("shows %s in %s", (time, zone, shown) => expect(localTime(new Date(time), zone)).toBe(shown));

  it.each(["BST", "Santiago", ""])("refuses %j", (zone) => {
    expect(() => localTime(new Date(0), zone)).toThrow(/does not name one time zone/);
  });
});
