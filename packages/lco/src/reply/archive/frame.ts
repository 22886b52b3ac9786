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
  return z.looseObject({
    /** The GeoJSON type, `Polygon`. */
    type: z.string(),
    /** Rings of corners, each `[ra, dec]` in degrees. */
    coordinates: z.array(z.array(corner)),
  });
});

const versionSchema = z.lazy(() =>
  z.looseObject({
    /** The archive's id of this version. */
    id: z.number().optional(),
    /** ISO time. */
    created: z.string().optional(),
    /** The file's MD5 digest, in hexadecimal. */
    md5: z.string().nullish(),
    /** Such as `.fits.fz`. */
    extension: z.string().optional(),
    /** A signed link to the file, which expires. */
    url: z.string().nullish(),
  }),
);

export const frameSchema = z.lazy(() => {
  const [text, number] = [z.string().nullish(), z.number().nullish()];
  const fields = z.looseObject({
    /** The archive's id of the frame. */
    id: z.number(),
    /** The file's name without its extension. */
    basename: text,
    /** The file's name. */
    filename: text,
    /** Signed, and good for 48 hours. */
    url: text,
    /** ISO time at which the exposure began. */
    observation_date: text,
    /** The night, such as `2026-03-22`. */
    observation_day: text,
    /** ISO time from which anyone may have it. */
    public_date: text,
    /** The proposal that it was taken for. */
    proposal_id: text,
    /** The request that it was taken for, which is not the id of its group. */
    request_id: number,
    /** The scheduled observation that it came from. */
    observation_id: number,
    /** The site, such as `lsc`. */
    site_id: text,
    /** The telescope, such as `1m0a`. */
    telescope_id: text,
    /** The camera, such as `fa15`. */
    instrument_id: text,
    /** The target's name in the request. */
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
    /** The ids of its calibrations, and of its raw or reduced frames. */
    related_frames: z.array(z.number()).optional(),
    /** The stored versions of its file. */
    version_set: z.array(versionSchema).default([]),
    /** With the filter `include_thumbnails`. */
    thumbnails: z
      .array(
        z.looseObject({
          /** The name of the picture's size. */
          size: z.string(),
          /** A signed link to the file, which expires. */
          url: z.string(),
        }),
      )
      .optional(),
  });
  return z.preprocess(withCurrentNames, fields);
});

/** One file in the archive. Fields that are not typed here are kept. */
export type Frame = z.output<typeof frameSchema>;
