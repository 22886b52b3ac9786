import * as z from "zod";
import { julianField, objectField, siteField } from "./fields.ts";

export const ephemQuerySchema = z.strictObject({
  /** The MPC's code of the observatory, such as `W85`. */
  site: siteField,
  /** A designation in any form. */
  object: objectField,
  /** Default: the earliest computed, a few days ago. */
  "time-start": julianField.optional(),
  /** Default: the latest computed, about two weeks ahead. */
  "time-stop": julianField.optional(),
  /** False leaves out the times at which the object cannot be observed. */
  unobs: z.boolean().optional(),
});

/** Which ephemeris to fetch, in NEOfixer's own names. */
export type EphemQuery = z.input<typeof ephemQuerySchema>;
