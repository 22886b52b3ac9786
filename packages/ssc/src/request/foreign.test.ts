import fc from "fast-check";
import { expect, test } from "vitest";
import { checkRequest, requestFromXml, requestToXml } from "../check/check.ts";
import { fromNasaJson, pathInNasaJson } from "./from-json.ts";

const SPAN = "<TimeInterval><Start>2020-10-02</Start><End>2020-10-03</End></TimeInterval>";
const tagged = (name, fields) => [`gov.nasa.gsfc.sscweb.schema.${name}`, fields];
const listOf = (...items) => ["java.util.ArrayList", items];
const timeOf = (text) => ["javax.xml.datatype.XMLGregorianCalendar", text];

test("sscws's None is left out, and its misnamed filter is a filter", () => {
  const request = requestFromXml(
    "locations",
    `<DataRequest><Description>None</Description>${SPAN}<Satellites><Id>iss</Id></Satellites>
    <OutputOptions><AllLocationFilters>none</AllLocationFilters><MinMaxPoints>none</MinMaxPoints>
    <CoordinateOptions><CoordinateSystem>Gse</CoordinateSystem><Component>Lat</Component>
      <CoordinateOptions><LowerLimit>5.0</LowerLimit><UpperLimit>None</UpperLimit></CoordinateOptions>
    </CoordinateOptions></OutputOptions></DataRequest>`,
  );
  expect(request.Description).toBe("None");
  expect(request.OutputOptions).toMatchObject({ AllLocationFilters: true, MinMaxPoints: 2 });
  expect(request.OutputOptions.CoordinateOptions[0].Filter).toEqual({
    Minimum: false,
    Maximum: false,
    LowerLimit: 5,
  });
});

test("sscws's flags for the regions of a condition become a list", () => {
  const { Conditions } = requestFromXml(
    "conjunctions",
    `<QueryRequest><Request>${SPAN}
    <Conditions xsi:type="SatelliteCondition"><Satellite><Id>iss</Id></Satellite></Conditions>
    <Conditions xsi:type="RegionCondition">
      <SpaceRegions><TailLobe>false</TailLobe><PlasmaSheet>true</PlasmaSheet></SpaceRegions>
    </Conditions></Request></QueryRequest>`,
  );
  expect(Conditions[1].SpaceRegions).toEqual({ SpacecraftRegion: ["PlasmaSheet"] });
});

const nasaJson = (Component) =>
  tagged("DataRequest", {
    Description: "GEO",
    TimeInterval: tagged("TimeInterval", {
      Start: timeOf("2024-01-01T00:00:00.000+0000"),
      End: timeOf("2024-01-02T00:00:00.000Z"),
    }),
    BfieldModel: tagged("BFieldModel", {
      InternalBFieldModel: "IGRF_10",
      ExternalBFieldModel: tagged("Tsyganenko89CBFieldModel", { KeyParameterValues: "KP_1_1_1" }),
    }),
    Satellites: listOf(tagged("SatelliteSpecification", { Id: "sm" })),
    OutputOptions: tagged("OutputOptions", {
      CoordinateOptions: listOf({ CoordinateSystem: "GEI_J_2000", Component, Filter: null }),
    }),
  });

test("NASA's JSON form is read as a value or as text", () => {
  expect(fromNasaJson(nasaJson("LOCAL_TIME"))).toEqual({
    Description: "GEO",
    TimeInterval: { Start: "2024-01-01T00:00:00.000+0000", End: "2024-01-02T00:00:00.000Z" },
    BFieldModel: {
      InternalBFieldModel: "IGRF-10",
      ExternalBFieldModel: { type: "Tsyganenko89cBFieldModel", KeyParameterValues: "KP1_1_1" },
    },
    Satellites: [{ Id: "sm" }],
    OutputOptions: {
      CoordinateOptions: [{ CoordinateSystem: "GeiJ2000", Component: "Local_Time" }],
    },
  });
  expect(requestToXml("locations", JSON.stringify(nasaJson("LAT")))).toContain(">Lat<");
});

test("an issue in NASA's JSON form is traced to its place there", () => {
  const request = nasaJson("HEIGHT");
  const [{ path }] = checkRequest("locations", request).issues;
  expect(pathInNasaJson(request, path).reduce((value, key) => value[key], request)).toBe("HEIGHT");
});

test("anything under NASA's tags gets a verdict", () => {
  const key = fc.constantFrom("Request", "Conditions", "BfieldModel", "@class", "__proto__");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 1 }),
      tie("value").map(listOf),
      fc.dictionary(key, tie("value"), { maxKeys: 3 }).map((fields) => tagged("X", fields)),
    ),
  }));
  const property = fc.property(value, (inner) => {
    expect(checkRequest("conjunctions", tagged("QueryRequest", inner)).valid).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});
