import * as z from "zod";

export const groupReplySchema = z.looseObject({
  id: z.number(),
  /** `PENDING`, `COMPLETED`, `WINDOW_EXPIRED`, `FAILURE_LIMIT_REACHED` or `CANCELED`. */
  state: z.string(),
  name: z.string().optional(),
  proposal: z.string().optional(),
  requests: z
    .array(z.looseObject({ id: z.number().optional(), state: z.string().optional() }))
    .default([]),
});

/** A request group as the portal returns it. Fields that are not typed here are kept. */
export type SubmittedGroup = z.output<typeof groupReplySchema>;

export const validationReplySchema = z.looseObject({
  errors: z.union([z.record(z.string(), z.unknown()), z.array(z.unknown()), z.string()]),
  request_durations: z
    .looseObject({ requests: z.array(z.looseObject({ duration: z.number() })).optional() })
    .optional(),
});

export const tokenReplySchema = z.looseObject({ token: z.string() });
