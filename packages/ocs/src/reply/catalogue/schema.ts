import * as z from "zod";
import { shared } from "../../request/shared.ts";

/** One instrument in a portal's `instruments/` reply. */
export const instrumentReplySchema = shared(() => {
  const cerberus = z.record(z.string(), z.unknown()).nullish();
  const option = z.object({
    code: z.string(),
    schedulable: z.boolean().nullish(),
    validation_schema: cerberus,
  });
  const modeGroup = z.object({
    default: z.string().nullish(),
    modes: z.array(option.extend({ overhead: z.number().nullish() })),
  });
  const configurationType = option.extend({
    config_change_overhead: z.number().nullish(),
    force_acquisition_off: z.boolean().nullish(),
    requires_optical_elements: z.boolean().nullish(),
  });
  return z.object({
    class: z.string(),
    default_configuration_type: z.string().nullish(),
    configuration_types: z.record(z.string(), configurationType),
    modes: z.record(z.string(), modeGroup).default({}),
    optical_elements: z
      .record(z.string(), z.array(option.extend({ default: z.boolean().nullish() })))
      .default({}),
    validation_schema: cerberus,
    camera_type: z
      .object({
        pixels_x: z.number().nullish(),
        pixels_y: z.number().nullish(),
        pixel_scale: z.number().nullish(),
        orientation: z.number().nullish(),
        autoguider_field_of_view: z.number().nullish(),
      })
      .nullish(),
  });
});

export type InstrumentReply = z.output<ReturnType<typeof instrumentReplySchema>>;
export type ModeGroupReply = InstrumentReply["modes"][string];
export type OptionReply = Omit<ModeGroupReply["modes"][number], "overhead">;
