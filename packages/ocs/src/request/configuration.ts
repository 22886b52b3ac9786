import * as z from "zod";
import { dictionary, extraParams, flag, readOnly, real, text, whole } from "./fields.ts";
import { targetSchema } from "./target.ts";

const opticalElements = dictionary(text(0, 255)).optional();
/** The portal no longer reads it, so a form may leave it blank or at 0. */
const binning = (
  z.preprocess((value) => value || null, whole(1).nullable()) as z.ZodType<
    number | null,
    number | null
  >
).optional();
const mode = text(0, 50).optional();

export const constraintsSchema = z.strictObject({
  /** Plain sec z. Default 1.6. */
  max_airmass: real(1, 25).optional(),
  /** In degrees. Default 30. */
  min_lunar_distance: real(0, 180).optional(),
  /** Lit fraction of the Moon. Default 1. */
  max_lunar_phase: real(0, 1).nullish(),
  /** In arcseconds. */
  max_seeing: real(0).nullish(),
  min_transparency: real().nullish(),
  extra_params: extraParams,
});

/** A part of the detector, in pixels. A bound that is left out is the detector's edge. */
export const regionSchema = z.strictObject({
  x1: whole(0).nullish(),
  x2: whole(0).nullish(),
  y1: whole(0).nullish(),
  y2: whole(0).nullish(),
});

export const instrumentConfigSchema = z.strictObject({
  /** In seconds. */
  exposure_time: real(0),
  exposure_count: whole(1),
  /** Regions of interest. */
  rois: z.array(regionSchema).optional(),
  mode,
  rotator_mode: mode,
  optical_elements: opticalElements,
  extra_params: extraParams,
  // Older portals return the binning here. It now belongs in extra_params.
  bin_x: binning,
  bin_y: binning,
});

export const acquisitionSchema = z.strictObject({
  /** In seconds. */
  exposure_time: real(0, 60).nullish(),
  mode: text(1, 50).optional(),
  extra_params: extraParams,
});

export const guidingSchema = z.strictObject({
  /** Whether to observe even if guiding fails. Default true. */
  optional: flag.optional(),
  /** In seconds. */
  exposure_time: real(0, 120).nullish(),
  optical_elements: opticalElements,
  mode,
  extra_params: extraParams,
});

export const configurationSchema = z.strictObject({
  type: text(1, 50),
  instrument_type: text(1, 255),
  target: targetSchema,
  instrument_configs: z.array(instrumentConfigSchema).min(1),
  constraints: constraintsSchema,
  acquisition_config: acquisitionSchema,
  guiding_config: guidingSchema,
  /** For `REPEAT_*` types: how long to keep repeating, in seconds. */
  repeat_duration: real(0).nullish(),
  /** For `REPEAT_*` types: stretch `repeat_duration` over the longest visible time. */
  fill_window: flag.optional(),
  extra_params: extraParams,
  id: readOnly,
  priority: readOnly,
});

/** The conditions under which a configuration may run. */
export type Constraints = z.input<typeof constraintsSchema>;

/** A configuration of any instrument: what to point at, and the exposures to take. */
export type OcsConfiguration = z.input<typeof configurationSchema>;

export type ParsedConfiguration = z.output<typeof configurationSchema>;
