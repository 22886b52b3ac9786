import { MJD_ORIGIN_JD, orbitalTarget, parseDec, parseRa } from "@aeon/core";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { coordinatesAt } from "../index.ts";
import { DEG, dot, length, plus, scaled, unit } from "../math/vector.ts";
import { heliocentric, toOrbit } from "./orbit.ts";

const GM = 0.01720209895 ** 2;
const flat = {
  name: "x",
  epochMjdTt: 0,
  inclinationDeg: 0,
  ascendingNodeDeg: 0,
  argPerihelionDeg: 0,
};
const conic = (eccentricity, perihelionAu) =>
  toOrbit(orbitalTarget({ ...flat, eccentricity, perihelionAu, perihelionMjdTt: 0 }));
const distance = (a, b) => length(plus(a, b, -1));

it.each([0, 0.5, 0.97, 1 - 1e-9, 1, 1 + 1e-9, 1.2, 6.1])("follows Newton's law for e = %d", (e) => {
  const orbit = conic(e, 0.8);
  for (const step of [0.01, -0.01]) {
    let position = scaled(orbit.towards, 0.8);
    let velocity = scaled(orbit.along, Math.sqrt((GM * (1 + e)) / 0.8));
    for (let count = 0; count < 40_000; count++) {
      position = plus(position, velocity, step / 2);
      velocity = plus(velocity, position, (-GM * step) / length(position) ** 3);
      position = plus(position, velocity, step / 2);
    }
    expect(distance(heliocentric(orbit, step * 40_000), position)).toBeLessThan(1e-6);
  }
});

it("moves at the speed that its energy allows, on any conic at any time", () => {
  const number = (min, max) =>
    fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min + ((max - min) * n) / 1e6);
  const eccentricities = fc.oneof(number(0, 1), number(0.9999, 1.0001), number(1, 100));
  const property = fc.property(eccentricities, number(0.01, 40), number(-1e5, 1e5), (e, q, mjd) => {
    const [before, now, after] = [-0.001, 0, 0.001].map((days) =>
      heliocentric(conic(e, q), mjd + days),
    );
    const expected = Math.sqrt(GM * (2 / length(now) - (1 - e) / q));
    expect(distance(after, before) / 0.002 / expected).toBeCloseTo(1, 3);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("refuses elements that describe no orbit", () => {
  const target = {
    ...flat,
    kind: "orbital",
    form: "asteroid",
    semiMajorAxisAu: 2,
    meanAnomalyDeg: 0,
  };
  for (const eccentricity of [-0.1, 1, Number.NaN]) {
    expect(() => coordinatesAt({ ...target, eccentricity }, "2026-01-01")).toThrow(/no orbit/);
  }
});

describe.skipIf(!hasReference)("against JPL Horizons", () => {
  const field = (text, label) => Number(new RegExp(`\\s${label} ?= *(\\S+)`).exec(text)[1]);
  const rows = (text) =>
    text
      .split(/\$\$[SE]OE/)[1]
      .trim()
      .split("\n");
  const elementsIn = (text) =>
    orbitalTarget({
      name: "recorded",
      epochMjdTt: field(text, "EPOCH") - MJD_ORIGIN_JD,
      eccentricity: field(text, "EC"),
      perihelionAu: field(text, "QR"),
      perihelionMjdTt: field(text, "TP") - MJD_ORIGIN_JD,
      inclinationDeg: field(text, "IN"),
      ascendingNodeDeg: field(text, "OM"),
      argPerihelionDeg: field(text, "W"),
    });
  const missArcsec = (target, time, raDeg, decDeg) => {
    const ours = coordinatesAt(target, time);
    return 3600 * Math.hypot((ours.raDeg - raDeg) * Math.cos(decDeg * DEG), ours.decDeg - decDeg);
  };
  const equatorial = ([x, y, z]) => {
    const tilt = (84381.448 / 3600) * DEG;
    return {
      x,
      y: y * Math.cos(tilt) - z * Math.sin(tilt),
      z: y * Math.sin(tilt) + z * Math.cos(tilt),
    };
  };

  it.each([
    "observer/ceres-csv-quantities-1-43",
    "observer/chiron-fixed-hms",
    "vectors/hale-bopp-labelled",
  ])("turns the elements of %s into its position, within 1 km", (name) => {
    const text = referenceText(`horizons/${name}.txt`);
    const target = elementsIn(text);
    const recorded = { x: field(text, "X"), y: field(text, "Y"), z: field(text, "Z") };
    expect(
      distance(heliocentric(toOrbit(target), target.epochMjdTt), recorded) * 1.496e8,
    ).toBeLessThan(1);
  });

  it("keeps Ceres within 0.5″, seen from the Sun, for 30 days from the epoch", () => {
    const [first] = rows(referenceText("horizons/elements/ceres-csv-range.txt"));
    const [
      jd,
      ,
      eccentricity,
      ,
      inclinationDeg,
      ascendingNodeDeg,
      argPerihelionDeg,
      ,
      ,
      meanAnomalyDeg,
      ,
      semiMajorAxisAu,
    ] = first.split(",").map(Number);
    const shape = {
      eccentricity,
      inclinationDeg,
      ascendingNodeDeg,
      argPerihelionDeg,
      meanAnomalyDeg,
      semiMajorAxisAu,
    };
    const orbit = toOrbit(
      orbitalTarget({ name: "Ceres", epochMjdTt: jd - MJD_ORIGIN_JD, ...shape }),
    );
    const misses = rows(referenceText("horizons/vectors/ceres-csv-range.txt")).map((row) => {
      const [time, , ...state] = row.split(",").map(Number);
      const ours = heliocentric(orbit, time - MJD_ORIGIN_JD);
      return (distance(ours, equatorial(state)) / length(ours) / DEG) * 3600;
    });
    expect(misses).toHaveLength(4);
    expect(Math.max(...misses)).toBeLessThan(0.5);
  });

  it("sees Ceres within 2″ at the epoch, light time included", () => {
    const [jd, , x, y, z, vx, vy, vz] = rows(
      referenceText("horizons/vectors/ceres-csv-tlist.txt"),
    )[0]
      .split(",")
      .map(Number);
    const [r, v] = [
      { x, y, z },
      { x: vx, y: vy, z: vz },
    ];
    const pole = unit({ x: y * vz - z * vy, y: z * vx - x * vz, z: x * vy - y * vx });
    const apse = plus(scaled(r, dot(v, v) / GM - 1 / length(r)), v, -dot(r, v) / GM);
    const axis = 1 / (2 / length(r) - dot(v, v) / GM);
    const anomaly = Math.atan2(dot(r, v) / Math.sqrt(GM * axis), 1 - length(r) / axis);
    const ceres = orbitalTarget({
      name: "Ceres",
      epochMjdTt: jd - MJD_ORIGIN_JD,
      eccentricity: length(apse),
      semiMajorAxisAu: axis,
      meanAnomalyDeg: (anomaly - length(apse) * Math.sin(anomaly)) / DEG,
      inclinationDeg: Math.acos(pole.z) / DEG,
      ascendingNodeDeg: Math.atan2(pole.x, -pole.y) / DEG,
      argPerihelionDeg: Math.atan2(apse.z, apse.y * pole.x - apse.x * pole.y) / DEG,
    });
    const [, time, , , ra, dec] = rows(
      referenceText("horizons/observer/ceres-csv-quantities-1-43.txt"),
    )[0]
      .split(",")
      .map(Number);
    expect(missArcsec(ceres, { jd: time }, ra, dec)).toBeLessThan(2);
  });

  it("sees comet Encke within 20′, two years from the epoch", () => {
    const text = referenceText("horizons/observer/comet-2p-csv.txt");
    const misses = rows(text).map((row) => {
      const [, jd, , , ra, dec] = row.split(",").map(Number);
      return missArcsec(elementsIn(text), { jd }, ra, dec);
    });
    expect(misses).toHaveLength(61);
    expect(Math.max(...misses)).toBeLessThan(1200);
  });

  it("sees Chiron within 5′, ten years from the epoch", () => {
    const text = referenceText("horizons/observer/chiron-fixed-hms.txt");
    const words = rows(text)[0].split(/ +/);
    const [ra, dec] = [parseRa(words.slice(2, 5).join(" ")), parseDec(words.slice(5, 8).join(" "))];
    expect(missArcsec(elementsIn(text), "2020-06-09", ra, dec)).toBeLessThan(300);
  });
});
