import { numeric } from "@aeon/core/schema";
import * as z from "zod";

/** Far above any track, so that a time in milliseconds is caught as such. */
const LONGEST_EXPOSURE_S = 86_400;
const MOST_REPEATS = 1_000_000;
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export const text = () =>
  z
    .string()
    .trim()
    .min(1)
    .refine((value) => !UNWRITABLE.test(value), {
      message: "The text has a control character, which XML cannot carry.",
      params: { code: "character" },
    });

export const between = (min: number, max: number) => numeric(z.number().min(min).max(max));
export const whole = (min: number, max: number) => numeric(z.int().min(min).max(max));
export const count = () => numeric(z.int().min(1).lt(MOST_REPEATS));
export const exposureTime = () => numeric(z.number().positive().lt(LONGEST_EXPOSURE_S));

export const multipleOf = (stepDeg: number, maxDeg: number) =>
  between(0, maxDeg).refine((value) => Number.isInteger(value / stepDeg), {
    error: ({ input }) => `The angle is ${input}°; it must be a multiple of ${stepDeg}°.`,
    params: { code: "step" },
  });

export const attachmentFields = () => ({
  /** The file's name. The `aeon` program reads it, from the folder of the request's file. */
  file: text(),
  /** The file's content, which `attach` fills in. */
  base64: z.base64().optional(),
});

export const ditherSchema = () =>
  z.strictObject({
    /** Rows of the grid of positions. */
    rows: count(),
    /** Columns of the grid. */
    columns: count(),
    /** A multiple of rows × columns. Default: rows × columns. */
    steps: count().optional(),
    /** From one position to the next, in arcseconds. */
    offsetArcsec: numeric(z.number().positive()),
  });

/** What the CCDs of Salticam and RSS share. */
export const ccdFields = () => ({
  /** How many exposures to take at each step. Default 1. */
  exposureCount: count().default(1),
  /** How often to run the whole sequence. Default 1. */
  cycles: count().default(1),
  /** Default `Faint`. */
  gain: z.enum(["Faint", "Bright"]).default("Faint"),
  /** Default `Slow`. */
  readoutSpeed: z.enum(["Slow", "Fast"]).default("Slow"),
  /** Rows in a bin, from 1 to 9. Default 2. */
  binRows: whole(1, 9).default(2),
  /** Columns in a bin, from 1 to 9. Default 2. */
  binColumns: whole(1, 9).default(2),
  /** A grid of offsets. Default: none. */
  dither: ditherSchema().optional(),
  /** Takes SALT's default flat at night. Default false. */
  flat: z.boolean().default(false),
});

/** What the spectrographs RSS and NIRWALS share. */
export const spectrumFields = () => ({
  /** Takes SALT's default arc at night. Default true. */
  arc: z.boolean().default(true),
  /** Asks for a spectrophotometric standard, which is not charged. Default false. */
  standard: z.boolean().default(false),
});
