import type { SwiftFacility, TooRequest } from "@aeon/swift";

/** A call of swifttools: a class, its arguments, attributes to set, and a method to run. */
export interface TheirCall {
  class: string;
  arguments: Record<string, unknown>;
  attributes?: Record<string, unknown>;
  method?: string;
}

/** The same wish, put to both clients. */
export interface Case {
  name: string;
  /** The one major version of swifttools that can express it. */
  only?: 3 | 4;
  withAccount?: boolean;
  theirs(major: 3 | 4): TheirCall;
  ours(client: SwiftFacility): Promise<unknown>;
}

const START = "2022-01-01 06:30:00";
const END = "2022-01-03 18:30:00.250000";
const SKY = { ra: 19.27144, dec: -73.44334 };
const PERIOD = { begin: START, end: END };
const OUR_PERIOD = { start: START, end: END };
const ON_BOARD = { start: { spacecraftTime: START }, end: { spacecraftTime: END } };
const LATE_SEGMENT = 35_000 + 204 * 2 ** 24;

/** 4.x reads these names of 3.x too. */
function query(
  name: string,
  [kind, given]: [string, Record<string, unknown>],
  ours: Case["ours"],
  rest: Partial<Case> = {},
): Case {
  return { name, theirs: () => ({ class: kind, arguments: given }), ours, ...rest };
}

async function list(
  client: SwiftFacility,
  search: Parameters<SwiftFacility["archive"]["search"]>[0],
): Promise<void> {
  for await (const _ of client.archive.search(search));
}

const timelines = (
  [
    ["ObsQuery", "asFlown"],
    ["PlanQuery", "plan"],
  ] as const
).flatMap(([kind, verb]) => [
  query(`${verb}, by time`, [kind, PERIOD], (c) => c[verb](ON_BOARD)),
  query(`${verb}, at an instant`, [kind, { begin: START }], (c) =>
    c[verb]({ start: ON_BOARD.start }),
  ),
  query(`${verb}, by length`, [kind, { begin: START, length: 1.5 }], (c) =>
    c[verb]({ start: ON_BOARD.start, lengthDays: 1.5 }),
  ),
  query(`${verb}, by position`, [kind, SKY], (c) => c[verb]({ target: SKY })),
  query(`${verb}, by name`, [kind, { name: "Crab", radius: 0.1 }], (c) =>
    c[verb]({ target: "Crab", radiusDeg: 0.1 }),
  ),
  query(`${verb}, by targets`, [kind, { targetid: [35000, 35190] }], (c) =>
    c[verb]({ targetIds: [35000, 35190] }),
  ),
  query(`${verb}, by a packed id`, [kind, { obsnum: LATE_SEGMENT }], (c) =>
    c[verb]({ obsIds: [LATE_SEGMENT] }),
  ),
  query(`${verb}, by ids`, [kind, { obsnum: ["00035000007", "03111906128"] }], (c) =>
    c[verb]({ obsIds: ["00035000007", "03111906128"] }),
  ),
]);

const sorted = { limit: 5, offset: 10, sort_by: "begin", order: "desc" };
const ourSorted = { limit: 5, offset: 10, sortBy: "begin", order: "desc" } as const;

const queries: Case[] = [
  query("resolve", ["Resolve", { name: "PSR J0437−4715 & α+β" }], (c) =>
    c.targets.resolve("PSR J0437−4715 & α+β"),
  ),
  query("visibility", ["VisQuery", { ...SKY, ...PERIOD }], (c) =>
    c.visibility({ target: SKY, ...OUR_PERIOD }),
  ),
  query("visibility, hires", ["VisQuery", { ...SKY, begin: START, length: 2, hires: true }], (c) =>
    c.visibility({ target: SKY, start: START, lengthDays: 2, highResolution: true }),
  ),
  ...timelines,
  query(
    "asFlown, sorted",
    ["ObsQuery", { gw_event: "S190425z", ...sorted }],
    (c) => c.asFlown({ gwEvent: "S190425z", ...ourSorted }),
    { only: 4 },
  ),
  query("SAA", ["SAA", { begin: START }], (c) => c.saaPassages({ start: START })),
  query("SAA, BAT", ["SAA", { ...PERIOD, bat: true }], (c) =>
    c.saaPassages({ ...OUR_PERIOD, bat: true }),
  ),
  query("clock, MET", ["Clock", { met: 662688028.356715 }], (c) =>
    c.clock([{ metS: 662688028.356715 }]),
  ),
  query("clock, UTC", ["Clock", { utctime: [START, END] }], (c) => c.clock([START, END])),
  query("clock, spacecraft", ["Clock", { swifttime: "2022-01-01 00:00:28.356715" }], (c) =>
    c.clock([{ spacecraftTime: "2022-01-01 00:00:28.356715" }]),
  ),
  query("UVOT mode", ["UVOTMode", { uvotmode: 0x30ed }], (c) => c.uvotMode({ mode: 0x30ed })),
  query("UVOT mode, at a target", ["UVOTMode", { uvotmode: "0x01AA", ...SKY }], (c) =>
    c.uvotMode({ mode: "0x01AA", target: SKY }),
  ),
  query("past requests, by time", ["TOORequests", PERIOD], (c) => c.pastRequests(OUR_PERIOD)),
  query("past requests, of a year", ["TOORequests", { year: 2021, limit: 3 }], (c) =>
    c.pastRequests({ year: 2021, limit: 3 }),
  ),
  query("past requests, in a cone", ["TOORequests", { ...SKY, radius: 1 }], (c) =>
    c.pastRequests({ target: SKY, radiusDeg: 1 }),
  ),
  query(
    "past requests, detail",
    ["TOORequests", { too_id: 16821, detail: true }],
    (c) => c.pastRequests({ tooId: 16821, withDetail: true }),
    { withAccount: true },
  ),
  query("past requests, sorted", ["TOORequests", sorted], (c) => c.pastRequests(ourSorted), {
    only: 4,
  }),
  query("calendar, of a TOO", ["Calendar", { too_id: 16821 }], (c) => c.calendar({ tooId: 16821 })),
  query("calendar, of a target", ["Calendar", { targetid: 13544, ...PERIOD }], (c) =>
    c.calendar({ targetId: 13544, ...OUR_PERIOD }),
  ),
  query("calendar, in a cone", ["Calendar", { ...SKY, radius: 0.5 }], (c) =>
    c.calendar({ target: SKY, radiusDeg: 0.5 }),
  ),
  query("GUANO", ["GUANO", { ...PERIOD, limit: 10, triggertype: "GBM GRB" }], (c) =>
    c.guano({ ...OUR_PERIOD, limit: 10, triggerType: "GBM GRB" }),
  ),
  query(
    "GUANO, subthreshold",
    ["GUANO", { triggertime: END, subthreshold: true, successful: false }],
    (c) => c.guano({ triggerTime: END, subthreshold: true, successful: false }),
    { withAccount: true },
  ),
  query("data", ["Data", { obsid: "00031306080", bat: true, fetch: false }], (c) =>
    list(c, { obsId: "00031306080", products: ["auxil", "bat"] }),
  ),
  query(
    "data, quick look",
    [
      "Data",
      {
        obsid: "00031306080",
        auxil: false,
        xrt: true,
        log: true,
        uksdc: true,
        quicklook: true,
        fetch: false,
      },
    ],
    (c) =>
      list(c, { obsId: "00031306080", products: ["xrt", "log"], source: "uksdc", quicklook: true }),
  ),
  query("job", ["api_status.TOOStatus", { jobnumber: 4895 }], (c) => c.requests.status(4895), {
    only: 3,
    withAccount: true,
  }),
  query(
    "job, with its result",
    ["QueryJob", { jobnumber: 4895 }],
    (c) => c.job(4895, { fetchResult: true }),
    { only: 3, withAccount: true },
  ),
];

const BASE: TooRequest = {
  target_name: "SMC X-1",
  target_type: "X-ray binary",
  ...SKY,
  obs_type: "Light Curve",
  xrt_countrate: "0.5",
  immediate_objective: "Catch the decline.",
  science_just: 'L ≈ 10³⁸ erg/s & rising: 100 % "sure",\nover a+b=c lines.',
  exp_time_just: "500 counts.",
  exp_time_per_visit: 1000,
  monitoring_freq: "2 days",
};

function too(
  name: string,
  changes: Partial<TooRequest>,
  rest: Partial<Case> & { verb?: "validate" } = {},
): Case {
  const body = { ...BASE, ...changes };
  const { target_name, target_type, ...shared } = body;
  const method = rest.verb ? "server_validate" : "submit";
  return {
    name: `TOO, ${name}`,
    withAccount: true,
    theirs: (major) => ({
      class: "TOO",
      arguments: major === 4 ? body : {},
      attributes:
        major === 4 ? {} : { source_name: target_name, source_type: target_type, ...shared },
      method,
    }),
    ours: (client) => client.requests[rest.verb ?? "submit"](body),
    ...rest,
  };
}

const requests: Case[] = [
  too("one visit", {}),
  too("monitoring", { num_of_visits: 6, exposure: 6000, urgency: 2, poserr: 0.1, xrt_mode: "WT" }),
  too(
    "a total to divide",
    {
      num_of_visits: 4,
      exposure: 6000,
      exp_time_per_visit: undefined,
      monitoring_freq: "12 hours",
    },
    { only: 3 },
  ),
  too(
    "a total alone",
    {
      exposure: 4000,
      exp_time_per_visit: undefined,
      monitoring_freq: undefined,
      slew_in_place: true,
    },
    { only: 3 },
  ),
  too("UVOT", {
    instrument: "UVOT",
    uvot_mode: "0x30ed",
    uvot_just: "Colours.",
    opt_mag: "17.5",
    opt_filt: "u",
    xrt_mode: 0,
  }),
  too("UVOT in words", {
    uvot_mode: "all UV filters",
    uvot_just: "Colours.",
    other_brightness: "3 mJy",
  }),
  too("tiling", {
    tiling: true,
    number_of_tiles: "7",
    exposure_time_per_tile: 500,
    tiling_justification: "A wide error box.",
  }),
  too("GI", {
    proposal: true,
    proposal_id: "1821234",
    proposal_pi: "PI",
    proposal_trigger_just: "Above 1 Crab.",
  }),
  too("GRB", {
    target_type: "GRB",
    grb_detector: "Fermi/GBM",
    grb_triggertime: END,
    bat_countrate: "0.02",
    urgency: 0,
  }),
  too("debug", { debug: true }),
  too("validate only", {}, { verb: "validate" }),
];

export const cases: Case[] = [...queries, ...requests];
