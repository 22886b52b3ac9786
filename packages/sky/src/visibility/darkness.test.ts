import { DAY_MS } from "@aeon/core";
import { expect, it } from "vitest";
import { place } from "../../test/places.ts";
import { Observer } from "../bodies/observer.ts";
import { where } from "../math/crossings.ts";
import type { Span } from "../math/spans.ts";
import { sunBelow } from "./conditions.ts";
import { sunDown } from "./darkness.ts";

const START_MS = Date.UTC(2026, 0, 1, 7, 13);

it.each([
  [0, 180],
  [-30, -71],
  [48.6, 289],
  [67, 20],
  [-83.9, -179],
  [89.9, 0],
])("finds a year's nights at latitude %d as a search does", (latitude, longitude) => {
  const observer = new Observer(place(latitude, longitude));
  const year: Span = [START_MS, START_MS + 365 * DAY_MS];
  for (const altitudeDeg of [-18, -0.83, 20]) {
    const searched = where(sunBelow(observer, altitudeDeg), [year]).flat();
    const within50Ms = searched.map((ms) => expect.closeTo(ms, -2));
    expect(sunDown(observer, altitudeDeg, year).flat()).toEqual(within50Ms);
  }
});

it("keeps remembered nights apart by place and altitude, and safe from callers", () => {
  const night = (latitude: number, longitude: number, altitudeDeg: number): Span[] =>
    sunDown(new Observer(place(latitude, longitude)), altitudeDeg, [START_MS, START_MS + DAY_MS]);
  const first = structuredClone(night(30, 150, -12));
  for (const other of [night(-30, 150, -12), night(30, 151, -12), night(30, 150, -18)]) {
    expect(other).not.toEqual(first);
  }
  for (const span of night(30, 150, -12)) span.fill(0);
  expect(night(30, 150, -12)).toEqual(first);
});
