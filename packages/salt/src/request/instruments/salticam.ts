import * as z from "zod";
import { SALTICAM_FILTERS } from "../../facts/names.generated.ts";
import { ccdFields, exposureTime } from "../fields.ts";

export const salticamSchema = () =>
  z.strictObject({
    /** The instrument. */
    name: z.literal("Salticam"),
    /** The sequence of filters. */
    exposures: z
      .array(
        z.strictObject({
          /** In SALT's spelling, such as `SDSS r'`. */
          filter: z.enum(SALTICAM_FILTERS),
          /** Of one exposure, in seconds. */
          exposureTimeS: exposureTime(),
        }),
      )
      .min(1),
    ...ccdFields(),
  });

/** Images with Salticam. */
export interface SalticamSetup extends z.input<ReturnType<typeof salticamSchema>> {}
