import { cannedRuns } from "./canned.js";

const day = { year: 2026, month: 12, day: 20, time: "12:00" };
const geometry = { coordinates: [20, 10] };
const located = (properties) => ({ geometry, properties: { ...day, ...properties } });
const phase = { ...day, phase: "New Moon" };
const events = [{ phen: "Set", time: "22:00" }];
const clocks = Object.fromEntries(
  ["ut1time", "gmst", "gast", "lmst", "last"].map((key) => [key, "01:00:00"]),
);
const conversion = { data: [{ ...day, era: "AD", jd: 2461395 }] };
const today = {
  ...day,
  tz: 0,
  isdst: false,
  curphase: "New Moon",
  fracillum: "0%",
  closestphase: phase,
};

cannedRuns(
  ["USNO_API"],
  [
    [
      "usno oneday --coords 10,20",
      located({ data: { ...today, sundata: events, moondata: events } }),
    ],
    ["usno phases", { phasedata: [phase] }],
    ["usno sidereal --coords 10,20", located({ data: [{ ...day, ...clocks }] })],
    ["usno eclipses", { eclipses_in_year: [{ ...day, event: "Total" }] }],
    [
      "usno eclipse --coords 10,20",
      located({ event: "", description: "Total", local_data: [{ ...day, phenomenon: "Begins" }] }),
    ],
    [
      "usno celnav --coords 10,20",
      located({ data: [{ object: "Sun", almanac_data: {}, altitude_corrections: {} }] }),
    ],
    ["usno seasons", { tz: 0, data: [{ ...day, phenom: "Solstice" }] }],
    ["usno observances --religion christian", { data: [{ ...day, observance: "Advent" }] }],
    ["usno dst", { data: [{ ...day, event: "Ends" }] }],
    ["usno juliandate", conversion],
    ["usno calendardate --jd 2461395", conversion],
  ],
);

const RULE = "*".repeat(79);
const report = (...lines) => ({ result: [RULE, ...lines, RULE, ""].join("\n") });

cannedRuns(
  ["HORIZONS_API"],
  [
    [
      "horizons approaches 433;",
      report(
        "Close-approach results:",
        "Date (TDB) Body CA Dist MinDist MaxDist Vrel TCA3Sg Nsigs P_i/p",
        "A.D. 2029 Apr 13.90709 Earth .1 .1 .1 7.4 0.0 9.0 .000",
      ),
    ],
    [
      "horizons object 499",
      report(" Revised: June 02, 2025   Mars   499 / 4", " Vol. mean radius (km) = 3389.92"),
    ],
    [
      "horizons lookup Eros",
      {
        count: 1,
        signature: { source: "NASA/JPL Horizons Lookup API" },
        result: [
          {
            name: "433 Eros",
            type: "asteroid",
            pdes: "433",
            spkid: "20000433",
            alias: ["A898 PA"],
          },
        ],
      },
    ],
  ],
);

const items = { status: "OK", items: [{ id: 1, name: "A" }] };
const job = (phase) => ({ status: "OK", calculationId: "c1", result: { phase } });
const calculation = {
  calculationType: "PHASE_ANGLE",
  kernels: 1,
  times: ["2030-01-01"],
  target: "MOON",
  observer: "EARTH",
};
const table = {
  columns: [{ name: "Angle", type: "NUMBER", units: "deg", outputID: "PHASE_ANGLE" }],
  rows: [[1]],
};

cannedRuns(
  ["WGC_API"],
  [
    ["wgc info", { status: "OK", version: "2.2" }],
    ...["bodies", "frames", "instruments", "surfaces"].map((verb) => [`wgc ${verb} 1`, items]),
    ["wgc check -", {}, calculation],
    ["wgc submit -", job("QUEUED"), calculation],
    ["wgc status c1", job("COMPLETE")],
    ["wgc results c1", { ...job("COMPLETE"), ...table }],
    ["wgc cancel c1", job("CANCELLED")],
  ],
);

const xml = (name, content) =>
  `<${name} xmlns="http://sscweb.gsfc.nasa.gov/schema">${content}</${name}>`;
const SUCCESS = "<StatusCode>Success</StatusCode><StatusSubCode>Success</StatusSubCode>";
const location = "<Location><Latitude>1</Latitude><Longitude>2</Longitude></Location>";
const TimeInterval = { Start: "2019-01-01", End: "2019-01-02" };
const Satellite = [{ Id: "iss" }];
const ConjunctionArea = { type: "DistanceConjunctionArea", Radius: 400 };
const station = { Id: "A", Name: "A", Location: { Latitude: 1, Longitude: 2 }, ConjunctionArea };
const Conditions = [
  { type: "SatelliteCondition", Satellite },
  { type: "GroundStationCondition", GroundStation: [station], TraceType: "Radial" },
];

cannedRuns(
  ["SSC_API", "CONDOR_API", "SWIFT_API"],
  [
    [
      "ssc stations",
      xml(
        "GroundStationResponse",
        `<GroundStation><Id>A</Id><Name>A</Name>${location}</GroundStation>`,
      ),
    ],
    [
      "ssc conjunctions -",
      xml(
        "QueryResponse",
        `<QueryResult>${SUCCESS}<Conjunction><TimeInterval><Start>2019-01-01T00:00:00Z</Start><End>2019-01-01T01:00:00Z</End></TimeInterval></Conjunction></QueryResult>`,
      ),
      { TimeInterval, Conditions },
    ],
    [
      "ssc graphs -",
      xml(
        "Response",
        `<Result>${SUCCESS}<Files><Name>http://127.0.0.1/a.png</Name></Files></Result>`,
      ),
      { TimeInterval, Satellites: Satellite, GraphOptions: { type: "OrbitGraphOptions" } },
    ],
    ["condor exposure a.fits.fz", { filename: "a.fits.fz", results: [{ filename: "a.fits.fz" }] }],
    [
      "swift job 1",
      {
        api_name: "Swift_TOO_Status",
        api_version: "1.2",
        api_data: { status: "Accepted", jobnumber: 1 },
      },
    ],
  ],
);

const OBSERVATION = `     K26F01A* C2026 03 20.25000012 00 30.000-00 30 00.00${" ".repeat(9)}19.50GV     W85\n`;

cannedRuns(
  ["NEOFIXER_API"],
  [
    ["neofixer obs K26F01A", OBSERVATION],
    ["mk check -", {}, "KPL/PCK\n\\begindata\nA = 1\n"],
    ["mk list -", {}, "KPL/MK\n\\begindata\nKERNELS_TO_LOAD = ( '.' )\n"],
  ],
);

const ELEMENTS = report(
  "Target body name: 433 Eros (A898 PA)",
  "Center body name: Sun (10)",
  "Output units    : AU-D, deg, Julian Day Number (Tp)",
  "Reference frame : Ecliptic of J2000.0",
  RULE,
  "JDTDB, Calendar Date (TDB), EC, QR, IN, OM, W, Tp, MA, A,",
  RULE,
  "$$SOE",
  "2461394.5, A.D. 2026-Dec-20 00:00:00.0000, 0.5, 1.2, 3, 170, 10, 2461394.5, 0, 2.4,",
  "$$EOE",
);

cannedRuns(
  ["HORIZONS_API"],
  [
    ["horizons elements 433; --time 2026-12-20", ELEMENTS],
    ["horizons orbit 433", ELEMENTS],
    [
      "horizons spk 433; --start now --end +1d --output a.bsp",
      { spk: btoa("DAF/SPK ".padEnd(1024, "\0")), spk_file_id: "20000433" },
    ],
  ],
);
