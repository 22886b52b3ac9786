import * as z from "zod";
import { dictionary, extraParams, flag, maybeReal, readOnly, real, text, whole } from "./fields.ts";
import { targetSchema } from "./target.ts";

const opticalElements = dictionary(text(0, 255)).optional();
/** The portal no longer reads it, so a form may leave it blank or at 0. */
const binning = (
  z.preprocess((value) => value || null, whole(1).nullable()) as z.ZodType<
    number | null,
    number | null
  >
).optional();
const pixel = whole(0).nullish();
const mode = text(0, 50).optional();

export const constraintsSchema = z.strictObject({
  /** Plain sec z. Default 1.6. */
  max_airmass: real(1, 25).optional(),
  /** In degrees. Default 30. */
  min_lunar_distance: real(0, 180).optional(),
  /** Lit fraction of the Moon. Default 1. */
  max_lunar_phase: maybeReal(0, 1),
  /** In arcseconds. */
  max_seeing: maybeReal(0),
  /** The least transparency of the sky. */
  min_transparency: maybeReal(),
  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
});

/** A part of the detector, in pixels. A bound that is left out is the detector's edge. */
export const regionSchema = z.strictObject({
  /** The first column, in pixels. */
  x1: pixel,
  /** The last column, in pixels. */
  x2: pixel,
  /** The first row, in pixels. */
  y1: pixel,
  /** The last row, in pixels. */
  y2: pixel,
});

export const instrumentConfigSchema = z.strictObject({
  /** In seconds. */
  exposure_time: real(0),
  /** How many exposures to take. */
  exposure_count: whole(1),
  /** Regions of interest. */
  rois: z.array(regionSchema).optional(),
  /** The readout mode. Default: the instrument's own. */
  mode,
  /** How the field or slit is turned, on an instrument that has a rotator. */
  rotator_mode: mode,
  /** The filter, slit or grating by its kind, such as `{ filter: "rp" }`. */
  optical_elements: opticalElements,
  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
  // Older portals return the binning here. It now belongs in extra_params.
  /** Binning along x, as older portals give it. Set it in `extra_params`. */
  bin_x: binning,
  /** Binning along y, as older portals give it. Set it in `extra_params`. */
  bin_y: binning,
});

export const acquisitionSchema = z.strictObject({
  /** In seconds. */
  exposure_time: maybeReal(0, 60),
  /** The acquisition mode. Default: the instrument's own. */
  mode: text(1, 50).optional(),
  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
});

export const guidingSchema = z.strictObject({
  /** Whether to observe even if guiding fails. Default true. */
  optional: flag.optional(),
  /** In seconds. */
  exposure_time: maybeReal(0, 120),
  /** The guide camera's optical elements, by kind. */
  optical_elements: opticalElements,
  /** The guiding mode. Default: the instrument's own. */
  mode,
  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
});

export const configurationSchema = z.strictObject({
  /** The type of configuration, such as `EXPOSE` or `SPECTRUM`. */
  type: text(1, 50),
  /** The instrument's code, such as `1M0-SCICAM-SINISTRO`. */
  instrument_type: text(1, 255),
  /** What to point at. */
  target: targetSchema,
  /** The sets of exposures, in order. */
  instrument_configs: z.array(instrumentConfigSchema).min(1),
  /** Limits on airmass, the Moon and the weather. */
  constraints: constraintsSchema,
  /** How the telescope finds the target. The portal fills in the instrument's default mode. */
  acquisition_config: acquisitionSchema,
  /** How the telescope guides. The portal fills in the instrument's default mode. */
  guiding_config: guidingSchema,
  /** For `REPEAT_*` types: how long to keep repeating, in seconds. */
  repeat_duration: maybeReal(0),
  /** For `REPEAT_*` types: stretch `repeat_duration` over the longest visible time. */
  fill_window: flag.optional(),
  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
  /** Set by the portal. */
  id: readOnly,
  /** Set by the portal. */
  priority: readOnly,
});

/** The conditions under which a configuration may run. */
export type Constraints = z.input<typeof constraintsSchema>;

/** A configuration of any instrument: what to point at, and the exposures to take. */
export type OcsConfiguration = z.input<typeof configurationSchema>;

export type ParsedConfiguration = z.output<typeof configurationSchema>;
