/** Words that people write for those of the portal's language. */
const SYNONYMS = new Map([
  ["moon", "lunar"],
  ["sep", "distance"],
  ["separation", "distance"],
  ["dist", "distance"],
  ["illumination", "phase"],
  ["maximum", "max"],
  ["minimum", "min"],
  ["exp", "exposure"],
  ["rot", "rotator"],
  ["guide", "guiding"],
  ["acq", "acquisition"],
  ["obs", "observation"],
  ["focus", "defocus"],
  ["plx", "parallax"],
  ["begin", "start"],
  ["dome", "enclosure"],
]);

/** Units and the like, which do not tell one setting from another. */
const FILLERS = /^(deg|degrees|arcsec|mas|yr|mm|s|sec|seconds|limit|cosdec)$/;

/** A name without its case and its separators. */
export const squash = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** The words of a name in snake case or camel case, as the portal would spell them. */
export const wordsOf = (name: string): string[] =>
  name
    .split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .flatMap((word) => (word === "pm" ? ["proper", "motion"] : (SYNONYMS.get(word) ?? word)));

/** Whether a key has just the words of a name, in any order. */
export const hasSameWords = (words: readonly string[], name: string): boolean =>
  [...words].sort().join() === wordsOf(name).sort().join();

/** Whether all that a key says is in a name, as `moon_sep` is in `min_lunar_distance`. */
export function isPartOf(words: readonly string[], name: string): boolean {
  const telling = words.filter((word) => !FILLERS.test(word));
  const all = wordsOf(name);
  return telling.length > 0 && telling.every((word) => all.includes(word));
}

/** Whether two words differ in at most two neighbouring letters. */
export function isTypo(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shorter && one[head] === other[head]) head++;
  while (head + tail < shorter && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return Math.max(one.length, other.length) - head - tail <= Math.min(2, shorter / 2);
}

const lettersOf = (word: string): string => [...word].sort().join("");

/** A plural for a singular, or two letters swapped: a slip even in a short word. */
export const isSureSlip = (one: string, other: string): boolean =>
  one === `${other}s` ||
  other === `${one}s` ||
  (isTypo(one, other) && lettersOf(one) === lettersOf(other));
