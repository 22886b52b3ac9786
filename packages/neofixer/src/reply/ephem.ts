import type { Reply } from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { instant, maybeNumber, maybeText, renaming } from "./fields.ts";
import { resultOf } from "./rpc.ts";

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
  /** The instant of this entry. */
  time: instant,
  /** In UTC. */
  jd: z.number(),
  /** Right ascension, in degrees. */
  raDeg: z.number(),
  /** Declination, in degrees. */
  decDeg: z.number(),
  /** Distance from the observer, in au. */
  rangeAu: maybeNumber,
  /** Angle from the Sun, in degrees. */
  elongationDeg: maybeNumber,
  /** Find_Orb's letters for daylight, twilight and moonlight. */
  sunAndMoon: maybeText,
  /** Sky brightness, in magnitudes per square arcsecond. */
  skyMagArcsec2: maybeNumber,
  /** The exposure that Find_Orb estimates for the site, in seconds. */
  exposureS: maybeNumber,
  /** The exposure that Find_Orb deems best, in seconds. */
  optimalExposureS: maybeNumber,
  /** Galactic confusion. */
  confusionPercent: maybeNumber,
  /** Apparent magnitude. */
  magnitude: maybeNumber,
  /** Angle from the Moon, in degrees. */
  moonSeparationDeg: maybeNumber,
  /** Motion on the sky, in arcseconds per minute. */
  rateArcsecMin: maybeNumber,
  /** Position angle of the motion. */
  motionAngleDeg: maybeNumber,
  /** Height above the horizon, in degrees. */
  altitudeDeg: maybeNumber,
  /** In degrees, from north through east. */
  azimuthDeg: maybeNumber,
  /** The Sun's altitude, in degrees. */
  sunAltitudeDeg: maybeNumber,
  /** The Moon's altitude, in degrees. */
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
