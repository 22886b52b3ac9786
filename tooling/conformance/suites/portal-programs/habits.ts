import type { Case } from "../portal-verdict/cases.ts";
import { type Changes, plainGroup } from "../portal-verdict/pinned.ts";
import type { Fields } from "../portal-verdict/targets.ts";

const star = { type: "ICRS", name: "M46", ra: 115.44, dec: -14.81 };

function on(instrument_type: string, telescope_class: string, changes: Changes): Changes {
  return {
    ...changes,
    request: { location: { telescope_class }, ...changes.request },
    configuration: { instrument_type, ...changes.configuration },
  };
}

const floyds = (configuration: Fields, exposure: Fields = {}): Changes =>
  on("2M0-FLOYDS-SCICAM", "2m0", {
    configuration: { type: "SPECTRUM", ...configuration },
    exposure: { optical_elements: { slit: "slit_2.0as" }, rotator_mode: "VFLOAT", ...exposure },
  });

/** What public programs put in their requests beyond the plain fields, rewritten on one group. */
const HABITS: Record<string, Changes> = {
  "Serol: a type, and the target and constraints of version 2": on("0M4-SCICAM-QHY600", "0m4", {
    type: "compound_request",
    request: { type: "request", target: star, constraints: { max_airmass: 2 } },
    configuration: { constraints: { max_airmass: 1.6, min_lunar_distance: 30 } },
  }),
  "Ampel: group_id beside name, binning, and numbers as text": {
    group_id: "template",
    request: { windows: [{ end: "2027-01-17 05:20:00.123456" }] },
    configuration: { target: { ...star, ra: "115.44", dec: "-14.81" } },
    exposure: { bin_x: 1, bin_y: 1, exposure_count: "2", exposure_time: "60", rotator_mode: "" },
  },
  "LCO commissioning: an equinox, padded numbers, and BRIGHTEST with no radius": floyds(
    {
      target: { ...star, epoch: "2000.0000000", equinox: "2000.0000000", dec: " -14.810000" },
      acquisition_config: { mode: "BRIGHTEST" },
    },
    { mode: "default", extra_params: { defocus: 0 } },
  ),
  "MOP: a submitter, and a flag as text": {
    submitter: "someone",
    configuration: { guiding_config: { mode: "ON", optional: "true", extra_params: {} } },
    exposure: { extra_params: { defocus: 0, offset_ra: 0, offset_dec: 0 } },
  },
  "NEOexchange: a magnitude, and an arc with acquisition": floyds({
    type: "ARC",
    target: { ...star, extra_params: { v_magnitude: 9.1 } },
    acquisition_config: {
      mode: "BRIGHTEST",
      exposure_time: 10,
      extra_params: { acquire_radius: 5 },
    },
  }),
  "NEOexchange: the second enclosure at McDonald": on("0M4-SCICAM-QHY600", "0m4", {
    request: {
      location: { telescope_class: "0m4", site: "elp", enclosure: "aqwb", telescope: "0m4b" },
    },
    configuration: { target: { ...star, dec: 25 } },
  }),
  "TOM Toolkit: nulls for what is not known, and an angle with VFLOAT": floyds(
    { target: { ...star, proper_motion_ra: null, proper_motion_dec: null, epoch: null } },
    { extra_params: { rotator_angle: 1 } },
  ),
  "SNEx2: SKY with no angle": on("SOAR_GHTS_REDCAM", "4m0", {
    configuration: { type: "SPECTRUM" },
    exposure: { optical_elements: {}, rotator_mode: "SKY" },
  }),
  "SkyPortal: NEWFIRM's defaults at the wrong level": on("BLANCO_NEWFIRM", "4m0", {
    configuration: { extra_params: { dither_value: 80, dither_sequence: "5-point", coadds: 1 } },
    exposure: {
      mode: "fowler1",
      sequence_repeats: 1,
      optical_elements: { filter: "JX" },
      extra_params: { offset_ra: 0, offset_dec: 0, defocus: 0, rotator_angle: 0 },
    },
  }),
  "SOAR's form: the names of an early version 3": on("SOAR_GHTS_REDCAM", "4m0", {
    configuration: { type: "SPECTRUM", guiding_config: { state: "OPTIONAL" } },
    exposure: {
      optical_elements: {},
      bin_x: 2,
      bin_y: 2,
      rot_mode: "SKY",
      extra_params: { rot_angle: 0 },
    },
  }),
  "Direct submissions: the names of cameras": {
    configuration: { instrument_name: "fa14", guide_camera_name: "ef02", priority: 1 },
  },
  "Times without separators": {
    request: { windows: [{ start: "20270116T000000", end: "20270118T000000" }] },
  },
};

export const habitCases: Case[] = Object.entries(HABITS).map(([name, changes]) => ({
  kind: "group",
  name,
  body: plainGroup(changes),
}));
