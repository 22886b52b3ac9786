/** Letters of the half-month, as a class of a regular expression. */
export const HALF_MONTH = "[A-HJ-Y]";
/** Letters that give the order within a half-month. */
export const ORDER_LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
export const ORDER_LETTER = "[A-HJ-Z]";
export const COMET_TYPE = "[CPDXAI]";

/** The first number that is packed with `~`. */
export const FIRST_TILDE_NUMBER = 620_000;
/** The first cycle that is packed with `_`. */
export const FIRST_EXTENDED_CYCLE = 620;

/** Planets whose satellites have designations. The initial is the packed form. */
export const PLANETS = ["Mars", "Jupiter", "Saturn", "Uranus", "Neptune"];
export const PLANET_INITIAL = "[MJSUN]";

/** A way of writing designations, and how to convert one. Undefined means out of range. */
export type Form<Result> = [pattern: RegExp, convert: (...groups: string[]) => Result | undefined];

/** Converts with the first form that matches. A group that took no part is given as "". */
export function convert<Result>(forms: Form<Result>[], text: string): Result | undefined {
  for (const [pattern, toResult] of forms) {
    const match = pattern.exec(text);
    if (match) return toResult(...match.slice(1).map((group) => group ?? ""));
  }
  return undefined;
}
