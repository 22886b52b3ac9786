import { expect, test } from "vitest";
import { azimuthElevation, planetocentric, planetodetic, raDec } from "./index.ts";

const EARTH = { radiiKm: [6378.1366, 6378.1366, 6356.7519] };
const close = (numbers) =>
  Object.fromEntries(Object.entries(numbers).map(([key, x]) => [key, expect.closeTo(x, 9)]));

// The expected numbers are those of CSPICE's reclat and recgeo.
test("a station has its two latitudes", () => {
  const [state, longitudeDeg] = [
    { positionKm: [-2353.621, -4641.341, 3677.052] },
    -116.889536436488,
  ];
  expect(planetocentric(state)).toEqual(
    close({ latitudeDeg: 35.2443531124647, longitudeDeg, radiusKm: 6371.992584790569 }),
  );
  expect(planetodetic(state, EARTH)).toEqual(
    close({ latitudeDeg: 35.4259018447983, longitudeDeg, altitudeKm: 1.0011136103322 }),
  );
});

test("poles, the equator and the deep interior have planetodetic coordinates too", () => {
  expect(planetodetic([0, 0, -6357.7519], EARTH)).toEqual(
    close({ latitudeDeg: -90, longitudeDeg: 0, altitudeKm: 1 }),
  );
  expect(planetodetic([0, 7000, 0], EARTH)).toMatchObject({ latitudeDeg: 0, longitudeDeg: 90 });
  expect(planetodetic([10, 0, 0], EARTH).altitudeKm).toBeCloseTo(-6355.58469582966, 8);
  expect(planetodetic([0, 0, 0], EARTH).altitudeKm).toBeCloseTo(-6356.7519, 8);
});

test("right ascension and azimuth run round the whole circle", () => {
  expect(raDec([0, -2, 2])).toEqual(close({ raDeg: 270, decDeg: 45, rangeKm: Math.sqrt(8) }));
  expect(raDec([1, -1e-20, 0]).raDeg).toBe(0);
  expect(azimuthElevation([0, -2, 2])).toMatchObject({ azimuthDeg: 90, elevationDeg: 45 });
  expect(azimuthElevation([0, -2, 2], { zAxis: "down" })).toMatchObject({
    azimuthDeg: 270,
    elevationDeg: -45,
  });
});

test("what is no position, and a body without radii, are refused", () => {
  expect(() => raDec([1, 2])).toThrow("neither a state nor three numbers");
  expect(() => planetodetic([1, 2, 3], { name: "IO" })).toThrow("need the radii of IO");
});
