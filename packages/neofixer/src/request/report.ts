import * as z from "zod";
import { julianField, objectField, siteField } from "./fields.ts";

export const STATUSES = [
  "may_observe",
  "will_observe",
  "observing",
  "observed",
  "found",
  "reported",
  "not_found",
  "canceled",
] as const;

export const reportSchema = z.strictObject({
  /** The MPC's code of the observatory, such as `W85`. */
  site: siteField,
  /** A designation in any form. */
  object: objectField,
  /** What the site means to do, or has done, about the object. */
  status: z.enum(STATUSES),
  /** When the status changed. Default: now. */
  time: julianField.optional(),
  /** True has NEOfixer check the report without recording it. */
  test: z.boolean().optional(),
});

/** What a site is doing about an object. */
export type StatusReport = z.input<typeof reportSchema>;
