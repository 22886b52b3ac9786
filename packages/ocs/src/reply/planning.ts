import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { portalTime } from "./records.ts";

const ippSchema = z.lazy(() =>
  z.looseObject({
    /** In hours. */
    ipp_time_available: z.number(),
    /** In hours. */
    ipp_limit: z.number(),
    /** In hours. */
    request_duration: z.number(),
    /** The greatest `ipp_value` that the proposal can afford. */
    max_allowable_ipp_value: z.number(),
    /** The least `ipp_value` that the portal takes. */
    min_allowable_ipp_value: z.number(),
  }),
);

/** The range of `ipp_value` that a group may have, as one semester and instrument see it. */
export type IppRange = {
  /** The semester's id, such as `2026B`. */
  semester: string;
  /** The instrument's code, such as `1M0-SCICAM-SINISTRO`. */
  instrument_type: string;
} & z.output<typeof ippSchema>;

/** A request's airmass every 10 minutes, wherever and whenever it can be observed. */
export interface RequestAirmass {
  /** The request's own limit. Absent if it is never visible. */
  limit: number | undefined;
  /** One for each site and time. */
  samples: {
    /** The site's code, such as `lsc`. */
    site: string;
    /** The instant of the sample. */
    time: Date;
    /** The target's airmass then. */
    airmass: number;
  }[];
}

const airmassSchema = z.lazy(() =>
  z.looseObject({
    airmass_limit: z.number().optional(),
    airmass_data: z.record(
      z.string(),
      z.looseObject({ times: z.array(portalTime), airmasses: z.array(z.number()) }),
    ),
  }),
);

export function readIppRanges(reply: unknown, service: string): IppRange[] {
  const byInstrument = z.record(z.string(), ippSchema);
  // Older portals put a level for the telescope class between semester and instrument.
  const byClass = z.record(z.string(), byInstrument).transform((classes) => Object.values(classes));
  const schema = z.record(z.string(), z.union([byInstrument, byClass]));
  return Object.entries(parseReply(schema, reply, service)).flatMap(([semester, levels]) =>
    [levels]
      .flat()
      .flatMap((ranges) => Object.entries(ranges))
      .map(([instrument_type, range]) => ({ semester, instrument_type, ...range })),
  );
}

export function readAirmass(reply: unknown, service: string): RequestAirmass {
  const { airmass_data, airmass_limit } = parseReply(airmassSchema, reply, service);
  const samples = Object.entries(airmass_data).flatMap(([site, { times, airmasses }]) =>
    times.map((time, index) => ({ site, time, airmass: airmasses[index] ?? Number.NaN })),
  );
  return { limit: airmass_limit, samples };
}
