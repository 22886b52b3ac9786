import * as z from "zod";
import { julianField, objectField, siteField } from "./fields.ts";

export const uncertQuerySchema = z.strictObject({
  /** The MPC's code of the observatory, such as `W85`. */
  site: siteField,
  /** A designation in any form. */
  object: objectField,
  /** Default: now. */
  time: julianField.optional(),
});

/** Which uncertainty map to fetch. */
export type UncertQuery = z.input<typeof uncertQuerySchema>;
