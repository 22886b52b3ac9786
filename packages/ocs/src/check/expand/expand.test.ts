import { AeonError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { asteroid, group, NOW, placesIn, withValue } from "../../../test/groups.ts";
import { demo } from "../../../test/observatory.ts";

// The results are held against the real portal in tooling/conformance. Here: all around them.

const { expand, requests } = demo();
const options = { now: NOW };
const m44 = { type: "ICRS", name: "M44", ra: 130.1, dec: 19.67 };
const daily = { start: "2027-02-14", end: "2027-02-24", period: 24, jitter: 12 };
const repeating = (cadence, target = m44) =>
  group({ configuration: { target }, request: { windows: undefined, cadence } });
const [request] = group().requests;
const [configuration] = request.configurations;
const line = { pattern: "line", num_points: 3, point_spacing: 10 };
const tiling = (changes) => ({ ...request, configurations: [{ ...configuration, ...changes }] });

test("a cadence reports each window that it drops, and the rest pass", () => {
  const { group, dropped } = expand.cadence(repeating(daily), options);
  expect([group.operator, group.requests.length]).toEqual(["MANY", 6]);
  expect(dropped.map(({ reason }) => reason)).toEqual(
    Array(4).fill(expect.stringContaining("The Moon is within 30°")),
  );
  expect(requests.check(group, options).valid).toBe(true);
});

test("a cadence drops what has passed, and is single if one window is left", () => {
  const { group, dropped } = expand.cadence(
    repeating({ start: "-2d", end: "+12h", period: 24, jitter: 24 }),
    options,
  );
  expect(group.operator).toBe("SINGLE");
  expect(dropped.map(({ reason }) => reason)).toEqual(["It has passed.", "It has passed."]);
});

test("a mosaic wraps around 0 h", () => {
  const target = { ...m44, ra: 359.999, dec: 0 };
  const { configurations } = expand.mosaic(
    { ...line, orientation: 270, request: tiling({ target }) },
    options,
  );
  expect(configurations[2].target.ra).toBeCloseTo(20 / 3600 - 0.001, 9);
});

test.each([
  [
    /none of the cadence's 10 windows.*never gets above/,
    () => expand.cadence(repeating(daily, { ...m44, dec: 89 }), options),
  ],
  [/cadence is missing/, () => expand.cadence(group(), options)],
  [
    /12000 windows; the limit is 10000/,
    () => expand.cadence(repeating({ ...daily, period: 0.02 }), options),
  ],
  [
    /10001 items; the limit is 10000/,
    () => expand.dither({ ...line, num_points: 10_001, configuration }),
  ],
  [/num_rows is missing/, () => expand.dither({ ...line, pattern: "grid", configuration })],
  [/Did you mean "center"/, () => expand.dither({ ...line, centre: true, configuration })],
  [
    /needs an ICRS target/,
    () => expand.mosaic({ ...line, request: tiling({ target: asteroid }) }, options),
  ],
  [
    /point_spacing or point_overlap_percent/,
    () => expand.mosaic({ pattern: "line", num_points: 2, request }, options),
  ],
  [/over the pole/, () => expand.mosaic({ ...line, point_spacing: 200_000, request }, options)],
  [
    /the limit is 16 MiB/,
    () =>
      expand.mosaic(
        {
          ...line,
          num_points: 9000,
          request: tiling({ extra_params: { note: "x".repeat(2000) } }),
        },
        options,
      ),
  ],
])("refuses: %s", (words, run) => {
  expect(run).toThrow(words);
});

test.each([
  ["cadence", repeating({ ...daily, end: "2027-02-16" })],
  ["dither", { ...line, configuration }],
  ["mosaic", { ...line, point_overlap_percent: 10, request }],
])("%s gives a result or one of our errors, whatever is put wherever", (kind, base) => {
  const places = fc.constantFrom(...placesIn(base));
  fc.assert(
    fc.property(places, fc.jsonValue({ maxDepth: 2 }), (path, value) => {
      const body = withValue(base, path, value);
      const before = JSON.stringify(body);
      try {
        expect(JSON.stringify(expand[kind](body, options))).not.toMatch(
          /"(ra|dec|offset_\w+)":null/,
        );
      } catch (error) {
        if (!(error instanceof AeonError)) throw error;
      }
      expect(JSON.stringify(body)).toBe(before);
    }),
    { numRuns: 150 },
  );
});
