import { DEG } from "../../math/vector.ts";
import { keyOf } from "./labels.ts";

/** `packed` is `hhmmss.s`, `dotted` is `hh.mmss`, and `any` leaves it to the value. */
export type AngleUnit = keyof typeof DEGREES_IN | "packed" | "dotted" | "any";

export const DEGREES_IN = {
  deg: 1,
  hours: 15,
  rad: 1 / DEG,
  arcmin: 1 / 60,
  arcsec: 1 / 3600,
  mas: 1 / 3.6e6,
};

export const apartDeg = (one: number, other: number): number =>
  180 - Math.abs((Math.abs(one - other) % 360) - 180);

const MINUTES = "(?:m+|(?:arc)?min(?:ute)?s?)(?:s*|(?:arc)?sec(?:ond)?s?)";
const HOURS = "(?:h+|hrs?|hours?)";
const DEGREES = "(?:d+|degs?|degrees?)";
const ANGLE_UNITS: [RegExp, AngleUnit][] = [
  [new RegExp(`^(?:in)?(?:decimal|dec)?${DEGREES}(?:decimal)?$`), "deg"],
  [new RegExp(`^(?:in)?(?:decimal|dec)?(?:${HOURS}|hourangle)(?:decimal)?$`), "hours"],
  [/^(?:in)?(?:rad|radians?)$/, "rad"],
  [/^arcmin$/, "arcmin"],
  [/^arcsec$/, "arcsec"],
  [/^mas$/, "mas"],
  [new RegExp(`^(?:in)?s?${DEGREES}${MINUTES}$`), "deg"],
  [new RegExp(`^(?:in)?${HOURS}${MINUTES}$`), "any"],
  [/^(?:|sexa?|sexagesimal|str|string|text|txt|decimal|mean|value|null|none)$/, "any"],
];

/**
 * The unit that words such as `(deg)` or `h:m:s` stand for, if they are one.
 * @param key - Their plain form, where it is only the end of a label.
 */
export function angleUnitOf(
  words: string,
  key = keyOf(words.replace(/^"(.+)"$/, "$1")),
): AngleUnit | undefined {
  // `hms_s` is one part of an angle.
  if (/[hd]ms[_ .][dhms]\b/i.test(words)) return undefined;
  const unit = ANGLE_UNITS.find(([pattern]) => pattern.test(key))?.[1];
  if (unit && /hhmm|ddmm/i.test(words)) return "packed";
  return unit && /(?<![a-z])s?(?:hh?|dd?)\.m/i.test(words) ? "dotted" : unit;
}

/** A unit of proper motion or of parallax. */
export interface SmallUnit {
  /** To milliarcseconds, or to those in a year. */
  factor: number;
  /** Seconds of time measure a change of right ascension, which lacks the factor cos δ. */
  isTime: boolean;
}

const MAS_IN: [RegExp, number, boolean?][] = [
  [/^(?:mas|milliarcsec(?:ond)?s?|marcsec)$/, 1],
  [/^(?:[uμ]as|microarcsec(?:ond)?s?)$/, 1e-3],
  [/^(?:arcsec(?:ond)?s?|asec|as)$/, 1000],
  [/^arcmin$/, 6e4],
  [/^deg(?:rees?)?$/, 3.6e6],
  [/^rad(?:ians?)?$/, 3.6e6 / DEG],
  [/^(?:s|sec(?:onds?)?(?:oftime)?)$/, 15_000, true],
  [/^ms$/, 15, true],
];
const RATE = /^(.+?)(?:per)?(?:(yr|year|y|a)|(cy|cent|century|ha))1?$/;
const SCALE = /^(?:10\^?\*{0,2}([+-]\d+)|([\d.]+(?:e[+-]?\d+)?))/;

/** Reads `mas`, `arcsec/yr`, `mas.yr**-1`, `10mas/a` or `s/cy`. A rate without a time is yearly. */
export function smallUnitOf(words: string): SmallUnit | undefined {
  const [scale = "", power, multiple = 1] = SCALE.exec(words) ?? [];
  const key = keyOf(words.slice(scale.length).replace(/["″]|''/, "arcsec"));
  const [, size = "", , century] = RATE.exec(key) ?? [];
  const [, mas, isTime = false] = MAS_IN.find(([unit]) => unit.test(key) || unit.test(size)) ?? [];
  if (mas === undefined) return undefined;
  return { factor: (mas * Number(power ? `1e${power}` : multiple)) / (century ? 100 : 1), isTime };
}
