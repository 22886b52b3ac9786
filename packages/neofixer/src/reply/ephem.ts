import type { Reply } from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { resultOf, SERVICE } from "../calls/connection.ts";
import {
  instant,
  julianField,
  maybeNumber,
  maybeText,
  objectField,
  renaming,
  siteField,
} from "../request/fields.ts";

export const ephemQuerySchema = z.strictObject({
  site: siteField,
  /** A designation in any form. */
  object: objectField,
  /** Default: the earliest computed, a few days ago. */
  "time-start": julianField.optional(),
  /** Default: the latest computed, about two weeks ahead. */
  "time-stop": julianField.optional(),
  /** False leaves out the times at which the object cannot be observed. */
  unobs: z.boolean().optional(),
});

/** Which ephemeris to fetch, in NEOfixer's own names. */
export type EphemQuery = z.input<typeof ephemQuerySchema>;

const NAMES = {
  JD: "jd",
  ISO_time: "time",
  RA: "raDeg",
  Dec: "decDeg",
  delta: "rangeAu",
  elong: "elongationDeg",
  SM: "sunAndMoon",
  SkyBr: "skyMagArcsec2",
  ExpT: "exposureS",
  OptExpT: "optimalExposureS",
  GC: "confusionPercent",
  mag: "magnitude",
  LuElo: "moonSeparationDeg",
  motion_rate: "rateArcsecMin",
  motionPA: "motionAngleDeg",
  alt: "altitudeDeg",
  az: "azimuthDeg",
  Sal: "sunAltitudeDeg",
  Mal: "moonAltitudeDeg",
  sigPos: "uncertaintyArcsec",
  sigPA: "uncertaintyAngleDeg",
};

const entry = z.looseObject({
  time: instant,
  /** In UTC. */
  jd: z.number(),
  raDeg: z.number(),
  decDeg: z.number(),
  rangeAu: maybeNumber,
  elongationDeg: maybeNumber,
  /** Find_Orb's letters for daylight, twilight and moonlight. */
  sunAndMoon: maybeText,
  /** Sky brightness, in magnitudes per square arcsecond. */
  skyMagArcsec2: maybeNumber,
  exposureS: maybeNumber,
  optimalExposureS: maybeNumber,
  /** Galactic confusion. */
  confusionPercent: maybeNumber,
  magnitude: maybeNumber,
  moonSeparationDeg: maybeNumber,
  rateArcsecMin: maybeNumber,
  /** Position angle of the motion. */
  motionAngleDeg: maybeNumber,
  altitudeDeg: maybeNumber,
  azimuthDeg: maybeNumber,
  sunAltitudeDeg: maybeNumber,
  moonAltitudeDeg: maybeNumber,
  /** One sigma. */
  uncertaintyArcsec: maybeNumber,
  /** Position angle of the line of variation. */
  uncertaintyAngleDeg: maybeNumber,
});

/** Where an object is at one time, and how it can be seen. Unknown keys are kept. */
export type EphemerisEntry = z.output<typeof entry>;

const replySchema = z.object({ entries: z.array(z.preprocess(renaming(NAMES), entry)) });

export const readEphemeris = (reply: Reply, object?: unknown): EphemerisEntry[] =>
  parseReply(replySchema, resultOf(reply, object), SERVICE).entries;
