import fc from "fast-check";
import { expect, it } from "vitest";
import { place, star } from "../test/places.ts";
import { majorBody, planner, readHorizon, targetAt } from "./index.ts";

it.each([
  "az,alt\n0,10.5\n270,5",
  "# Horizon of the roof: az alt\r\n0 10.5\r\n\r\n270\t5 # a tree\r\n",
  "\uFEFFAltitude (deg);Azimuth (deg)\n10,5;0\n5;270",
  "az,alt,note\n0,10.5,a tall tree\n270,5,",
  "AZ-ALT\n0°, 10.5°\n-90°, 5°",
])("reads %j", (text) => {
  expect(readHorizon(text)).toEqual([
    [0, 10.5],
    [270, 5],
  ]);
});

it.each([
  ["0,10\n90", /Line 2, "90", is not an azimuth and an altitude/],
  ["10 0\n12 180", /Line 2.*altitude comes first/],
  ["HA-DEC\n1 20", /Line 1.*other columns/],
  ["az,alt\n#DIV/0!,5\n0,5", /Line 2/],
  ["az,alt\nabout 0,5\n9,5", /Line 2/],
  ["az alt", /no line with/],
])("refuses %j", (text, message) => expect(() => readHorizon(text)).toThrow(message));

it("reads back any points that it is given", () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
  const points = fc.array(fc.tuple(tenths(0, 3600), tenths(-900, 900)), { minLength: 1 });
  fc.assert(
    fc.property(points, fc.constantFrom(",", ", ", ";", "\t", " "), (mask, divider) => {
      expect(readHorizon(mask.map((point) => point.join(divider)).join("\n"))).toEqual(mask);
    }),
    { seed: 1 },
  );
});

const wall = [
  [0, 5],
  [170, 5],
  [170, 80],
  [190, 80],
  [190, 5],
  [300, 5],
];

it.each([
  [star(90, -10), wall],
  [star(90, -10), wall.toReversed()],
  [majorBody("Jupiter"), wall],
])("a wall hides $name between its two azimuths", (target, horizonMask) => {
  const site = place(45, 0, { horizonMask });
  const [before, after] = planner(site, { date: "2025-12-20" }).windows(target);
  expect([before.end, after.start].map((time) => targetAt(target, site, time).azimuthDeg)).toEqual([
    expect.closeTo(170, 1),
    expect.closeTo(190, 1),
  ]);
});

it("a mask slopes through north, and is named as the obstacle", () => {
  const polaris = star(0, 89.9);
  const at = (latitude) =>
    planner(
      place(latitude, 0, {
        horizonMask: [
          [10, 50],
          [350, 30],
        ],
      }),
      { date: "2025-12-20" },
    );
  expect(at(41).obstacle(polaris)).toBeUndefined();
  expect(at(39).obstacle(polaris).message).toMatch(/behind the horizon mask/);
});
