import { DAY_MS, parseAngle } from "@aeon/core";
import { hasReference, referenceJson } from "@aeon/test-kit";
import { describe, expect, it } from "vitest";
import { place, tololo } from "../test/places.ts";
import { moonAt, night, siderealTimeH, sunAt } from "./index.ts";

describe("which night", () => {
  it.each([-179, -70, 0, 149, 179, 289])(
    "a date is the local evening at longitude %d",
    (longitude) => {
      const { sunset } = night(place(0, longitude), "2026-03-22");
      const localMs =
        sunset.getTime() + ((longitude > 180 ? longitude - 360 : longitude) / 360) * DAY_MS;
      expect(new Date(localMs).toISOString()).toMatch(/^2026-03-22T18:/);
    },
  );

  it.each([
    ["2026-03-22T20:00", "2026-03-22"],
    ["2026-03-23T06:00", "2026-03-22"],
    ["2026-03-23T12:00", "2026-03-23"],
  ])("%s belongs to %s", (time, date) => {
    expect(night(tololo, time).date).toBe(date);
  });
});

it("puts each twilight at its altitude", () => {
  const { civil, nautical, astronomical } = night(tololo, "2026-03-22");
  const altitudes = [civil, nautical, astronomical]
    .flatMap(({ dusk, dawn }) => [dusk, dawn])
    .map((time) => sunAt(tololo, time).altitudeDeg);
  expect(altitudes).toEqual([-6, -6, -12, -12, -18, -18].map((deg) => expect.closeTo(deg, 3)));
});

it("tells day from night at the pole", () => {
  expect(night(place(-90, 0), "2026-12-21")).toMatchObject({
    polar: "day",
    sunset: null,
    durationS: 0,
  });
  expect(night(place(-90, 0), "2026-06-21")).toMatchObject({
    polar: "night",
    astronomical: { dusk: null, dawn: null, durationS: expect.closeTo(86_400, -2) },
  });
});

it("has no astronomical darkness in a British summer", () => {
  const { polar, nautical, astronomical } = night(place(51.5, 0), "2026-06-21");
  expect([polar, astronomical]).toEqual([null, { dusk: null, dawn: null, durationS: 0 }]);
  expect(nautical.durationS).toBeGreaterThan(0);
});

describe.skipIf(!hasReference)("against the US Naval Observatory", () => {
  const days = "new-moon no-moon-transit no-moonrise no-moonset ordinary third-quarter".split(" ");

  it.each([...days.map((day) => `dc-${day}`), "polar-day", "polar-night"])(
    "has the events of %s within a minute, and no others",
    (name) => {
      const { geometry, properties } = referenceJson(`usno/oneday-${name}.json`);
      const { year, month, day, tz, sundata, moondata, fracillum, curphase } = properties.data;
      const site = place(geometry.coordinates[1], geometry.coordinates[0]);
      const startMs = Date.UTC(year, month - 1, day, -tz);
      const nights = [-2, -1, 0, 1].map((offset) =>
        night(site, new Date(Date.UTC(year, month - 1, day + offset)).toISOString().slice(0, 10)),
      );
      const compare = (events, phenomenon, pick) => {
        const ours = nights
          .map((each) => ((pick(each)?.getTime() ?? Number.NaN) - startMs) / 3_600_000)
          .filter((hours) => hours >= 0 && hours < 24);
        const theirs = events
          .filter(({ phen }) => phen === phenomenon)
          .map(({ time }) => parseAngle(time));
        expect(ours, phenomenon).toHaveLength(theirs.length);
        for (const [index, hours] of theirs.entries()) {
          expect(Math.abs(ours[index] - hours) * 3600, phenomenon).toBeLessThan(60);
        }
      };
      compare(sundata, "Rise", (each) => each.sunrise);
      compare(sundata, "Set", (each) => each.sunset);
      compare(sundata, "Begin Civil Twilight", (each) => each.civil.dawn);
      compare(sundata, "End Civil Twilight", (each) => each.civil.dusk);
      compare(moondata, "Rise", (each) => each.moon.rise);
      compare(moondata, "Set", (each) => each.moon.set);

      const { phase } = moonAt(site, new Date(startMs + DAY_MS / 2));
      expect(`${Math.round(phase * 100)}%`).toBe(fracillum);
      if (curphase.startsWith("Wa"))
        expect(nights[1].moon.waxing).toBe(curphase.startsWith("Waxing"));
      const state = sundata.find(({ phen }) => phen.endsWith("Horizon"))?.phen;
      expect(nights[2].polar).toBe(state ? (state.includes("above") ? "day" : "night") : null);
    },
  );

  it.each([2025, 2027])("has the sidereal time of %d within 0.01 s", (year) => {
    const [{ month, day, ut1time, last }] = referenceJson(`usno/siderealtime-${year}.json`)
      .properties.data;
    const hours = siderealTimeH(place(0, 0), `${year}-${month}-${day} ${ut1time}`);
    expect(Math.abs(hours - parseAngle(last)) * 3600).toBeLessThan(0.01);
  });
});
