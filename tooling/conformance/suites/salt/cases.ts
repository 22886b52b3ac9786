import type { InstrumentSetup } from "@aeon/salt";
import { attached, type Case, pair, target, theirAcquisition, theirTarget } from "./pair.ts";

const ccd = {
  gain: "faint",
  readout_speed: "slow",
  num_prebinned_rows: 2,
  num_prebinned_columns: 2,
};
const dither = { rows: 2, columns: 3, offsetArcsec: 5 };
const theirDither = { num_rows: 2, num_columns: 3, offset: 5 };

const salticam: InstrumentSetup = {
  name: "Salticam",
  exposures: [
    { filter: "SDSS r'", exposureTimeS: 30 },
    { filter: "H-alpha", exposureTimeS: 45.5 },
  ],
  exposureCount: 2,
};
const theirSalticam = {
  instrument_name: "Salticam",
  filter_sequence: [
    { filter: "SDSS r'", exposure_time: 30 },
    { filter: "H-alpha", exposure_time: 45.5 },
  ],
  detector: { ...ccd, num_exposures: 2 },
  include_flat: false,
};

const optics = {
  name: "RSS",
  grating: "pg0900",
  gratingAngleDeg: 14,
  filter: "pc03850",
  exposureTimeS: 90,
} as const;
const slit = { ...optics, mode: "longslit", slit: "PL0150N001" } as const;
const theirRss = (configuration: object, more = {}) => ({
  instrument_name: "RSS",
  configuration: { include_flat: false, ...configuration },
  detector: { ...ccd, exposure_time: 90 },
  dither_pattern: null,
  ...more,
});
const theirOptics = {
  grating: "pg0900",
  grating_angle: 14,
  articulation_angle: 28,
  order_blocking_filter: "pc03850",
};
const theirSlit = { ...theirOptics, slit: "PL0150N001" };

const PATTERNS = ["Linear", "Linear Hi", "Circular", "Circular Hi", "All Stokes"] as const;
const HRS_MODES = [
  "LOW RESOLUTION",
  "MEDIUM RESOLUTION",
  "HIGH RESOLUTION",
  "HIGH STABILITY",
] as const;
const [start, end] = ["2027-03-01T00:00:00Z", "2027-03-09T06:30:00Z"];

const theirStep = (arcsec: number) => ({
  offset_type: "tracker guided offset",
  horizontal_offset: { arcsec },
  vertical_offset: { arcsec: -arcsec },
  exposure_type: "science",
  exposure_time: 100,
  gain: "faint",
  sampling: "up-the-ramp",
});

export const CASES: Case[] = [
  pair(salticam, theirSalticam),
  pair(
    { ...salticam, dither, flat: true, cycles: 2 },
    { ...theirSalticam, dither_pattern: theirDither, include_flat: true, num_cycles: 2 },
  ),
  pair(
    salticam,
    theirSalticam,
    {
      ...{
        comments: "Mind the <star> & the Moon",
        visits: 2,
        waitDays: 3,
        maxVisits: 5,
        pool: "P",
        notification: "Fast",
      },
      windows: [{ start, end }],
      target: { ...target, dec: -0.25, pmRaMasYr: 120, pmDecMasYr: -35, epochYear: 2016 },
      acquisition: {
        positionAngleDeg: 45,
        fixedAngle: true,
        focusedImage: true,
        referenceStar: { ra: 190, dec: -0.24 },
      },
    },
    {
      ...{ comments: "Mind the <star> & the Moon", num_visits: 2, min_nights_between_visits: 3 },
      ...{ max_num_visits: 5, pool: "P", data_notification: "fast" },
      windows: [{ start: { time: start }, end: { time: end } }],
      target: {
        ...theirTarget,
        dec: -0.25,
        proper_motion_ra: 120,
        proper_motion_dec: -35,
        epoch: 2016,
      },
      acquisition: {
        ...theirAcquisition,
        ...{ position_angle: 45, do_not_flip_position_angle: true, include_focused_image: true },
        reference_star: { ra: 190, dec: -0.24 },
      },
    },
  ),
  pair(
    salticam,
    theirSalticam,
    { target: { ...target, ra: 194.9999999999 } },
    { target: { ...theirTarget, ra: 194.9999999999 } },
  ),
  pair(
    slit,
    theirRss(theirSlit),
    { acquisition: { positionAngleDeg: "parallactic" } },
    { acquisition: { ...theirAcquisition, position_angle: "parallactic" } },
  ),
  pair(
    {
      ...slit,
      dither,
      flat: true,
      arc: false,
      standard: true,
      windowHeightArcsec: 100,
      detectorMode: "Frame Transfer",
    },
    theirRss(
      {
        ...theirSlit,
        include_flat: true,
        include_arc: false,
        request_spectrophotometric_standard: true,
      },
      {
        dither_pattern: theirDither,
        detector: {
          ...ccd,
          exposure_time: 90,
          window_height: { arcsec: 100 },
          readout_mode: "frame transfer",
        },
      },
    ),
  ),
  pair({ ...slit, articulationDeg: 0 }, theirRss({ ...theirSlit, articulation_angle: 0 })),
  ...PATTERNS.map((name) =>
    pair(
      { ...slit, polarimetry: name },
      theirRss({ ...theirSlit, polarimetry: { wave_plate_pattern: name.replace("All ", "all-") } }),
    ),
  ),
  ...(["pi06530", "Johnson V"] as const).map((filter) =>
    pair(
      { name: "RSS", mode: "imaging", filter, exposureTimeS: 90 },
      theirRss({ mode: "imaging", filter }),
    ),
  ),
  pair(
    { ...optics, mode: "mos", mask: attached("field.rsmt") },
    theirRss({ ...theirOptics, mask: "field.rsmt" }),
  ),
  pair({ ...optics, mode: "ifu" }, theirRss({ ...theirOptics, slit_mask_ifu: "PF0200N001" })),
  ...HRS_MODES.map((mode) =>
    pair(
      { name: "HRS", mode, blueExposureTimesS: [600], redExposureTimesS: [200, 400] },
      {
        instrument_name: "HRS",
        mode,
        blue_arm: { exposure_times: [600] },
        red_arm: { exposure_times: [200, 400] },
      },
    ),
  ),
  pair(
    {
      ...{ name: "NIRWALS", gratingAngleDeg: 37, flat: true, standard: true },
      steps: [0, 10].map((arcsec) => ({
        exposureTimeS: 100,
        offsetXArcsec: arcsec,
        offsetYArcsec: -arcsec,
      })),
    },
    {
      ...{
        instrument_name: "NIRWALS",
        grating: "ng0950",
        grating_angle: 37,
        articulation_angle: 74,
      },
      ...{ camera_filter: "clear", include_flat: true, request_spectrophotometric_standard: true },
      dither_pattern: [0, 10].map(theirStep),
    },
  ),
];
