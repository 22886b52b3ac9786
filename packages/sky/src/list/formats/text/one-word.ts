import type { Pair } from "./pair.ts";

// Lines whose position is one word of figures, as in LEDA's `000011.3-050931`.

const ONE_WORD = /(?<!\S)(\d{6}\.\d+)([+-]\d{6}(?:\.\d+)?)(?!\S)/;
/** In `SDSS 000011.3-050931`, the figures are part of a name. */
const ACRONYM = /(?:^|\s)\d?[A-Z][A-Z\d]*[A-Z] $/;

const withColons = (angle: string): string => angle.replace(/(\d\d)(\d\d)/, "$1:$2:");

export function oneWordPairIn(line: string): Pair | undefined {
  const match = ONE_WORD.exec(line);
  if (!match) return undefined;
  const [whole, ra = "", dec = ""] = match;
  const [before, after] = [line.slice(0, match.index), line.slice(match.index + whole.length)];
  // Without a name before it, the word is the name. Decimals behind it may be the true position.
  if (!before.trim() || ACRONYM.test(before.slice(-40)) || /\d\.\d+\s+[+-]?\d+\.\d/.test(after))
    return undefined;
  return { before, ra: withColons(ra), dec: withColons(dec), after, hasSeconds: true };
}
