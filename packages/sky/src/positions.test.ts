import * as engine from "astronomy-engine";
import { expect, it } from "vitest";
import { star, tololo } from "../test/places.ts";
import { coordinatesAt, moonAt, sunAt, targetAt } from "./index.ts";

const observer = new engine.Observer(tololo.latitudeDeg, tololo.longitudeDeg, tololo.heightM);

it.each([
  ["Sun", sunAt],
  ["Moon", moonAt],
  ["Star1", (site, time) => targetAt(star(150, -60), site, time)],
])("stays within 1.5″ of astronomy-engine's own %s", (body, ours) => {
  engine.DefineStar("Star1", 10, -60, 1e6);
  for (let step = 0; step < 200; step++) {
    const time = new Date(Date.UTC(1950, 0) + step * 17_123_456_789);
    const { ra, dec } = engine.Equator(body, time, observer, true, true);
    const { altitude, azimuth } = engine.Horizon(time, observer, ra, dec);
    const { altitudeDeg, azimuthDeg } = ours(tololo, time);
    const across = (azimuthDeg - azimuth) * Math.cos((altitude * Math.PI) / 180);
    expect(Math.hypot(altitudeDeg - altitude, across) * 3600).toBeLessThan(1.5);
  }
});

it("carries a star from its epoch by its proper motion, which includes cos(dec)", () => {
  const moving = { ...star(100, 60), pmRaMasYr: 3600, pmDecMasYr: -7200, epochYear: 2016 };
  expect(coordinatesAt(moving, "2026-01-01")).toEqual({
    raDeg: expect.closeTo(100.02, 4),
    decDeg: expect.closeTo(59.98, 4),
  });
});

it("has no finite airmass below the horizon", () => {
  expect(targetAt(star(0, 89), tololo, "2026-01-01").airmass).toBe(Infinity);
});
