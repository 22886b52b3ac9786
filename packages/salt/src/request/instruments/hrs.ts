import * as z from "zod";
import { HRS_MODES } from "../../facts/instruments.ts";
import { between, count, exposureTime } from "../fields.ts";

export const hrsSchema = () =>
  z.strictObject({
    /** The instrument. */
    name: z.literal("HRS"),
    /** `HIGH STABILITY` feeds a ThAr lamp into the sky fibre. */
    mode: z.enum(HRS_MODES),
    /** The blue arm's exposures, in seconds. The two arms expose side by side. */
    blueExposureTimesS: z.array(exposureTime()),
    /** The red arm's exposures, in seconds. */
    redExposureTimesS: z.array(exposureTime()),
    /** How often to run both lists. Default 1. */
    cycles: count().default(1),
    /** Between the star's fibre and the sky's, from 16″ to 63″. Default 60. */
    fibreSeparationArcsec: between(16, 120).default(60),
  });

/** Echelle spectra with the High Resolution Spectrograph. */
export interface HrsSetup extends z.input<ReturnType<typeof hrsSchema>> {}
