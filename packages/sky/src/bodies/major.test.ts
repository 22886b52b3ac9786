import { InputError } from "@aeon/core";
import { expect, test } from "vitest";
import {
  airmassFigure,
  coordinatesAt,
  majorBody,
  moonAt,
  planetOrbit,
  planner,
  sunAt,
  targetAt,
} from "../index.ts";

const site = (longitudeDeg, latitudeDeg, heightM) => ({
  code: "x",
  name: "x",
  longitudeDeg,
  latitudeDeg,
  heightM,
});
const FLAGSTAFF = site(248.3473, 35.1844866, 2106.9);
const MEUDON = site(2.231, 48.8051081, 164.5);
const PLANETS = ["Mercury", "Venus", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune", "Pluto"];

test("knows the bodies in any case, and nothing else", () => {
  expect(
    ["JUPITER", " the moon", "Earth", "Mars 2020"].map((name) => majorBody(name)?.name),
  ).toEqual(["Jupiter", "Moon", undefined, undefined]);
  expect(() => coordinatesAt({ kind: "body", name: "Earth" }, "now")).toThrow(InputError);
});

// Azimuth and elevation as Horizons gave them.
test.each([
  ["Mars", FLAGSTAFF, "2021-02-03T00:00", 131.8839, 65.2758],
  ["Mars", FLAGSTAFF, "2021-02-04T00:00", 132.4246, 65.679],
  ["Moon", MEUDON, "2021-10-04T21:23:36", 340.492293, -32.109705],
])("%s is within 10″ of Horizons", (name, place, time, azimuthDeg, altitudeDeg) => {
  const found = targetAt(majorBody(name), place, time);
  const across = (found.azimuthDeg - azimuthDeg) * Math.cos((altitudeDeg * Math.PI) / 180);
  expect(Math.hypot(across, found.altitudeDeg - altitudeDeg) * 3600).toBeLessThan(10);
});

test("the Sun and the Moon stand where the constraints have them", () => {
  const time = "2026-09-04T07:00";
  expect(targetAt(majorBody("Sun"), MEUDON, time).altitudeDeg).toBeCloseTo(
    sunAt(MEUDON, time).altitudeDeg,
    3,
  );
  expect(targetAt(majorBody("Moon"), MEUDON, time).azimuthDeg).toBeCloseTo(
    moonAt(MEUDON, time).azimuthDeg,
    4,
  );
});

test.each(PLANETS)("the orbit of %s follows it for a month, to 30″", (name) => {
  const body = majorBody(name);
  const orbit = planetOrbit(body, "2026-09-04");
  for (const time of ["2026-08-04", "2026-09-04", "2026-10-04"]) {
    const [own, conic] = [coordinatesAt(body, time), coordinatesAt(orbit, time)];
    expect(Math.hypot(own.raDeg - conic.raDeg, own.decDeg - conic.decDeg) * 3600).toBeLessThan(30);
  }
});

test("the Moon is planned for and drawn, but has no orbit to request", () => {
  const moon = majorBody("Moon");
  const query = { start: "2026-09-01", end: "2026-09-08", twilight: "none", maxAirmass: 2 };
  const [, { start, end }] = planner(MEUDON, query).windows(moon);
  for (const time of [start, end]) expect(moonAt(MEUDON, time).altitudeDeg).toBeCloseTo(30, 2);
  expect(airmassFigure([moon], { ...query, sites: [MEUDON] }).title).toContain("Moon");
  expect(() => planetOrbit(moon, "now")).toThrow(InputError);
});
