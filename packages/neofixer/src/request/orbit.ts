import * as z from "zod";
import { objectField, siteField } from "./fields.ts";

/** Some objects, by designations in any form, or all on a site's list. Site `500` has every NEO. */
export type OrbitQuery =
  | {
      /** Designations in any form. */
      objects: readonly (string | number)[];
    }
  | {
      /** The MPC's code of the observatory, such as `W85`. */
      site: string;
    };

export const querySchema = z
  .strictObject({ objects: z.array(objectField).optional(), site: siteField.optional() })
  .refine(({ objects, site }) => !objects !== !site, {
    message: "Give either objects or site.",
    params: { code: "exclusive" },
  });
