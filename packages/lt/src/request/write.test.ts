import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { IMAGE, M1, now, request, rtml } from "../../test/requests.ts";
import { INSTRUMENTS } from "../facts/instruments.ts";
import { fromRtml, ltRequest, requestJsonSchema, starterRequest, toRtml } from "../index.ts";
import { newUid } from "./id.ts";
import { writeRtml } from "./write.ts";

const sentTarget = (changes) => fromRtml(rtml(changes)).observations[0].target;

test("only the filters that were asked for are sent, and no priority", () => {
  expect(rtml().match(/<Filter type="\w+"/g)).toEqual(['<Filter type="R"']);
  expect(rtml()).not.toContain("Priority");
});

test("a time with an offset is sent as UTC", () => {
  const window = { start: "2027-01-05T18:00:00.7+02:00", end: "+30d" };
  expect(rtml({ window })).toContain('value="2027-01-05T16:00:00+00:00"');
});

test("a name stands for one position, and fits the database", () => {
  const { name } = sentTarget({});
  expect(name).toMatch(/^M1_[a-z\d]{6}$/);
  expect(sentTarget({ target: { ...M1, name } }).name).toBe(name);
  expect(sentTarget({ target: { ...M1, dec: "+22:00:52.3" } }).name).not.toBe(name);
  expect(sentTarget({ target: { ...M1, name: "x".repeat(50) } }).name).toHaveLength(32);
  expect(sentTarget({ exactNames: true }).name).toBe("M1");
});

test("proper motion is applied", () => {
  const { dec } = sentTarget({ target: { ...M1, pmDecMasYr: 1000 } });
  expect((dec - sentTarget({}).dec) * 3600).toBeCloseTo(27.015, 2);
});

test("uids of one moment differ, and leave room for Sprat's suffix", () => {
  const longest = { name: "y".repeat(50), series: { intervalS: 60 } };
  expect(new Set(Array.from({ length: 1000 }, () => newUid({}))).size).toBe(1000);
  expect(`${newUid(longest)}:slit_image_config`.length).toBeLessThanOrEqual(64);
});

test("a builder refuses an unknown key", () => {
  expect(() => ltRequest(request({ constraint: {} }))).toThrow('Did you mean "constraints"?');
});

test("any name and position survive the journey", () => {
  const angle = (min, max) => fc.double({ min, max, noNaN: true });
  const names = fc.constantFrom("α Ori & é", '<a b="c">', "]]>", "&amp;");
  fc.assert(
    fc.property(names, angle(0, 359.999), angle(-90, 90), (name, ra, dec) => {
      const sent = sentTarget({ target: { name, ra, dec }, exactNames: true });
      expect(sent.name).toBe(name);
      expect(Math.hypot(sent.ra - ra, sent.dec - dec) * 3600).toBeLessThan(0.002);
    }),
    { seed: 1 },
  );
});

test("the JSON Schema offers each instrument its own choices", () => {
  const { properties, allOf } = requestJsonSchema().properties.observations.items;
  expect(properties.instrument.enum).toHaveLength(6);
  const sprat = allOf.find((terms) => terms.if.properties.instrument.const === "Sprat");
  expect(sprat.then).toMatchObject({
    properties: { filter: false, grating: { enum: ["red", "blue"] } },
  });
});

describe.skipIf(!hasReference)("against the XSD, by libxml2", () => {
  async function complaintsOf(documents) {
    const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
    const { errors } = await validateXML({ xml, schema: referenceText("lt/RTML-3.1a.xsd") });
    return errors
      .map(({ message }) => message)
      .filter((message) => !/\.xml (validates|fails)/.test(message));
  }

  test("every kind of document is valid", async () => {
    const heading = { uid: newUid({}), proposal: "A&B", username: "<me>", now };
    const full = rtml({
      target: { name: "α Ori & é", ra: 359.99999999, dec: -0.5 },
      constraints: {
        maxAirmass: 1,
        maxSeeingArcsec: 0.8,
        maxSkyBrightnessMag: 0,
        photometric: true,
      },
      series: { intervalS: 90.5 },
      observations: [IMAGE, { ...IMAGE, binning: 1, offset: { raArcsec: 1e-7, decArcsec: -3 } }],
    });
    const documents = [
      full,
      full.replace('"request"', '"inquiry"'),
      ...Object.keys(INSTRUMENTS).map((name) => toRtml(starterRequest(name), heading)),
      ...["update", "abort"].map((mode) => writeRtml({ ...heading, mode })),
    ];
    expect(await complaintsOf(documents)).toEqual([]);
  });

  test("but for the words that the server needs and its schema lacks", async () => {
    const documents = Object.entries(INSTRUMENTS).flatMap(([instrument, { choices }]) =>
      Object.entries(choices).flatMap(([key, values]) =>
        values.map((value) =>
          rtml({ observations: [{ ...starterRequest(instrument).observations[0], [key]: value }] }),
        ),
      ),
    );
    const words = (await complaintsOf(documents)).map(
      (one) => /(?:The value|The attribute) '(\w+)'/.exec(one)?.[1] ?? one,
    );
    expect([...new Set(words)].join(" ")).toBe(
      "G Z Halpha6566 Halpha6634 Halpha6705 Halpha6755 CN FELH1500 rotorSpeed",
    );
  });
});
