import * as z from "zod";
import { configurationSchema } from "./configuration.ts";
import { extraParams, readOnly, real, text, time, whole } from "./fields.ts";
import { inspector } from "./inspector.ts";

export const windowSchema = z.strictObject({
  /** Default: now. */
  start: time.optional(),
  /** When the window closes. */
  end: time,
});

export const cadenceSchema = z.strictObject({
  /** When the cadence begins. */
  start: time,
  /** When the cadence ends. */
  end: time,
  /** In hours. */
  period: real(0.02),
  /** Width of each window, in hours. */
  jitter: real(0.02),
});

export const locationSchema = z.strictObject({
  /** Such as `1m0`. */
  telescope_class: text(1, 20),
  /** One site, such as `lsc`. Default: any. */
  site: text(0, 20).optional(),
  /** Needs `site`. */
  enclosure: text(0, 20).optional(),
  /** Needs `enclosure`. */
  telescope: text(0, 20).optional(),
});

export const requestSchema = z.strictObject({
  /** What to observe and how, in the order in which it runs. */
  configurations: z.array(configurationSchema).min(1),
  /** When it may run. Give these or a `cadence`. */
  windows: z.array(windowSchema).optional(),
  /** Repeats the request at a period, in place of `windows`. */
  cadence: cadenceSchema.optional(),
  /** Which telescopes may take it. */
  location: locationSchema,
  /** A note of at most 255 characters. */
  observation_note: text(0, 255).optional(),
  /** Whether the scheduler prefers an early time (the default) or a low airmass. */
  optimization_type: z.enum(["TIME", "AIRMASS"]).optional(),
  /** Percentage that must be observed for the request to count as complete. */
  acceptability_threshold: real(0, 100).optional(),
  /** How many times to run through the configurations. Default 1. */
  configuration_repeats: whole(1).optional(),
  /** Keeps the request from being scheduled before this time. */
  suspend_until: time.nullish(),
  /** Further parameters, by the names that the observatory gives them. */
  extra_params: extraParams,
  /** Set by the portal. */
  id: readOnly,
  /** Set by the portal. */
  state: readOnly,
  /** Set by the portal. */
  created: readOnly,
  /** Set by the portal. */
  modified: readOnly,
  /** Set by the portal. */
  duration: readOnly,
});

export const groupSchema = z.strictObject({
  /** Goes into the FITS headers as GROUPID. */
  name: text(1, 50),
  /** The id of the proposal that pays for it. */
  proposal: text(1, 255),
  /** Priority within the proposal, from 0.5 to 2. Above 1 it spends IPP time. */
  ipp_value: real(0.5, 2),
  /** How it is scheduled, and which allocation pays for it. */
  observation_type: z.enum(["NORMAL", "RAPID_RESPONSE", "TIME_CRITICAL", "DIRECT", "REAL_TIME"]),
  /** `SINGLE` for one request, `MANY` for more. */
  operator: z.enum(["SINGLE", "MANY"]),
  /** The requests, each scheduled by itself. */
  requests: z.array(requestSchema).min(1),
  /** Set by the portal. */
  id: readOnly,
  /** Set by the portal. */
  state: readOnly,
  /** Set by the portal. */
  created: readOnly,
  /** Set by the portal. */
  modified: readOnly,
  /** Set by the portal. */
  submitter: readOnly,
});

/** When a request may run. */
export type OcsWindow = z.input<typeof windowSchema>;

/** Where a request may run. */
export type OcsLocation = z.input<typeof locationSchema>;

/** Observations that are scheduled as one unbroken block. */
export type OcsRequest = z.input<typeof requestSchema>;

/** What is submitted to a portal, in its own fields. */
export type RequestGroup = z.input<typeof groupSchema>;

export type ParsedRequest = z.output<typeof requestSchema>;
export type ParsedGroup = z.output<typeof groupSchema>;

/** Checks the fields of a group. */
export const inspectGroup = inspector(() => groupSchema);
