import { InvalidRequestError, ServiceError } from "@aeon/core";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { each, errorPage, orbit, response, status } from "../../../test/replies.ts";
import { parseLocations, trackRows } from "../../index.ts";

const TIME = "2020-01-01T00:00:00Z";
const sampled = (count: number, content: string) =>
  parseLocations(
    response(`<Data><Id>a</Id>${each("Time", Array(count).fill(TIME))}${content}</Data>`),
  );

describe.skipIf(!hasReference)("recordings", () => {
  const recorded = (name) => referenceText(`ssc/locations/${name}.response.xml`);

  test.each(["themis2", "geotail1", "get_moon_gse"])(
    "%s keeps every value, in order",
    async (name) => {
      const { satellites, warnings } = await parseLocations(recorded(name));
      const texts = (pattern) => Array.from(recorded(name).matchAll(pattern), ([, text]) => text);
      const values = satellites.flatMap(({ columns }) =>
        Object.values(columns).flatMap((column) => [...column]),
      );
      expect(warnings).toEqual([]);
      expect(values.filter((value) => typeof value === "number")).toEqual(
        texts(/>(-?[\d.]+(?:E-?\d+)?)</g).map(Number),
      );
      expect(satellites.flatMap(({ timeMs }) => [...timeMs])).toEqual(
        texts(/<Time>([^<]*)/g).map(Date.parse),
      );
    },
  );

  test("each column has the name of what it holds", async () => {
    const { satellites } = await parseLocations(recorded("themis2"));
    expect(satellites.map(({ id, timeMs }) => `${id} ${timeMs.length}`)).toEqual([
      "themisa 30",
      "themisb 0",
    ]);
    const [row] = trackRows(satellites[0]);
    const first = (element, nth = 0) => {
      const text = recorded("themis2").split(`<${element}>`)[1 + nth * 30].split("<")[0];
      return Number.isNaN(+text) ? text : +text;
    };
    expect(row).toEqual({
      time: new Date(first("Time")),
      gseXKm: first("X"),
      gseYKm: first("Y"),
      gseZKm: first("Z"),
      gseLatitudeDeg: first("Latitude"),
      gseLongitudeDeg: first("Longitude"),
      gseLocalTimeH: first("LocalTime"),
      northGeoLatitudeDeg: first("Latitude", 1),
      northGeoLongitudeDeg: first("Longitude", 1),
      northGeoArcLengthKm: first("ArcLength"),
      southGeoLatitudeDeg: first("Latitude", 2),
      southGeoLongitudeDeg: first("Longitude", 2),
      southGeoArcLengthKm: first("ArcLength", 1),
      radiusKm: first("RadialLength"),
      fieldStrengthNt: first("MagneticStrength"),
      neutralSheetDistanceKm: first("NeutralSheetDistance"),
      bowShockDistanceKm: first("BowShockDistance"),
      magnetopauseDistanceKm: first("MagnetoPauseDistance"),
      dipoleL: first("DipoleLValue"),
      dipoleInvariantLatitudeDeg: first("DipoleInvariantLatitude"),
      fieldGseXNt: first("BGseX"),
      fieldGseYNt: first("BGseY"),
      fieldGseZNt: first("BGseZ"),
      spacecraftRegion: first("SpacecraftRegion"),
      radialRegion: first("RadialTracedFootpointRegions"),
      northRegion: first("NorthBTracedFootpointRegions"),
      southRegion: first("SouthBTracedFootpointRegions"),
    });
  });
});

test("a single sample is still a list", async () => {
  const { satellites } = await parseLocations(response(orbit("a", [0])));
  expect(satellites[0].timeMs).toEqual(Float64Array.of(0));
  expect(satellites[0].columns.gseXKm).toEqual(Float64Array.of(7000));
});

test("fill values are NaN in columns and null in rows", async () => {
  const numbers = each("DipoleLValue", ["-1.0E31", "-9.9999998E30", "NaN", "", "0"]);
  const regions = each("SpacecraftRegion", ["NotApplicable", "", "TailLobe", "TailLobe", "New"]);
  const { satellites, warnings } = await sampled(5, numbers + regions);
  expect([...satellites[0].columns.dipoleL]).toEqual([NaN, NaN, NaN, NaN, 0]);
  expect(satellites[0].columns.spacecraftRegion).toEqual([
    null,
    null,
    "TailLobe",
    "TailLobe",
    "New",
  ]);
  expect([...trackRows(satellites[0])].map((row) => row.dipoleL)).toEqual([
    null,
    null,
    null,
    null,
    0,
  ]);
  expect(warnings).toEqual([]);
});

test("what is unknown is kept, and what cannot be trusted is named", async () => {
  const content =
    each("Flux", [1, 2]) + each("RadialLength", [1]) + each("DipoleLValue", ["0x10", 3]);
  const { satellites, warnings } = await sampled(2, content);
  expect(satellites[0].columns).toEqual({ Flux: ["1", "2"], dipoleL: Float64Array.of(NaN, 3) });
  expect(warnings.map(({ code }) => code)).toEqual(["not-a-number", "ragged-column"]);
});

test("numbers come back exactly, wherever the chunks are cut", async () => {
  const numbers = fc.array(fc.double({ min: -1e29, max: 1e29, noNaN: true }), {
    minLength: 1,
    maxLength: 20,
  });
  await fc.assert(
    fc.asyncProperty(numbers, fc.integer({ min: 1, max: 50 }), async (values, size) => {
      const content =
        each(
          "Time",
          values.map(() => TIME),
        ) + each("RadialLength", values);
      const bytes = new TextEncoder().encode(response(`<Data><Id>Ørsted🛰</Id>${content}</Data>`));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      );
      const [track] = (await parseLocations(chunks)).satellites;
      expect([track.id, ...track.columns.radiusKm]).toEqual([
        "Ørsted🛰",
        ...values.map((value) => value + 0),
      ]);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test("a reply that is cut short anywhere is an error, never fewer samples", async () => {
  const xml = response(orbit("a", [0, 60_000]));
  for (let length = 0; length < xml.length; length++) {
    await expect(parseLocations(xml.slice(0, length))).rejects.toBeInstanceOf(ServiceError);
  }
});

test("a partial success gives its data and a warning", async () => {
  const xml = response(
    orbit("a", [0]),
    status("ConditionalSuccess", "Success", "Gap.", "Mind it."),
  );
  expect(await parseLocations(xml)).toMatchObject({
    satellites: [{ id: "a" }],
    warnings: [
      { code: "conditional-success", message: "ssc reports ConditionalSuccess: Gap. Mind it." },
    ],
  });
});

test.each([
  [
    response("", status("Error", "InvalidSatellite", "No such id.")),
    InvalidRequestError,
    /InvalidSatellite: No such id/,
  ],
  [response("", status("Error", "ServerError")), ServiceError, /ServerError/],
  [response("", ""), ServiceError, /not what Aeon expects/],
  [errorPage("Down.", "For repairs."), ServiceError, /HTML page.*For repairs/],
  ['{"Result":{}}', ServiceError, /begins with/],
  ['<!DOCTYPE r [<!ENTITY e SYSTEM "e.txt">]><Response>&e;</Response>', ServiceError, /DOCTYPE/],
  [
    response("<Data><Id>a</Id><Time>2020-02-30T00:00:00Z</Time></Data>"),
    ServiceError,
    /2020-02-30/,
  ],
  [response("<Data><Id>a</Id><Time>now</Time></Data>"), ServiceError, /not a time/],
  [`<Response><!--${"a".repeat(2 ** 21)}`, ServiceError, /longer than/],
  [response("<Data><Id>a</Id></Data>".repeat(40_000)), ServiceError, /more than 128 MiB/],
])("failure %# has its own error", async (xml, kind, words) => {
  const error = await parseLocations(xml).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(words);
});
