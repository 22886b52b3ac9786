import { shareOf } from "../../meaning/sample.ts";
import type { Pair } from "./pair.ts";

// Lines whose right ascension is sexagesimal, and whose declination is a decimal.

const LONGEST_LINE = 2000;
const HOURS = String.raw`(?:[01]\d|2[0-3])[: ][0-5]\d(?:[: ][0-5]\d(?:\.\d+)?|\.\d+)?`;
const MIXED = new RegExp(String.raw`(?<!\S)(${HOURS})\s{1,20}([+-]\d\d?\.\d+|\d\d?\.\d{3,})(?!\S)`);

const placesIn = (text: string): number => /^\s*[+-]?\d+\.(\d+)(?!\S)/.exec(text)?.[1]?.length ?? 0;

export function mixedPairIn(line: string): Pair | undefined {
  const text = line.slice(0, LONGEST_LINE).replaceAll(",", "  ");
  const match = MIXED.exec(text);
  if (!match) return undefined;
  const [whole, ra = "", dec = ""] = match;
  const after = text.slice(match.index + whole.length);
  return { before: text.slice(0, match.index), ra, dec, after, hasSeconds: false };
}

/** Whether a list is written so. Two decimals of equal precision are a position, behind a time or a count. */
export function areMixed(lines: readonly string[]): boolean {
  const pairs = lines.flatMap((line) => mixedPairIn(line) ?? []);
  return (
    pairs.length > 0.8 * lines.length &&
    pairs.some(({ ra }) => /^0|:/.test(ra)) &&
    shareOf(pairs, ({ dec, after }) => placesIn(after) < placesIn(dec)) > 0.9
  );
}
