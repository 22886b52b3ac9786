import { DAY_MS } from "@aeon/core";
import { expect, it } from "vitest";
import { place } from "../../test/places.ts";
import { moon } from "../bodies/ephemeris.ts";
import { Observer } from "../bodies/observer.ts";
import { where } from "../math/crossings.ts";
import type { Span } from "../math/spans.ts";
import { DEG, plus, scaled, unit, type Vector } from "../math/vector.ts";
import { farFromMoon } from "./conditions.ts";
import { MoonGuard } from "./moon-guard.ts";

// A close perigee, seen from the equator: the Moon's fastest and most bent course.
const observer = new Observer(place(0, 20));
const START_MS = Date.UTC(2016, 10, 14);
const toMoon = unit(observer.position(moon, START_MS + DAY_MS / 2));

function fromMoon(distanceDeg: number, angleRad: number): Vector {
  const { x, y, z } = toMoon;
  const east = unit({ x: -y, y: x, z: 0 });
  const north = unit({ x: -z * x, y: -z * y, z: 1 - z * z });
  const aside = plus(scaled(east, Math.cos(angleRad)), north, Math.sin(angleRad));
  return plus(scaled(toMoon, Math.cos(distanceDeg * DEG)), aside, Math.sin(distanceDeg * DEG));
}

/** Either way of searching may miss a window or a gap of under ten minutes. */
const lastingEdges = (spans: Span[]): number[] =>
  spans
    .flat()
    .filter((ms, _, all) => all.every((other) => other === ms || Math.abs(other - ms) > 600_000));

it.each([0.3, 5, 30, 90, 175])("keeps %d° from the Moon as a plain search does", (minDeg) => {
  const guard = new MoonGuard(observer, minDeg, START_MS, START_MS + DAY_MS);
  const arc: Span = [START_MS + 1_234_567, START_MS + DAY_MS];
  let edges = 0;
  for (let step = -400; step <= 400; step++) {
    const direction = fromMoon(minDeg + (step / 400) ** 3 * 14, step);
    const searched = lastingEdges(where(farFromMoon(observer, direction, minDeg), [arc]));
    const found: Span[] = [];
    guard.appendClear(found, direction, ...arc);
    expect(lastingEdges(found)).toEqual(searched.map((ms) => expect.closeTo(ms, -2)));
    edges += searched.filter((ms) => !arc.includes(ms)).length;
  }
  expect(edges).toBeGreaterThan(100);
});
