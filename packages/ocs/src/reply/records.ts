import { parseTime } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";

// Schemas are lazy, here and beside: an offline check should not pay for building them.

/** A time that the portal wrote, perhaps without a zone. */
export const portalTime = z.lazy(() => parsedBy("time", (text: string) => parseTime(text)));

const configurationReplySchema = z.lazy(() =>
  z.looseObject({
    type: z.string().optional(),
    instrument_type: z.string().optional(),
    target: z.looseObject({ name: z.string().nullish() }).optional(),
  }),
);

const requestFields = () => ({
  /** `PENDING`, `COMPLETED`, `WINDOW_EXPIRED`, `FAILURE_LIMIT_REACHED` or `CANCELED`. */
  state: z.string(),
  /** In seconds, with overheads. */
  duration: z.number().nullish(),
  /** When it may run, as ISO times. */
  windows: z.array(z.looseObject({ start: z.string().optional(), end: z.string() })).optional(),
  /** What to observe and how, in the order in which it runs. */
  configurations: z.array(configurationReplySchema).optional(),
});

export const requestReplySchema = z.lazy(() =>
  z.looseObject({
    /** The portal's id for it. */
    id: z.number(),
    ...requestFields(),
  }),
);

/** A request as the portal returns it. Fields that are not typed here are kept. */
export type SubmittedRequest = z.output<typeof requestReplySchema>;

export const groupReplySchema = z.lazy(() =>
  z.looseObject({
    /** The portal's id for it. */
    id: z.number(),
    /** `PENDING`, `COMPLETED`, `WINDOW_EXPIRED`, `FAILURE_LIMIT_REACHED` or `CANCELED`. */
    state: z.string(),
    /** The name of the request group. */
    name: z.string().optional(),
    /** The id of the proposal that pays for it. */
    proposal: z.string().optional(),
    /** The user name of whoever submitted it. */
    submitter: z.string().optional(),
    /** How it is scheduled, and which allocation pays for it. */
    observation_type: z.string().optional(),
    /** Its priority within the proposal. */
    ipp_value: z.number().optional(),
    /** ISO time, by the portal's clock. */
    created: z.string().optional(),
    /** The requests of the group, each with its own id and state. */
    requests: z
      .array(
        z
          .looseObject({
            /** The portal's id for it. */
            id: z.number(),
            ...requestFields(),
          })
          .partial(),
      )
      .default([]),
  }),
);

/** A request group as the portal returns it. Fields that are not typed here are kept. */
export type SubmittedGroup = z.output<typeof groupReplySchema>;

export const observationReplySchema = z.lazy(() =>
  z.looseObject({
    /** The portal's id for it. */
    id: z.number(),
    /** Such as `PENDING`, `IN_PROGRESS`, `COMPLETED` or `FAILED`. */
    state: z.string(),
    /** The site's code, such as `lsc`. */
    site: z.string(),
    /** The enclosure's code, such as `doma`. */
    enclosure: z.string(),
    /** The telescope's code, such as `1m0a`. */
    telescope: z.string(),
    /** ISO time. */
    start: z.string(),
    /** ISO time. */
    end: z.string(),
    /** Only its id, among the observations of one request. */
    request: z.union([z.number(), requestReplySchema]),
    /** The id of the request's group. */
    request_group_id: z.number().optional(),
    /** The name of the request group. */
    name: z.string().optional(),
    /** The id of the proposal that pays for it. */
    proposal: z.string().optional(),
  }),
);

/** One attempt at a request, on one telescope. Fields that are not typed here are kept. */
export type ScheduledObservation = z.output<typeof observationReplySchema>;

export const validationReplySchema = z.lazy(() =>
  z.looseObject({
    errors: z.union([z.record(z.string(), z.unknown()), z.array(z.unknown()), z.string()]),
    request_durations: z
      .looseObject({ requests: z.array(z.looseObject({ duration: z.number() })).optional() })
      .optional(),
  }),
);
