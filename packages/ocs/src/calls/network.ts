import { type CallOptions, pathSegment } from "@aeon/core";
import * as z from "zod";
import { portalTime } from "../reply/records.ts";
import { encodeFilters, type Filters, type FilterTable } from "../request/filters.ts";
import type { Connection } from "./connection.ts";

export const telescopeFilters = {
  start: { type: "time", summary: "default: now for states, a day ago for availability" },
  end: { type: "time", summary: "default: now" },
  site: { type: "text", summary: "such as lsc", repeatable: true, letterCase: "lower" },
  telescope: { type: "text", summary: "such as 1m0a", repeatable: true, letterCase: "lower" },
} as const satisfies FilterTable;

export const pressureFilters = {
  site: { type: "text", summary: "such as lsc; default: all", letterCase: "lower" },
  instrument: {
    type: "text",
    summary: "such as 1M0-SCICAM-SINISTRO; default: all",
    letterCase: "upper",
  },
} as const satisfies FilterTable;

/** Which telescopes, and when. */
export type TelescopeFilters = Filters<typeof telescopeFilters>;
/** Which part of the network. */
export type PressureFilters = Filters<typeof pressureFilters>;

const stateSchema = z.lazy(() =>
  z.looseObject({
    /** Such as `lsc.domb.1m0a`. */
    telescope: z.string(),
    /** `AVAILABLE`, or a reason such as `NOT_OK_TO_OPEN`. */
    event_type: z.string(),
    /** The portal's explanation of the state. */
    event_reason: z.string(),
    /** When it starts. */
    start: portalTime,
    /** When it ends. */
    end: portalTime,
  }),
);

/** A stretch of time for which a telescope stayed in one state. */
export type TelescopeState = z.output<typeof stateSchema>;

/** How much of one night a telescope could be scheduled. */
export interface TelescopeAvailability {
  /** Such as `lsc.domb.1m0a`. */
  telescope: string;
  /** The date on which the night began, such as `2026-03-22`. */
  night: string;
  /** From 0 to 1. */
  fraction: number;
}

/** Demand on the network in the next 24 hours. */
export interface Pressure {
  /** Quarters of an hour. A pressure above 1 means that more is asked for than there is. */
  bins: {
    /** When it starts. */
    start: Date;
    /** The time asked for, as a share of the time that there is. */
    pressure: number;
    /** The part that each proposal has in it. */
    byProposal: Record<string, number>;
  }[];
  /** When it is dark at each site. */
  nights: {
    /** The site's code, such as `lsc`. */
    site: string;
    /** When it starts. */
    start: Date;
    /** When it ends. */
    end: Date;
  }[];
}

/** Time asked for in the next 24 hours, in one hour of right ascension. */
export interface Contention {
  /** Where the bin begins, from 0 to 23. */
  raH: number;
  /** The time that pending requests ask for, in seconds. */
  requestedS: number;
  /** Only staff see proposals apart. */
  byProposal: Record<string, number>;
}

/** How the telescopes are doing, and how much they are wanted. None of this needs a token. */
export interface NetworkCalls {
  /** When each telescope was available, and why it was not. */
  telescopeStates(filters?: TelescopeFilters, options?: CallOptions): Promise<TelescopeState[]>;
  /** The share of each night for which each telescope was available. */
  telescopeAvailability(
    filters?: TelescopeFilters,
    options?: CallOptions,
  ): Promise<TelescopeAvailability[]>;
  /** The demand on the network in the next 24 hours. */
  pressure(filters?: PressureFilters, options?: CallOptions): Promise<Pressure>;
  /** The time asked of an instrument, by hour of right ascension. */
  contention(instrument: string, options?: CallOptions): Promise<Contention[]>;
}

const HOUR_MS = 3_600_000;

const sharesSchema = z.lazy(() => z.array(z.record(z.string(), z.number())));
const total = (shares: Record<string, number>): number =>
  Object.values(shares).reduce((sum, share) => sum + share, 0);

const pressureSchema = z.lazy(() => {
  const hoursAhead = z.number().min(-48).max(48);
  return z.looseObject({
    pressure_data: sharesSchema,
    time_bins: z.array(portalTime),
    time_calculated: portalTime,
    site_nights: z.array(z.looseObject({ name: z.string(), start: hoursAhead, stop: hoursAhead })),
  });
});

export function networkCalls({ read }: Connection): NetworkCalls {
  return {
    async telescopeStates(filters, { signal } = {}) {
      const query = encodeFilters(telescopeFilters, filters);
      const schema = z.record(z.string(), z.array(stateSchema));
      return Object.values(await read(schema, { path: "telescope_states/", query, signal })).flat();
    },

    async telescopeAvailability(filters, { signal } = {}) {
      const query = encodeFilters(telescopeFilters, filters);
      const schema = z.record(z.string(), z.array(z.tuple([z.string(), z.number()])));
      const reply = await read(schema, { path: "telescope_availability/", query, signal });
      return Object.entries(reply).flatMap(([telescope, nights]) =>
        nights.map(([night, fraction]) => ({ telescope, night, fraction })),
      );
    },

    async pressure(filters, { signal } = {}) {
      const query = encodeFilters(pressureFilters, filters);
      const reply = await read(pressureSchema, { path: "pressure/", query, signal });
      const after = (hours: number): Date =>
        new Date(reply.time_calculated.getTime() + Math.round(hours * HOUR_MS));
      return {
        bins: reply.time_bins.map((start, index) => {
          const byProposal = reply.pressure_data[index] ?? {};
          return { start, pressure: total(byProposal), byProposal };
        }),
        nights: reply.site_nights.map(({ name, start, stop }) => ({
          site: name,
          start: after(start),
          end: after(stop),
        })),
      };
    },

    async contention(instrument, { signal } = {}) {
      // The portal answers a code in another case with zeros.
      const path = `contention/${pathSegment(instrument.toUpperCase())}/`;
      const schema = z.looseObject({ contention_data: sharesSchema });
      const { contention_data } = await read(schema, { path, signal });
      return contention_data.map((byProposal, raH) => ({
        raH,
        requestedS: total(byProposal),
        byProposal,
      }));
    },
  };
}
