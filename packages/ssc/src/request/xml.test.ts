import { AeonError, InputError } from "@aeon/core";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import {
  base,
  data,
  EXAMPLES,
  ground,
  lead,
  satellites,
  search,
  TimeInterval,
} from "../../test/requests.ts";
import { checkRequest, type RequestKind, requestFromXml, requestToXml, xyz } from "../index.ts";

const examples = Object.entries(EXAMPLES).flatMap(([kind, names]) =>
  names.map((name) => [kind as RequestKind, name] as const),
);
const example = (kind, name) => referenceText(`ssc/${kind}/${name}.request.xml`);

/** Each value under its whole path, found without the code under test. */
function leaves(xml: string): string[] {
  const path: string[] = [];
  const found: string[] = [];
  const tags = /<(\/?)(\w+)[^>]*?(?: xsi:type="(\w+(?:Model|Condition|Area|Options))")?>([^<]*)/g;
  for (const [, closes, name, type = "", raw] of xml.replace(/<!--.*?-->/gs, "").matchAll(tags)) {
    if (closes) path.pop();
    else path.push(name + type);
    const text = raw.trim();
    const value = /^\d{4}-/.test(text) ? Date.parse(text) : Number.isNaN(+text) ? text : +text;
    if (text) found.push(`${path.join("/")}=${value}`);
  }
  return found.sort();
}

async function schemaErrors(documents: string[]): Promise<string[]> {
  const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
  const { valid, rawOutput } = await validateXML({ xml, schema: referenceText("ssc/SSC.xsd") });
  return valid ? [] : rawOutput.split("\n").filter((line) => line && !line.endsWith(" validates"));
}

describe.skipIf(!hasReference)("against NASA's files", () => {
  test.each(examples)("%s/%s is sent with every value that it had, and no other", (kind, name) => {
    const xml = example(kind, name);
    expect(checkRequest(kind, xml).issues).toEqual([]);
    expect(leaves(xml).length).toBeGreaterThan(10);
    expect(leaves(requestToXml(kind, requestFromXml(kind, xml)))).toEqual(leaves(xml));
  });

  test("the examples are valid against SSC.xsd once rewritten, though some were not", async () => {
    const originals = examples.map(([kind, name]) => example(kind, name));
    const rewritten = examples.map(([kind], index) =>
      requestToXml(kind, requestFromXml(kind, originals[index])),
    );
    expect(await schemaErrors(originals)).not.toEqual([]);
    expect(await schemaErrors(rewritten)).toEqual([]);
  });

  test("so are the shortest requests, and the options that no example has", async () => {
    const FormatOptions = { CustomLabelOptions: {} };
    const regions = {
      type: "RegionCondition",
      SpaceRegions: { SpacecraftRegion: ["TailLobe", "PlasmaSheet"] },
      RadialTraceRegions: { Cusp: { North: true } },
      BFieldTraceRegions: {},
    };
    const models = [
      "Tsyganenko96BFieldModel",
      "Tsyganenko89cBFieldModel",
      "Tsyganenko87BFieldModel",
    ];
    const requests = [
      ["locations", data],
      [
        "locations",
        {
          FormatOptions: { Cdf: true },
          LocationFilterOptions: { DipoleLValue: { UpperLimit: 1e21 } },
          RegionFilterOptions: {},
          ...data,
        },
      ],
      ...models.map((type) => ["kml", { ...base, BFieldModel: { ExternalBFieldModel: { type } } }]),
      [
        "graphs",
        { ...base, GraphOptions: { FormatOptions, ManualScale: {}, type: "OrbitGraphOptions" } },
      ],
      [
        "graphs",
        {
          ...base,
          GraphOptions: { FormatOptions, Trace: "Radial", type: "MapProjectionGraphOptions" },
        },
      ],
      [
        "graphs",
        { ...base, GraphOptions: { type: "TimeSeriesGraphOptions", CoordinateOptions: xyz("Sm") } },
      ],
      [
        "conjunctions",
        {
          ...search,
          Description: "<&>]]>",
          ExecuteOptions: { ResultEmailAddress: "a.b@example.org" },
        },
      ],
      ["conjunctions", { TimeInterval, Conditions: [lead, regions, satellites] }],
      [
        "conjunctions",
        { TimeInterval, Conditions: [satellites, ground], ResultOptions: { FormatOptions: {} } },
      ],
    ];
    expect(
      await schemaErrors(requests.map(([kind, request]) => requestToXml(kind, request))),
    ).toEqual([]);
  });
});

const kml = requestToXml("kml", base);

test("any text comes back as it went, or is refused", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(..."<>&;#]\r\n\"' a") }),
  );
  fc.assert(
    fc.property(texts, (Description) => {
      const request = { ...base, Description };
      const { valid, issues } = checkRequest("kml", request);
      if (!valid) return void expect(issues[0].code).toBe("character");
      expect(requestFromXml("kml", requestToXml("kml", request)).Description).toBe(
        Description.trim(),
      );
    }),
    { seed: 8, numRuns: 300 },
  );
});

test("damaged XML gives a verdict or an error of ours", () => {
  const xml = requestToXml("conjunctions", search);
  fc.assert(
    fc.property(fc.nat(xml.length), fc.nat(40), fc.string(), (at, cut, patch) => {
      try {
        expect(
          checkRequest("conjunctions", xml.slice(0, at) + patch + xml.slice(at + cut)).valid,
        ).toBeTypeOf("boolean");
      } catch (error) {
        expect(error).toBeInstanceOf(AeonError);
      }
    }),
    { seed: 8, numRuns: 300 },
  );
});

test("prefixes, blank lines above the declaration and no-break spaces change nothing", () => {
  const prefixed = kml.replace("xmlns=", "xmlns:s=").replace(/<(\/?)(?=[A-Z])/g, "<$1s:");
  const pasted = `\uFEFF\n  ${kml.replaceAll("><", ">\r\n\u00a0\u00a0<")}`;
  for (const xml of [prefixed, pasted])
    expect(requestFromXml("kml", xml)).toEqual(requestFromXml("kml", kml));
});

test("an empty group of options is the group with its defaults", () => {
  const xml = requestToXml("locations", data).replace("</DataRequest>", "<FormatOptions/>$&");
  expect(requestFromXml("locations", xml).FormatOptions).toMatchObject({ LinesPerPage: 55 });
});

test.each([
  ['<!DOCTYPE a [<!ENTITY e "x">]><KmlRequest>&e;</KmlRequest>', /DOCTYPE/],
  ["<KmlRequest>&e;</KmlRequest>", /undefined entity/],
  ["<KmlRequest>\n<a></KmlRequest>", /^request:2:\d+: The XML is broken/],
  ["<KmlRequest>oops<a/></KmlRequest>", /"oops" stands loose/],
  ["<GraphRequest/>", /That is a request for graphs/],
  ["<html><body>Sign in</body></html>", /web page/],
  ["<a>".repeat(33), /more than 32 levels/],
  [" ".repeat(2 ** 18 + 1), /limit/],
])("unreadable XML is refused (%#)", (xml, words) => {
  expect(() => requestFromXml("kml", xml)).toThrow(InputError);
  expect(() => requestFromXml("kml", xml)).toThrow(words);
});
