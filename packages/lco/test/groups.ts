import * as plain from "../../ocs/test/groups.ts";

export { asteroid, NOW, placesIn, slit, withValue } from "../../ocs/test/groups.ts";

const proposal = "LCO2026B-001";

/** A valid Sinistro group in plain JSON, with changes to any of its levels. */
export const group = ({ configuration = {}, ...rest } = {}) =>
  plain.group({
    proposal,
    ...rest,
    configuration: { instrument_type: "1M0-SCICAM-SINISTRO", ...configuration },
  });

/** The same on another instrument. */
export const on = (...changes: Parameters<typeof plain.on>) => ({
  ...plain.on(...changes),
  proposal,
});

export const muscat = {
  optical_elements: {
    narrowband_g_position: "out",
    narrowband_r_position: "out",
    narrowband_i_position: "out",
    narrowband_z_position: "out",
  },
  extra_params: {
    exposure_time_g: 30,
    exposure_time_r: 30,
    exposure_time_i: 30,
    exposure_time_z: 30,
  },
};
