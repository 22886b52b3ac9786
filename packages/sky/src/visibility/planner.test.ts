import { DAY_MS, InputError, orbitalTarget } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { place, star, tololo } from "../../test/places.ts";
import { moonAt, planner, sunAt, targetAt } from "../index.ts";

const day = { start: "2026-03-26T18:00", end: "2026-03-27T18:00" };
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const stars = fc.tuple(whole(0, 360), whole(-89, 89)).map(([ra, dec]) => star(ra, dec));
const comets = fc
  .tuple(whole(0, 20), whole(0, 180), whole(0, 360))
  .map(([tenths, inclinationDeg, angle]) =>
    orbitalTarget({
      name: "comet",
      eccentricity: tenths / 10,
      perihelionAu: 0.9,
      epochMjdTt: 61_100,
      perihelionMjdTt: 61_100,
      inclinationDeg,
      ascendingNodeDeg: angle,
      argPerihelionDeg: 2 * angle,
    }),
  );

it("agrees at every instant with the positions there", () => {
  const sites = fc.record({
    latitudeDeg: whole(-90, 90),
    longitudeDeg: whole(-180, 180),
    horizonDeg: whole(0, 20),
    zenithBlindSpotDeg: fc.constantFrom(0, 11, 30),
    hourAngleLimitsH: fc.constantFrom([-12, 12], [-4, 5], [1, 11]),
  });
  const constraints = fc.record({
    maxAirmass: whole(2, 9),
    twilight: fc.constantFrom("none", "civil"),
    minMoonDeg: whole(0, 70),
    maxMoonPhase: fc.constantFrom(1, 0.4),
  });
  let observable = 0;
  const property = fc.property(
    sites,
    fc.oneof(stars, comets),
    constraints,
    whole(0, 365),
    (limits, target, query, days) => {
      const site = place(0, 0, limits);
      const start = Date.UTC(2026, 0, days);
      const plan = planner(site, {
        ...query,
        start: new Date(start),
        end: new Date(start + 3 * DAY_MS),
      });
      const windows = plan.windows(target);
      expect(plan.obstacle(target) === undefined).toBe(windows.length > 0);
      const wrong = [];
      for (let ms = start + 1; ms < start + 3 * DAY_MS; ms += 1_234_567) {
        const time = new Date(ms);
        const [at, moon] = [targetAt(target, site, time), moonAt(site, time)];
        const margin = Math.min(
          at.altitudeDeg -
            Math.max(site.horizonDeg, (Math.asin(1 / query.maxAirmass) * 180) / Math.PI),
          90 - site.zenithBlindSpotDeg - at.altitudeDeg,
          at.hourAngleH - site.hourAngleLimitsH[0],
          site.hourAngleLimitsH[1] - at.hourAngleH,
          at.moonDistanceDeg - query.minMoonDeg,
          query.twilight === "none" ? 1 : -6 - sunAt(site, time).altitudeDeg,
          Math.max(query.maxMoonPhase - moon.phase, (-0.83 - moon.altitudeDeg) / 100),
        );
        const isInside = windows.some(({ start, end }) => start <= time && time <= end);
        if (isInside) observable++;
        if (Math.abs(margin) > 0.001 && isInside !== margin > 0) wrong.push(time);
      }
      expect(wrong).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(observable).toBeGreaterThan(3000);
});

it.each([-85, -90])(
  "gives one window for a star that never sets, in a night that never ends, at %d°",
  (latitude) => {
    const range = { start: new Date("2026-06-10"), end: new Date("2026-06-20") };
    expect(planner(place(latitude, 0), range).windows(star(10, -70))).toEqual([range]);
  },
);

it("gives the same windows in a batch", () => {
  const plan = planner(tololo, { ...day, end: "2026-03-29", maxAirmass: 2, minMoonDeg: 30 });
  const targets = fc.sample(stars, { seed: 1, numRuns: 50 }).map((each, index) => ({
    ...each,
    pmRaMasYr: index * 100,
    pmDecMasYr: -index * 50,
    parallaxMas: index * 10,
    epochYear: 1990 + index,
  }));
  const { kind: _, name: __, ...fields } = targets[0];
  const { offsets, startMs, endMs, totalS } = plan.batch(
    Object.fromEntries(Object.keys(fields).map((key) => [key, targets.map((each) => each[key])])),
  );
  expect(startMs.length).toBeGreaterThan(20);
  for (const [index, target] of targets.entries()) {
    const windows = plan.windows(target);
    const part = (column) => [...column.subarray(offsets[index], offsets[index + 1])];
    expect([part(startMs), part(endMs)]).toEqual(
      ["start", "end"].map((edge) => windows.map((each) => +each[edge])),
    );
    expect(totalS[index]).toBe(
      windows.reduce((sum, { start, end }) => sum + (end - start), 0) / 1000,
    );
  }
});

describe("without a window", () => {
  const hour = { start: "2026-03-27T05:30", end: "2026-03-27T06:30" };
  it.each([
    ["horizon", star(0, 80), {}, {}, /no higher than -20\.\d°, and the horizon is at 0°/],
    [
      "airmass",
      star(200, 40),
      {},
      { maxAirmass: 2 },
      /best airmass is 2\.9\d+, and the limit is 2\./,
    ],
    ["twilight", star(5, 0), {}, {}, /only while the Sun is above -12°/],
    ["twilight", star(5, 0), { latitudeDeg: 89 }, {}, /Sun is above -12° all the time/],
    ["hour-angle", star(250, -30), { hourAngleLimitsH: [-1, 1] }, hour, /-1 to 1 h/],
    ["zenith", star(204, -30), { zenithBlindSpotDeg: 11 }, hour, /11° around/],
    [
      "moon-distance",
      star(120, 20),
      {},
      { minMoonDeg: 30 },
      /only \d+(\.\d)?° away, and the limit is 30°/,
    ],
    ["moon-phase", star(90, 0), {}, { maxMoonPhase: 0.5 }, /6\d(\.\d)?% lit, and the limit is 50%/],
  ])("blames the %s", (constraint, target, limits, query, message) => {
    const obstacle = planner({ ...tololo, ...limits }, { ...day, ...query }).obstacle(target);
    expect(obstacle).toEqual({ constraint, message: expect.stringMatching(message) });
  });

  it("finds the next window of the year ahead, or that there is none", () => {
    const query = { ...day, maxAirmass: 1.6, minMoonDeg: 40 };
    const plan = planner(tololo, query);
    const year = planner(tololo, { ...query, start: day.end, end: "2027-03-28T18:00" });
    for (const target of [
      ...fc.sample(stars, { seed: 2, numRuns: 60 }),
      ...fc.sample(comets, { seed: 2, numRuns: 3 }),
    ]) {
      const start = year.windows(target)[0]?.start;
      expect(plan.next(target)?.getTime()).toEqual(start && expect.closeTo(+start, -3));
    }
  });
});

it.each([
  [{ latitudeDeg: 91 }, {}, /latitude is 91.*from -90 to 90/],
  [{ hourAngleLimitsH: [4, -4] }, {}, /western hour-angle limit is -4/],
  [{}, { maxAirmass: 0.5 }, /airmass limit is 0.5.*at least 1/],
  [{}, { maxMoonPhase: 50 }, /phase is 50/],
  [{}, { minMoon: 30 }, /Did you mean "minMoonDeg"/],
  [{}, { twilight: "nautcal" }, /Did you mean "nautical"/],
  [{}, { end: day.start }, /must come after/],
  [{}, { end: "2036-04-03" }, /3661 days long, but the limit is 3660/],
  [{}, { start: "1799-12-31" }, /outside the years 1800 to 2199/],
])("refuses %o %o", (limits, query, message) => {
  const make = () => planner({ ...tololo, ...limits }, { ...day, ...query });
  expect(make).toThrow(InputError);
  expect(make).toThrow(message);
});

it.each(["1801-06-01", "2026-03-22", "2199-06-01"])(
  "a batch loses no star that only just rises, on %s",
  (date) => {
    const plan = planner(tololo, { date, maxAirmass: 2, twilight: "none" });
    const decDeg = Array.from({ length: 2000 }, (_, index) => 28.2 + index / 600);
    const raDeg = decDeg.map((_, index) => (index * 37) % 360);
    const { totalS } = plan.batch({ raDeg, decDeg });
    const rises = raDeg.map((ra, index) => plan.windows(star(ra, decDeg[index])).length > 0);
    expect(new Set(rises).size).toBe(2);
    expect([...totalS].map((seconds) => seconds > 0)).toEqual(rises);
  },
);

it("names the bad entry of a batch", () => {
  const { batch } = planner(tololo, day);
  expect(() => batch({ raDeg: [1, 2], decDeg: [1, Number.NaN] })).toThrow(/index 1, decDeg is NaN/);
  expect(() => batch({ raDeg: [1, 2], decDeg: [1] })).toThrow(/decDeg has 1 values/);
});
