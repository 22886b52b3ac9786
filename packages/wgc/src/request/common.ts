import * as z from "zod";
import { fields } from "./parts.ts";
import { flag, frameName, LIGHT_TIME, nameOrId, WITH_STELLAR } from "./values.ts";

export const anyCorrection = fields({
  /** The correction for light time and stellar aberration. Default `NONE`. */
  aberrationCorrection: z.enum(["NONE", ...LIGHT_TIME, ...WITH_STELLAR]).default("NONE"),
});

/** For what only makes sense of light that reaches the observer. */
export const receptionCorrection = fields({
  /** The correction for light time and stellar aberration. Default `NONE`. */
  aberrationCorrection: z.enum(["NONE", "LT", "LT+S", "CN", "CN+S"]).default("NONE"),
});

export const targetAndObserver = fields({
  /** The target's name or NAIF id. */
  target: nameOrId,
  /** The observer's name or NAIF id. */
  observer: nameOrId,
});

/** The target's body-fixed frame. */
export const targetFrame = fields({
  /** The target's body-fixed frame, such as `IAU_MARS`. */
  targetFrame: frameName,
});

export const referenceFrame = fields({
  /** The frame of the coordinates, by name or id. Default `J2000`. */
  referenceFrame: frameName.default("J2000"),
});

export const illuminator = fields({
  /** The source of light, by name or NAIF id. Default `SUN`. */
  illuminator: nameOrId.default("SUN"),
});

/** By default, azimuth runs clockwise and elevation toward +Z, as on a horizon. */
export const azimuthSense = fields({
  /** Whether azimuth runs counterclockwise. Default false. */
  azccwFlag: flag.default(false),
  /** Whether elevation rises toward +Z. Default true. */
  elplszFlag: flag.default(true),
});

export const pointOrSphere = z.enum(["POINT", "SPHERE"]).default("POINT");

export const twoTargets = fields({
  /** The first target's name or NAIF id. */
  target1: nameOrId,
  /** How the first target is modelled. Default `POINT`. */
  shape1: pointOrSphere,
  /** The second target's name or NAIF id. */
  target2: nameOrId,
  /** How the second target is modelled. Default `POINT`. */
  shape2: pointOrSphere,
  /** The observer's name or NAIF id. */
  observer: nameOrId,
});
