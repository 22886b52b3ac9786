import { formatPath } from "@aeon/core";
import { expect, test } from "vitest";
import {
  base,
  data,
  ground,
  lead,
  query,
  satellites,
  search,
  station,
  TimeInterval,
} from "../../test/requests.ts";
import { checkRequest, xyz } from "../index.ts";

const found = (kind, request, options?) =>
  checkRequest(kind, request, options).issues.map(({ severity, code, path }) =>
    `${severity} ${code} ${formatPath(path)}`.trim(),
  );
const asking = (CoordinateOptions) => ({ ...base, OutputOptions: { CoordinateOptions } });
const meeting = (...Conditions) => ({ TimeInterval, Conditions });
const [x, y] = xyz("Geo");
const OPTIONS = "OutputOptions.CoordinateOptions";

test.each([
  [data, []],
  [{ ...query, systems: ["geij2000", "Gsm"] }, []],
  [asking([{ ...x, Component: "Lat" }]), []],
  [asking([...xyz("Gse"), x, y]), [`error coordinate-triple ${OPTIONS}`]],
  [{ ...asking([x]), FormatOptions: {} }, [`warning coordinate-triple ${OPTIONS}`]],
  [asking([x, y, { ...x, Component: "z" }]), [`error choice ${OPTIONS}[2].Component`]],
  [asking([...xyz("Geo"), x]), [`error repeated ${OPTIONS}[3]`]],
  [asking([]), [`error length ${OPTIONS}`]],
  [
    asking([{ ...x, Component: "Lat", Filter: { LowerLimit: 9, UpperLimit: 0 } }]),
    [`error limit-order ${OPTIONS}[0].Filter.LowerLimit`],
  ],
  [{ ...query, satellites: ["iss", "iss"] }, ["error repeated satellites[1]"]],
  [{ ...query, end: "2018-01-01" }, ["error time-order end"]],
  [{ ...query, end: "JD 6000000" }, ["error range end"]],
  [{ ...query, start: 60000 }, ["error time start"]],
  [
    {
      ...data,
      BFieldModel: { ExternalBFieldModel: { type: "Tsyganenko96BFieldModel", DstIndex: 201 } },
    },
    ["error range BFieldModel.ExternalBFieldModel.DstIndex"],
  ],
  [null, ["error type"]],
])("locations, case %#", (request, issues) => {
  expect(found("locations", request)).toEqual(issues);
});

const region = { type: "RegionCondition", SpaceRegions: { SpacecraftRegion: ["TailLobe"] } };

test.each([
  [meeting(satellites, lead, region), []],
  [meeting(satellites), ["error condition-count Conditions"]],
  [meeting(ground), ["error condition-count Conditions"]],
  [meeting(satellites, satellites, ground), ["error condition-count Conditions"]],
  [meeting(satellites, ground, lead), ["error condition-count Conditions"]],
  [meeting(satellites, ...Array(9).fill(region)), ["error length Conditions"]],
  [meeting(satellites, { type: "Region" }), ["error choice Conditions[1].type"]],
  [
    meeting(satellites, { ...ground, GroundStation: Array(5).fill(station) }),
    ["error length Conditions[1].GroundStation"],
  ],
  [
    meeting({ ...satellites, SatelliteCombination: 2 }, ground),
    ["error satellite-combination Conditions[0].SatelliteCombination"],
  ],
  [
    meeting(satellites, { type: "RegionCondition", RadialTraceRegions: {} }),
    ["error no-region Conditions[1]"],
  ],
  [
    meeting(satellites, { type: "RegionCondition", BFieldTraceRegions: { LowLatitude: true } }),
    ["error trace-direction Conditions[0].Satellite[0].BFieldTraceDirection"],
  ],
  [
    { ...search, ResultOptions: { FormatOptions: { Cdf: true } } },
    ["error cdf ResultOptions.FormatOptions.Cdf"],
  ],
  [
    { ...search, ExecuteOptions: { WaitForResult: false } },
    ["warning ignored ExecuteOptions.WaitForResult"],
  ],
])("conjunctions, case %#", (request, issues) => {
  expect(found("conjunctions", request)).toEqual(issues);
});

test("mistakes of shape and of meaning come in one pass", () => {
  const request = { ...asking([x]), Descripton: "", TimeInterval: { Start: "+1d", End: "now" } };
  expect(checkRequest("locations", request).issues).toMatchObject([
    { code: "unknown-key", suggestion: 'Did you mean "Description"?' },
    { code: "time-order" },
    { code: "coordinate-triple", suggestion: "Add Y and Z." },
  ]);
});

const covering = (id, start, end) => ({
  id,
  name: `The ${id}`,
  start: new Date(start),
  end: new Date(end),
  resourceId: `spase://${id}`,
  groupIds: ["spase://all"],
});
const observatories = [covering("mms1", "2015", "2020"), covering("polar", "1996", "2008")];

test.each([
  [["mms1"], "2019-01-02", []],
  [["spase://mms1"], "2019-01-02", []],
  [["mms1"], "2021-01-01", ["warning coverage satellites[0]"]],
  [["polar"], "2019-01-02", ["error coverage satellites[0]"]],
  [["mms1", "polar"], "2019-01-02", ["warning coverage satellites[1]"]],
  [["spase://all"], "2019-01-02", ["warning coverage satellites[0]"]],
  [["MMS1"], "2019-01-02", ["error unknown-satellite satellites[0]"]],
])("coverage of %j up to %s", (satellites, end, issues) => {
  expect(found("locations", { ...query, satellites, end }, { observatories })).toEqual(issues);
});

test("a satellite's name leads to its id, and a missing list is admitted", () => {
  const request = { ...query, satellites: ["the polar"] };
  expect(checkRequest("locations", request, { observatories })).toMatchObject({
    issues: [{ suggestion: 'Did you mean "polar"?' }],
    unchecked: [],
  });
  expect(checkRequest("locations", request)).toMatchObject({
    valid: true,
    unchecked: [{ code: "coverage" }],
  });
});
