import * as z from "zod";
import { fields } from "./parts.ts";
import { flag, LIGHT_TIME, nameOrId, WITH_STELLAR } from "./values.ts";

export const anyCorrection = fields({
  aberrationCorrection: z.enum(["NONE", ...LIGHT_TIME, ...WITH_STELLAR]).default("NONE"),
});

/** For what only makes sense of light that reaches the observer. */
export const receptionCorrection = fields({
  aberrationCorrection: z.enum(["NONE", "LT", "LT+S", "CN", "CN+S"]).default("NONE"),
});

export const targetAndObserver = fields({ target: nameOrId, observer: nameOrId });

/** The target's body-fixed frame. */
export const targetFrame = fields({ targetFrame: nameOrId });

export const referenceFrame = fields({ referenceFrame: nameOrId.default("J2000") });

export const illuminator = fields({ illuminator: nameOrId.default("SUN") });

/** By default, azimuth runs clockwise and elevation toward +Z, as on a horizon. */
export const azimuthSense = fields({
  azccwFlag: flag.default(false),
  elplszFlag: flag.default(true),
});

export const pointOrSphere = z.enum(["POINT", "SPHERE"]).default("POINT");

export const twoTargets = fields({
  target1: nameOrId,
  shape1: pointOrSphere,
  target2: nameOrId,
  shape2: pointOrSphere,
  observer: nameOrId,
});
