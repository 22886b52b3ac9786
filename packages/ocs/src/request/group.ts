import * as z from "zod";
import { configurationSchema } from "./configuration.ts";
import { extraParams, readOnly, real, text, time, whole } from "./fields.ts";
import { inspector } from "./inspector.ts";

export const windowSchema = z.strictObject({
  /** Default: now. */
  start: time.optional(),
  end: time,
});

export const cadenceSchema = z.strictObject({
  start: time,
  end: time,
  /** In hours. */
  period: real(0.02),
  /** Width of each window, in hours. */
  jitter: real(0.02),
});

export const locationSchema = z.strictObject({
  /** Such as `1m0`. */
  telescope_class: text(1, 20),
  site: text(0, 20).optional(),
  /** Needs `site`. */
  enclosure: text(0, 20).optional(),
  /** Needs `enclosure`. */
  telescope: text(0, 20).optional(),
});

export const requestSchema = z.strictObject({
  configurations: z.array(configurationSchema).min(1),
  windows: z.array(windowSchema).optional(),
  cadence: cadenceSchema.optional(),
  location: locationSchema,
  observation_note: text(0, 255).optional(),
  /** Whether the scheduler prefers an early time (the default) or a low airmass. */
  optimization_type: z.enum(["TIME", "AIRMASS"]).optional(),
  /** Percentage that must be observed for the request to count as complete. */
  acceptability_threshold: real(0, 100).optional(),
  /** How many times to run through the configurations. Default 1. */
  configuration_repeats: whole(1).optional(),
  /** Keeps the request from being scheduled before this time. */
  suspend_until: time.nullish(),
  extra_params: extraParams,
  id: readOnly,
  state: readOnly,
  created: readOnly,
  modified: readOnly,
  duration: readOnly,
});

export const groupSchema = z.strictObject({
  /** Goes into the FITS headers as GROUPID. */
  name: text(1, 50),
  proposal: text(1, 255),
  /** Priority within the proposal, from 0.5 to 2. Above 1 it spends IPP time. */
  ipp_value: real(0.5, 2),
  observation_type: z.enum(["NORMAL", "RAPID_RESPONSE", "TIME_CRITICAL", "DIRECT", "REAL_TIME"]),
  /** `SINGLE` for one request, `MANY` for more. */
  operator: z.enum(["SINGLE", "MANY"]),
  requests: z.array(requestSchema).min(1),
  id: readOnly,
  state: readOnly,
  created: readOnly,
  modified: readOnly,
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
export const inspectGroup = inspector(groupSchema);
