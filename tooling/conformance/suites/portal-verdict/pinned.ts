import { PROPOSALS } from "@aeon/portal";
import type { Case } from "./cases.ts";
import { span } from "./groups.ts";
import type { Fields } from "./targets.ts";

/** Generated cases on which Aeon once differed from the portal. They stay in the sample. */
export const ONCE_DIFFERED = [
  // A planet whose daily motion is too slow for its distance, alone and among stars.
  ...["group 94", "group 96", "cadence 57"],
  // The portal's risings come early, and its blind spot is stepped.
  ...["group 316", "group 372", "group 250"],
  // Too long by less than a step of the Moon.
  ...["group 258", "group 512", "group 867"],
  // An offset of exactly half a thousandth.
  "dither 25",
];

export interface Changes extends Fields {
  request?: Fields;
  configuration?: Fields;
  exposure?: Fields;
}

/** A valid group, with changes to any of its levels. */
export function plainGroup({ request, configuration, exposure, ...group }: Changes = {}): Fields {
  const only = {
    type: "EXPOSE",
    instrument_type: "1M0-SCICAM-SINISTRO",
    target: { type: "ICRS", name: "M46", ra: 115.44, dec: -14.81 },
    constraints: {},
    acquisition_config: {},
    guiding_config: {},
    instrument_configs: [
      { exposure_time: 30, exposure_count: 1, optical_elements: { filter: "rp" }, ...exposure },
    ],
    ...configuration,
  };
  return {
    name: "pinned",
    proposal: PROPOSALS.ample,
    ipp_value: 1,
    observation_type: "NORMAL",
    operator: "SINGLE",
    requests: [
      {
        location: { telescope_class: "1m0" },
        windows: [span(0, 2)],
        configurations: [only],
        ...request,
      },
    ],
    ...group,
  };
}

const filling = { type: "REPEAT_EXPOSE", repeat_duration: 100, fill_window: true };
const tenMinutes = plainGroup({ exposure: { exposure_time: 600 } }).requests as Fields[];

const floyds = (acquisition_config: Fields): Changes => ({
  request: { location: { telescope_class: "2m0" } },
  configuration: { type: "SPECTRUM", instrument_type: "2M0-FLOYDS-SCICAM", acquisition_config },
  exposure: { optical_elements: { slit: "slit_2.0as" } },
});

const CORNERS: Record<string, Changes> = {
  "a blank acquisition mode": { configuration: { acquisition_config: { mode: "" } } },
  "a null parameter": { exposure: { extra_params: { defocus: null } } },
  "an acquisition mode in lower case": floyds({ mode: "wcs" }),
  "BRIGHTEST with no parameters": floyds({ mode: "BRIGHTEST" }),
  "BRIGHTEST with empty parameters": floyds({ mode: "BRIGHTEST", extra_params: {} }),
  "a sum just above a whole second": { exposure: { exposure_time: 35.4, exposure_count: 30 } },
  "an hour angle in a direct observation": {
    observation_type: "DIRECT",
    configuration: { target: { type: "HOUR_ANGLE", name: "a", hour_angle: 1, dec: -20 } },
  },
  "a window filled": { configuration: filling },
  "a window filled twice": { configuration: filling, request: { configuration_repeats: 2 } },
  "a window filled that is too short": {
    configuration: filling,
    request: { windows: [span(0, 0.001)] },
  },
  "a long window of which little is left": { request: { windows: [span(-30, 0.001)] } },
  "two windows that only together are long enough": {
    request: { windows: [span(0, 0.001), span(0.001, 0.002)] },
  },
  "many requests of which each fits the time left": {
    proposal: PROPOSALS.scarce,
    operator: "MANY",
    requests: [...tenMinutes, ...tenMinutes, ...tenMinutes],
  },
  "an overdraft within a tenth": { proposal: PROPOSALS.scarce, exposure: { exposure_time: 1440 } },
  "an overdraft beyond a tenth": { proposal: PROPOSALS.scarce, exposure: { exposure_time: 1450 } },
  "the last of the IPP time": {
    proposal: PROPOSALS.scarce,
    ipp_value: 2,
    exposure: { exposure_time: 43 },
  },
  "more than the IPP time": {
    proposal: PROPOSALS.scarce,
    ipp_value: 2,
    exposure: { exposure_time: 44 },
  },
};

/** Corners of the portal's rules that chance seldom reaches. */
export const cornerCases: Case[] = Object.entries(CORNERS).map(([name, changes]) => ({
  kind: "group",
  name,
  body: plainGroup(changes),
}));
