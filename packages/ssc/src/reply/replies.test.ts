import { AeonError } from "@aeon/core";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { observatories, queryResponse } from "../../test/replies.ts";
import { parseConjunctions } from "./conjunctions.ts";
import { parseObservatories } from "./lists.ts";

const numbersIn = (value: unknown): number[] =>
  typeof value === "number"
    ? [value]
    : typeof value === "object" && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

describe.skipIf(!hasReference)("recordings", () => {
  const recorded = (name) => referenceText(`ssc/conjunctions/${name}.response.xml`);

  test.each([
    "barrel1a_rbsp",
    "iss_ground_station",
    "themis_conjunction2",
    "themis_ground_stations1",
  ])("%s keeps every conjunction and number", async (name) => {
    const [, ...parts] = recorded(name).split("<Conjunction>");
    const { conjunctions } = await parseConjunctions(recorded(name));
    expect(parts).not.toEqual([]);
    expect(conjunctions.map(numbersIn)).toEqual(
      parts.map((part) => Array.from(part.matchAll(/>(-?[\d.]+)</g), ([, text]) => +text)),
    );
  });

  test("a satellite is named once, with a point for each end", async () => {
    const { conjunctions } = await parseConjunctions(recorded("iss_ground_station"));
    expect(
      conjunctions.map(({ satellites }) => satellites.map(({ points }) => points.length)),
    ).toEqual([[1], [1], [2], [1]]);
    expect(conjunctions[0].start).toEqual(conjunctions[0].end);
    expect(conjunctions[0].satellites[0].points[0]).toMatchObject({
      latitudeDeg: 39.3,
      radiusKm: 6777,
      footpoint: { longitudeDeg: 283.52, groundStation: "GSFC" },
    });
  });

  test("the list of observatories", async () => {
    const list = await parseObservatories(referenceText("ssc/observatories/all.response.xml"));
    expect(list).toHaveLength(275);
    expect(list[0]).toMatchObject({
      id: "ace",
      resolutionS: 720,
      start: new Date("1997-08-25T17:48Z"),
    });
    expect(list[1]).toMatchObject({ resourceId: null, groupIds: [] });
    expect(new Set(list.map(({ groupIds }) => groupIds.length))).toEqual(new Set([0, 1, 2]));
    // Splitting rests on this.
    expect(list.filter(({ resolutionS }) => 3600 % resolutionS)).toEqual([]);
  });
});

const CARTESIAN = queryResponse(
  "<Conjunction><TimeInterval><Start>2020-01-01</Start><End>2020-01-02</End></TimeInterval><SatelliteDescription><Satellite>a</Satellite><Description><SpacecraftRegion>TailLobe</SpacecraftRegion><NorthBTracedRegion>None</NorthBTracedRegion><Location><X>1</X><Y>-1.0E31</Y><Z>NaN</Z></Location><New>x</New></Description></SatelliteDescription></Conjunction>",
);

test("Cartesian points, regions, fill values and unknown elements", async () => {
  const { conjunctions } = await parseConjunctions(CARTESIAN);
  expect(conjunctions[0].satellites[0].points).toStrictEqual([
    { xKm: 1, yKm: null, zKm: null, spacecraftRegion: "TailLobe", northRegion: null, New: "x" },
  ]);
});

test("a search may find nothing", async () => {
  expect(await parseConjunctions(queryResponse())).toEqual({
    conjunctions: [],
    files: [],
    warnings: [],
  });
});

test.each([
  [parseConjunctions, CARTESIAN],
  [parseObservatories, observatories()],
])("any content of an element gives a result or an error of ours (%#)", async (parse, xml) => {
  const contents = fc.oneof(fc.string(), fc.constantFrom("", "<a/>", "<X>1</X><X>2</X>", "1e999"));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...xml.match(/(?<=>)[^<]+/g)),
      contents,
      async (old, content) => {
        const outcome = await parse(xml.replace(`>${old}<`, () => `>${content}<`)).catch(
          (error) => error,
        );
        expect(outcome instanceof AeonError || !(outcome instanceof Error)).toBe(true);
      },
    ),
    { seed: 8, numRuns: 200 },
  );
});
