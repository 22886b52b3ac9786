import * as z from "zod";
import {
  RSS_GRATINGS,
  RSS_OLD_GRATINGS,
  WAVE_PLATE_PATTERNS,
  WAVE_PLATE_STEP_DEG,
} from "../../facts/instruments.ts";
import { RSS_FILTERS, SALTICAM_FILTERS } from "../../facts/names.generated.ts";
import {
  attachmentFields,
  between,
  ccdFields,
  count,
  exposureTime,
  multipleOf,
  spectrumFields,
  text,
} from "../fields.ts";

const plateAngle = () => multipleOf(WAVE_PLATE_STEP_DEG, 360 - WAVE_PLATE_STEP_DEG).optional();

const plateStepSchema = () =>
  z.strictObject({
    /** The half-wave plate's angle, a multiple of 11.25°. Default: out of the beam. */
    halfWaveDeg: plateAngle(),
    /** The quarter-wave plate's angle, a multiple of 11.25°. Default: out of the beam. */
    quarterWaveDeg: plateAngle(),
  });

const PATTERN_NAMES = Object.keys(WAVE_PLATE_PATTERNS) as (keyof typeof WAVE_PLATE_PATTERNS)[];

const sharedFields = () => ({
  /** The instrument. */
  name: z.literal("RSS"),
  /** Of one exposure, in seconds. */
  exposureTimeS: exposureTime(),
  /** One of SALT's patterns of the wave plates, or 1 to 8 steps of your own. Default: none. */
  polarimetry: z
    .union([z.enum(PATTERN_NAMES), z.array(plateStepSchema()).min(1).max(8)])
    .optional(),
  /** Default `Normal`. */
  detectorMode: z.enum(["Normal", "Frame Transfer", "Slot Mode"]).default("Normal"),
  /** Reads only this much of the slit, up to 518″. Default: all. */
  windowHeightArcsec: count().optional(),
  ...ccdFields(),
});

const gratingFields = () => ({
  ...sharedFields(),
  /** Named for its lines per millimetre. */
  grating: z.enum([...RSS_GRATINGS, ...RSS_OLD_GRATINGS]),
  /** From 0° to 100°. */
  gratingAngleDeg: between(0, 100),
  /** The camera's angle: 0°, or 1.75° to 100° by 0.75°. Default: the nearest to twice the grating's. */
  articulationDeg: between(0, 100).optional(),
  /** The order-blocking filter: `pc00000`, `pc03200`, `pc03400`, `pc03850` or `pc04600`. */
  filter: z.enum(RSS_FILTERS),
  ...spectrumFields(),
});

const imagingSchema = () =>
  z.strictObject({
    ...sharedFields(),
    /** Without a grating. */
    mode: z.literal("imaging"),
    /** One of RSS's own, such as `pi06530`, or one of Salticam's. */
    filter: z.enum([...RSS_FILTERS, ...SALTICAM_FILTERS]),
  });

const longSlitSchema = () =>
  z.strictObject({
    ...gratingFields(),
    /** Through a slit from SALT's stock. */
    mode: z.literal("longslit"),
    /** Its barcode. `PL0150N001` is 1.5″ wide and 8′ long; those for polarimetry have a `P` for the `N`. */
    slit: text(),
  });

const multiObjectSchema = () =>
  z.strictObject({
    ...gratingFields(),
    /** Through a mask of your own. */
    mode: z.literal("mos"),
    /** The mask's `.rsmt` file. */
    mask: z.strictObject(attachmentFields()),
  });

const ifuSchema = () =>
  z.strictObject({
    ...gratingFields(),
    /** Through a slit-mask integral-field unit. */
    mode: z.literal("ifu"),
    /** Its barcode. Default `PF0200N001`. */
    ifu: text().default("PF0200N001"),
  });

export const rssSchema = () =>
  z.discriminatedUnion("mode", [
    imagingSchema(),
    longSlitSchema(),
    multiObjectSchema(),
    ifuSchema(),
  ]);

/** Images, also polarimetric ones, with the Robert Stobie Spectrograph. */
export interface RssImagingSetup extends z.input<ReturnType<typeof imagingSchema>> {}
/** Long-slit spectra, also polarimetric ones, with the Robert Stobie Spectrograph. */
export interface RssLongSlitSetup extends z.input<ReturnType<typeof longSlitSchema>> {}
/** Spectra of many objects with the Robert Stobie Spectrograph. */
export interface RssMultiObjectSetup extends z.input<ReturnType<typeof multiObjectSchema>> {}
/** Integral-field spectra with the Robert Stobie Spectrograph. */
export interface RssIfuSetup extends z.input<ReturnType<typeof ifuSchema>> {}
