import { expect, test } from "vitest";
import { orbitFigure } from "./orbit-figure.ts";

const track = (minutes: number[], columns: Record<string, number[]>) => ({
  id: "a",
  timeMs: Float64Array.from(minutes, (minute) => minute * 60_000),
  columns: Object.fromEntries(
    Object.entries(columns).map(([name, values]) => [name, Float64Array.from(values)]),
  ),
});
const xs = (figure) => figure.panels[0].series[0].points.map(([x]) => x);

test("an orbit is in Earth radii, and breaks where a filter left a gap", () => {
  const axis = [0, 6378.16, 0, -6378.16];
  const figure = orbitFigure([track([0, 1, 9, 10], { smXKm: axis, smYKm: axis, smZKm: axis })]);
  expect([figure.title, xs(figure)]).toEqual(["Orbit in SM", [0, 1, NaN, 0, -1]]);
});

test("without X, Y and Z it is a map, which breaks at its seam", () => {
  const figure = orbitFigure([
    track([0, 1, 2], { geoLatitudeDeg: [0, 1, 2], geoLongitudeDeg: [350, 359, 8] }),
  ]);
  expect([figure.title, xs(figure)]).toEqual(["Track in GEO", [350, 359, NaN, 8]]);
});

test("a latitude alone cannot be drawn", () => {
  expect(() => orbitFigure([track([0], { geoLatitudeDeg: [0] })])).toThrow(/needs X, Y and Z/);
});
