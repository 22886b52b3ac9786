import { DAY_MS, formatTime } from "@aeon/core";
import type { RequestGroup } from "@aeon/ocs";

export const NOW = new Date("2027-01-15T05:20:00Z");

/** Three filters on any 1 m telescope, within a week. Every field that AEONlib needs is written. */
export function weekGroup(raDeg = 115.44, proposal = "LCO2026B-001"): RequestGroup {
  const configuration = {
    type: "EXPOSE",
    instrument_type: "1M0-SCICAM-SINISTRO",
    target: { type: "ICRS" as const, name: "M46", ra: raDeg, dec: -14.81 },
    constraints: { max_airmass: 2, min_lunar_distance: 30 },
    acquisition_config: { mode: "OFF" },
    guiding_config: { mode: "ON", optional: true },
    instrument_configs: ["gp", "rp", "ip"].map((filter) => ({
      exposure_time: 60,
      exposure_count: 2,
      mode: "full_frame",
      optical_elements: { filter },
    })),
  };
  const week = { start: formatTime(NOW), end: formatTime(new Date(NOW.getTime() + 7 * DAY_MS)) };
  return {
    name: "M46",
    proposal,
    ipp_value: 1,
    observation_type: "NORMAL",
    operator: "SINGLE",
    requests: [
      { location: { telescope_class: "1m0" }, windows: [week], configurations: [configuration] },
    ],
  };
}
