import * as z from "zod";
import { siteField } from "./fields.ts";

const from = (min: number, max = Infinity): z.ZodOptional<z.ZodNumber> =>
  (max === Infinity ? z.number().min(min) : z.number().min(min).max(max)).optional();
const anyNumber = z.number().optional();
const flag = z.boolean().optional();

const filters = z.strictObject({
  /** The MPC's code of the observatory, such as `W85`. */
  site: siteField,
  /** How many to give. Default: all that match. */
  num: z.int().min(1).optional(),
  /** Every target of the site. It takes no filter beside it. */
  all: flag,
  /** Whether values hold at each target's best time of the night (default), or now. */
  when: z.enum(["max", "now"]).optional(),
  /** The least score. */
  "score-min": anyNumber,
  /** The greatest score. */
  "score-max": anyNumber,
  /** In minutes, for three images. */
  "cost-min": from(0),
  /** The greatest cost, in minutes for three images. */
  "cost-max": from(0),
  /** The brightest V magnitude. */
  "vmag-bright": anyNumber,
  /** The faintest V magnitude. */
  "vmag-faint": anyNumber,
  /** In degrees, one sigma. */
  "uncert-min": from(0),
  /** The greatest uncertainty, in degrees at one sigma. */
  "uncert-max": from(0),
  /** In arcseconds per minute. */
  "rate-min": from(0),
  /** The fastest motion, in arcseconds per minute. */
  "rate-max": from(0),
  /** In degrees from the Sun. */
  "elong-min": from(0, 180),
  /** The greatest angle from the Sun, in degrees. */
  "elong-max": from(0, 180),
  /** In degrees. A stop below the start wraps through 0. */
  "ra-start": from(0, 360),
  /** Where the range of right ascension ends, in degrees. */
  "ra-stop": from(0, 360),
  /** In degrees. */
  "dec-min": from(-90, 90),
  /** The greatest declination, in degrees. */
  "dec-max": from(-90, 90),
  /** Galactic confusion, in per cent. */
  "gc-min": from(0, 100),
  /** The greatest galactic confusion, in per cent. */
  "gc-max": from(0, 100),
  /** The least absolute magnitude. */
  "h-min": anyNumber,
  /** The greatest absolute magnitude. */
  "h-max": anyNumber,
  /** In au. */
  "moid-min": from(0),
  /** The greatest distance between its orbit and Earth's, in au. */
  "moid-max": from(0),
  /** Greatest perihelion distance, in au. NEOfixer does not document it, and lets some larger ones through. */
  "q-max": from(0),

  /** Arc category: on the NEOCP. */
  neocp: flag,
  /** Arc category: unnumbered, in its only opposition. */
  "1opp-now": flag,
  /** Arc category: unnumbered, with one past opposition. */
  "1opp-past": flag,
  /** Arc category: unnumbered, with several oppositions. */
  "multi-opp": flag,
  /** Arc category: numbered. */
  numbered: flag,

  /** Group: virtual impactors. */
  impactors: flag,
  /** Group: radar targets. */
  radar: flag,
  /** Group: candidates for measuring the Yarkovsky effect. */
  yarkovsky: flag,
  /** Group: objects that NASA's NHATS study lists as accessible to crewed flight. */
  nhats: flag,
  /** Objects in none of the four groups above. */
  other: flag,
});

/**
 * Which targets to list, in NEOfixer's own names. A range includes its lower end only.
 * Each object has one arc category: set some true for only those, or some false for all but those.
 */
export type TargetQuery = z.input<typeof filters>;

export const ARC_CATEGORIES = ["neocp", "1opp-now", "1opp-past", "multi-opp", "numbered"] as const;
const RANGES = [
  ["vmag-bright", "vmag-faint"] as const,
  ...(["score", "cost", "uncert", "rate", "elong", "dec", "gc", "h", "moid"] as const).map(
    (name) => [`${name}-min`, `${name}-max`] as const,
  ),
];

export const targetQuerySchema = filters.superRefine((query, context) => {
  const refuse = (key: string, code: string, message: string, suggestion: string): void =>
    context.addIssue({ code: "custom", path: [key], message, params: { code, suggestion } });

  for (const [lower, upper] of RANGES) {
    if ((query[lower] ?? -Infinity) <= (query[upper] ?? Infinity)) continue;
    const message = `${lower} is ${query[lower]}, above ${upper} at ${query[upper]}, so nothing can match.`;
    refuse(lower, "empty-range", message, "Swap them.");
  }
  if (ARC_CATEGORIES.every((category) => query[category] === false)) {
    const message = "All five arc categories are excluded, and every object is in one of them.";
    refuse("neocp", "no-arc-category", message, "Set only those that you want, to true.");
  }
  const ignored = Object.entries(query).filter(
    ([key, value]) => value !== undefined && key !== "site" && key !== "all",
  );
  if (query.all && ignored.length > 0) {
    const message = `With all, NEOfixer disregards ${ignored.map(([key]) => key).join(", ")}.`;
    refuse("all", "ignored-filter", message, "Leave out one or the other.");
  }
});
