import { isRecord, wrapDeg } from "@aeon/core";
import { numeric } from "@aeon/core/schema";
import * as z from "zod";

/** Older archives give these fields under their FITS keywords alone. */
const FITS_KEYWORDS = {
  observation_date: "DATE_OBS",
  observation_day: "DAY_OBS",
  proposal_id: "PROPID",
  instrument_id: "INSTRUME",
  target_name: "OBJECT",
  reduction_level: "RLEVEL",
  site_id: "SITEID",
  telescope_id: "TELID",
  exposure_time: "EXPTIME",
  primary_optical_element: "FILTER",
  public_date: "L1PUBDAT",
  configuration_type: "OBSTYPE",
  observation_id: "BLKUID",
  request_id: "REQNUM",
};

function withCurrentNames(frame: unknown): unknown {
  if (!isRecord(frame)) return frame;
  const current = Object.entries(FITS_KEYWORDS)
    .filter(([name, keyword]) => frame[name] === undefined && frame[keyword] !== undefined)
    .map(([name, keyword]) => [name, frame[keyword]]);
  return { ...frame, ...Object.fromEntries(current) };
}

const footprintSchema = z.lazy(() => {
  // The archive keeps right ascension as a longitude, from -180 to 180.
  const corner = z.tuple([z.number().overwrite(wrapDeg), z.number()], z.number());
  return z.looseObject({ type: z.string(), coordinates: z.array(z.array(corner)) });
});

const versionSchema = z.lazy(() =>
  z.looseObject({
    id: z.number().optional(),
    /** ISO time. */
    created: z.string().optional(),
    md5: z.string().nullish(),
    extension: z.string().optional(),
    url: z.string().nullish(),
  }),
);

export const frameSchema = z.lazy(() => {
  const [text, number] = [z.string().nullish(), z.number().nullish()];
  const fields = z.looseObject({
    id: z.number(),
    basename: text,
    filename: text,
    /** Signed, and good for 48 hours. */
    url: text,
    /** ISO time at which the exposure began. */
    observation_date: text,
    /** The night, such as `2026-03-22`. */
    observation_day: text,
    /** ISO time from which anyone may have it. */
    public_date: text,
    proposal_id: text,
    request_id: number,
    observation_id: number,
    site_id: text,
    telescope_id: text,
    instrument_id: text,
    target_name: text,
    /** Such as `EXPOSE`, `SPECTRUM` or `SKYFLAT`. */
    configuration_type: text,
    /** The filter or slit. */
    primary_optical_element: text,
    /** In seconds. */
    exposure_time: numeric(z.number()).nullish(),
    /** 0 is raw, and 91 fully reduced. */
    reduction_level: number,
    /** A GeoJSON polygon of `[ra, dec]` in degrees, with right ascension from 0 to 360. */
    area: footprintSchema.nullish(),
    related_frames: z.array(z.number()).optional(),
    version_set: z.array(versionSchema).default([]),
    /** With the filter `include_thumbnails`. */
    thumbnails: z.array(z.looseObject({ size: z.string(), url: z.string() })).optional(),
  });
  return z.preprocess(withCurrentNames, fields);
});

/** One file in the archive. Fields that are not typed here are kept. */
export type Frame = z.output<typeof frameSchema>;
