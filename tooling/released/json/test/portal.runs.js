import { cannedRuns } from "./canned.js";

const configuration = {
  type: "EXPOSE",
  instrument_type: "1M0-SCICAM-SINISTRO",
  target: { type: "ICRS", name: "M42", ra: 83.8, dec: -5.4 },
  constraints: { max_airmass: 2 },
  acquisition_config: {},
  guiding_config: {},
  instrument_configs: [{ exposure_time: 30, exposure_count: 1, optical_elements: { filter: "V" } }],
};
const request = { location: { telescope_class: "1m0" }, configurations: [configuration] };
const heading = {
  name: "M42",
  proposal: "P1",
  ipp_value: 1,
  observation_type: "NORMAL",
  operator: "SINGLE",
};
const days = { start: "now", end: "+3d" };
const group = { ...heading, requests: [{ ...request, windows: [days] }] };
const cadence = {
  ...heading,
  requests: [{ ...request, cadence: { ...days, period: 24, jitter: 23 } }],
};

const span = { start: "2026-12-20T00:00:00Z", end: "2026-12-21T00:00:00Z" };
const storedRequest = { ...request, id: 70, state: "PENDING", duration: 1200, windows: [span] };
const stored = { ...group, id: 7, state: "PENDING", submitter: "me", requests: [storedRequest] };
const place = { site: "lsc", enclosure: "doma", telescope: "1m0a" };
const observation = { ...place, ...span, id: 1, state: "PENDING", request: storedRequest };
const proposal = { id: "P1", active: true, timeallocation_set: [{ semester: "2026B" }] };
const page = (item) => ({ results: [item] });
const shares = [{ P1: 1 }];

cannedRuns(
  ["LCO_API", "LCO_THUMBNAIL", "LCO_WEATHER"],
  [
    [
      "check - --online",
      { errors: {}, request_durations: { requests: [{ duration: 1200 }] } },
      group,
    ],
    ["status 7", stored],
    ["cancel 7", { ...stored, state: "CANCELED" }],
    ["init 1M0-SCICAM-SINISTRO"],
    ["facilities"],
    ["soar instruments"],
    ["blanco instruments"],
    ["lco instruments"],
    ["lco instruments 2M0-FLOYDS-SCICAM"],
    ["lco account", { username: "me", results: [{ ...proposal, ...span }] }],
    ["lco cadence -", {}, cadence],
    ["lco dither - --pattern line --num-points 2 --point-spacing 5", {}, group],
    ["lco mosaic - --pattern line --num-points 2 --point-overlap-percent 10", {}, group],
    ["lco expand -", group, cadence],
    ["lco semesters", page({ id: "2026B", ...span })],
    ["lco groups", page(stored)],
    ["lco groups 7", stored],
    ["lco requests", page(storedRequest)],
    ["lco observations", page(observation)],
    [
      "lco airmass 70",
      { airmass_limit: 2, airmass_data: { lsc: { times: [span.start], airmasses: [1.5] } } },
    ],
    [
      "lco telescope-states",
      { a: [{ ...span, telescope: "a", event_type: "AVAILABLE", event_reason: "" }] },
    ],
    ["lco availability", { a: [["2026-12-20", 0.5]] }],
    [
      "lco pressure",
      {
        pressure_data: shares,
        time_bins: [span.start],
        time_calculated: span.start,
        site_nights: [{ name: "lsc", start: 1, stop: 9 }],
      },
    ],
    ["lco contention 1M0-SCICAM-SINISTRO", { contention_data: shares }],
    ["lco thumbnail 1", { url: "http://127.0.0.1/1.jpg", propid: "P1" }],
    ["lco weather lsc humidity", [{ TimeStamp: "2026/12/19 12:00:00", Value: 40 }]],
  ],
);
