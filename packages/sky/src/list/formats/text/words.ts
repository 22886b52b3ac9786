// The words of a line, and where they stand.

/** A run of text, and where in its line it stands. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

const WORD = /"[^"]*"(?!\S)|'[^']*'(?!\S)|\S+/g;
const KNOWN = "(?:pm_?(?:ra|dec?)|parallax|plx|equinox)";
/** CASA lists the fields of an observation under `ID   Code Name`. */
const CASA_CODE = String.raw`(?<=\bID {1,8}Code) (?=Name\b)`;
/** One space parts these from their neighbours, where it would join the words of another label. */
const BESIDE_KNOWN = new RegExp(
  String.raw` (?=${KNOWN}\b)|(?<=\b${KNOWN}) (?![([]|err)|(?<= name) (?=\S+ name\b)|${CASA_CODE}`,
  "gi",
);
const STRAY_EQUINOX = /(?<=\bR\.?A\.?) ( +)(\([JB]?(?:1950|2000)(?:\.0)?\))/i;
/** What stands in an empty cell, and so begins no other. */
const NO_VALUE = /^(?:_+|\.{3}|…)$/;
const PHRASE = /\S+(?: \S+)*/g;
/** A word, with any that only qualify it: `RA (J2000)`, `Right Ascension`, `Target Name`. */
const LABEL =
  /(?:"[^"]*"(?!\S)|Right Ascension|[^\s(]+\([^()]*\)(?!\S)|\S+)(?: (?:\([^()]*\)|\[[^[\]]*\]|J?2000(?:\.0)?(?!\S| name)|(?<=(?:target|object|star|source|common|proper) )(?:name|id)(?!\S)))*/gi;

function find(line: string, pattern: RegExp): Word[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text: text.replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2"),
    start: index,
    end: index + text.length,
  }));
}

export const wordsIn = (line: string): Word[] => find(line, WORD);

export const phrasesIn = (line: string): Word[] => find(line, PHRASE);

/** Here, tabs are padding. */
export const untabbed = (text: string): string => text.replaceAll("\t", "  ");

/** Takes off a starlist's `key=value` words and a remark. */
export const withoutRemarks = (line: string): string =>
  line.replace(/\s(?:[a-z]\w{1,15}=|[#!](?!\d+\s)).*/i, "");

/** The ways to read a line as a header of aligned columns, the likelier first. */
export function alignedHeaders(line: string): Word[][] {
  // In `RA   (2000)   Dec`, the equinox heads no column.
  const text = line.replace(STRAY_EQUINOX, (_, gap, year) => ` ${year}${gap}`);
  return [find(text.replace(BESIDE_KNOWN, "\t"), PHRASE), find(text, LABEL)];
}

const overlap = (a: Word, b: Word): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

/** Gives each word to the label above it, and a word below none to the word that it goes with. */
export function byPosition(words: Word[], labels: readonly Word[]): string[] {
  const nearest = (word: Word): { index: number; shared: number } =>
    labels
      .map((label, index) => ({ index, shared: overlap(word, label) }))
      .reduce((best, other) => (other.shared > best.shared ? other : best));
  const places = words.map(nearest);
  const continues = (at: number): boolean =>
    words[at]?.start === (words[at - 1]?.end ?? Number.NaN) + 1 &&
    !/^[+\-−–]/.test(words[at]?.text ?? "") &&
    !NO_VALUE.test(words[at - 1]?.text ?? "");
  const owners = places.map(({ index, shared }) => (shared > 0 ? index : undefined));
  for (let at = 1; at < words.length; at++) if (continues(at)) owners[at] ??= owners[at - 1];
  for (let at = words.length - 1; at > 0; at--) if (continues(at)) owners[at - 1] ??= owners[at];

  const cells = labels.map((): string[] => []);
  for (const [at, word] of words.entries())
    cells[owners[at] ?? places[at]?.index ?? 0]?.push(word.text);
  return cells.map((parts) => parts.join(" "));
}
