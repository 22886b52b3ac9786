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
