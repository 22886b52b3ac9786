import { type DataRequest, type QueryRequest, xyz } from "../src/index.ts";

export const TimeInterval = { Start: "2019-01-01", End: "2019-01-01T01:00" };
export const base = { TimeInterval, Satellites: [{ Id: "iss" }] };
export const query = { satellites: ["iss"], start: TimeInterval.Start, end: TimeInterval.End };
export const data: DataRequest = { ...base, OutputOptions: { CoordinateOptions: xyz("Gse") } };

const ConjunctionArea = { type: "DistanceConjunctionArea", Radius: 400 } as const;
export const station = {
  Id: "A",
  Name: "A",
  Location: { Latitude: 1, Longitude: 2 },
  ConjunctionArea,
};

type Condition = QueryRequest["Conditions"][number];
export const satellites = {
  type: "SatelliteCondition",
  Satellite: [{ Id: "iss" }],
} satisfies Condition;
export const ground = {
  type: "GroundStationCondition",
  GroundStation: [station],
  TraceType: "Radial",
} satisfies Condition;
export const lead = {
  type: "LeadSatelliteCondition",
  Satellite: [{ Id: "iss" }],
  ConjunctionArea,
  TraceType: "BField",
} satisfies Condition;
export const search: QueryRequest = { TimeInterval, Conditions: [satellites, ground] };

/** NASA's example requests, by the folder that names their kind. */
export const EXAMPLES = {
  locations: ["geotail1", "swarma_bfield", "themis1_filter_listing", "themis1_listing", "themis2"],
  conjunctions: [
    "barrel1a_rbsp",
    "iss_ground_station",
    "themis_conjunction2",
    "themis_ground_stations1",
    "themis_ground_stations_txt",
  ],
  graphs: ["themisMapProjectionGraph", "themisOrbitGraph", "themisTimeSeriesGraph"],
  kml: ["themis1"],
} as const;
