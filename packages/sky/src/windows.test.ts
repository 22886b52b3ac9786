import fc from "fast-check";
import { expect, it } from "vitest";
import { intersectWindows, subtractWindows, uniteWindows } from "./index.ts";

const windows = fc.array(
  fc
    .tuple(fc.nat(20), fc.nat(20))
    .map(([start, end]) => ({ start: new Date(start), end: new Date(end) })),
);
const holds = (list, ms) => list.some(({ start, end }) => +start <= ms && ms < +end);

it.each([
  ["unites", (a, b) => uniteWindows([...a, ...b]), (a, b) => a || b],
  ["intersects", intersectWindows, (a, b) => a && b],
  ["subtracts", subtractWindows, (a, b) => a && !b],
])("%s any windows into ordered ones that do not touch", (_, combine, expected) => {
  const property = fc.property(windows, windows, (a, b) => {
    const result = combine(a, b);
    for (let ms = 0; ms < 20; ms++)
      expect(holds(result, ms)).toBe(expected(holds(a, ms), holds(b, ms)));
    const edges = result.flatMap(({ start, end }) => [+start, +end]);
    expect(edges).toEqual([...new Set(edges)].sort((x, y) => x - y));
  });
  fc.assert(property, { seed: 1 });
});
