import { findDesignation, type Reply } from "@aeon/core";
import * as z from "zod";
import { inOrder, instant, maybeNumber, maybeText, renaming } from "./fields.ts";
import { resultOf } from "./rpc.ts";

const NAMES = {
  cost: "costMin",
  "ra deg": "raDeg",
  "dec deg": "decDeg",
  uncert: "uncertaintyDeg",
  rate: "rateArcsecMin",
  elong: "elongationDeg",
  gc: "confusionPercent",
  "obs num": "observationCount",
  "obs used": "observationsUsed",
  "obs last": "sinceObservedDays",
  "arc len": "arcDays",
  "arc used": "arcUsedDays",
  residual: "residualArcsec",
  q: "perihelionAu",
  moid: "moidAu",
  neo: "neoPercent",
  geo: "geocentricPercent",
};

const fields = z.looseObject({
  /** What the other methods take. */
  packed: z.union([z.string(), z.number().transform(String)]),
  /** Its provisional designation. */
  provisional: maybeText,
  /** Its number, if it has one. */
  number: z.union([z.number(), z.string()]).nullable().default(null),
  /** Such as `critical`, `high` or `none`. */
  priority: maybeText,
  /** Null under `when: "now"` while the target cannot be observed. */
  score: maybeNumber,
  /** Telescope time for three images. */
  costMin: maybeNumber,
  /** How much the object matters, a factor of the score. */
  importance: maybeNumber,
  /** How soon it needs observing, a factor of the score. */
  urgency: maybeNumber,
  /** How much others have lately reported on it. */
  interest: maybeNumber,
  /** What your site last reported. */
  status: maybeText,
  /** When the position and the score hold. */
  time: instant.nullable().default(null),
  /** Right ascension, in degrees. */
  raDeg: maybeNumber,
  /** Declination, in degrees. */
  decDeg: maybeNumber,
  /** Predicted V magnitude. */
  vmag: maybeNumber,
  /** One sigma. */
  uncertaintyDeg: maybeNumber,
  /** Motion on the sky, in arcseconds per minute. */
  rateArcsecMin: maybeNumber,
  /** Angle from the Sun, in degrees. */
  elongationDeg: maybeNumber,
  /** Galactic confusion. */
  confusionPercent: maybeNumber,
  /** How many observations there are. */
  observationCount: maybeNumber,
  /** How many of them the orbit's fit used. */
  observationsUsed: maybeNumber,
  /** Days since it was last observed. */
  sinceObservedDays: maybeNumber,
  /** The span of all its observations, in days. */
  arcDays: maybeNumber,
  /** The span of those that the fit used, in days. */
  arcUsedDays: maybeNumber,
  /** RMS of the orbit's fit. */
  residualArcsec: maybeNumber,
  /** The orbit's uncertainty parameter. */
  u: maybeNumber,
  /** Absolute magnitude. */
  h: maybeNumber,
  /** Perihelion distance, in au. */
  perihelionAu: maybeNumber,
  /** Least distance between its orbit and Earth's. */
  moidAu: maybeNumber,
  /** Whether it is on the NEO Confirmation Page. */
  neocp: z.boolean().nullable().default(null),
  /** The chance that it is a near-Earth object, in per cent. */
  neoPercent: maybeNumber,
  /** The chance that it orbits the Earth, in per cent. */
  geocentricPercent: maybeNumber,
  /** Scout's impact rating for an NEOCP object, otherwise Sentry's impact probability. */
  impact: maybeNumber,
  /** Number of viable spacecraft trajectories. */
  nhats: maybeNumber,
  /** Date of planned radar observations. */
  radar: z.union([z.string(), z.number()]).nullable().default(null),
  /** Expected signal-to-noise ratio of the Yarkovsky effect. */
  yarkov: maybeNumber,
});

/** An object on a site's list. Keys that Aeon does not know are kept. */
export type ListedTarget = z.output<typeof fields> & {
  /** The unpacked designation. */
  name: string;
};

const schema = z.preprocess(renaming(NAMES), fields);

export function readTargets(reply: Reply): ListedTarget[] {
  return inOrder(schema, resultOf(reply)).map((target) => {
    // An NEOCP name can look packed.
    const unpacked = target.neocp ? undefined : findDesignation(target.packed)?.unpacked;
    return Object.assign(target, { name: unpacked ?? target.packed });
  });
}
