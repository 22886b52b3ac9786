// Finds a sexagesimal right ascension and declination in a line, by their shape alone.

/** A position in a line, and what stands around it. */
export interface Pair {
  before: string;
  ra: string;
  dec: string;
  after: string;
  /** Whether the right ascension has seconds. */
  hasSeconds: boolean;
}

const LONGEST_LINE = 2000;
const FIELD = String.raw`(?:[0-5]?\d|60)`;
const FRACTION = String.raw`(?:[.,]\d+|\.)?`;
const HOURS = String.raw`(?:[01]?\d|2[0-4])(?: ?: ?|\s{1,8}| ?hr? ?)`;
const DEGREES = String.raw`(?:[0-8]?\d|90)(?: ?: ?|\s{1,8}| ?(?:d|deg|[°º]) ?)`;
/** Seconds of zero may follow decimal minutes, for a program that wants three parts. */
const MINUTES = String.raw`(?:${FIELD}\.\d+[:m]0+(?:\.0*)?s?|${FIELD}${FRACTION}(?: ?['′’]|m)?)`;
const SECONDS = String.raw`${FIELD}(?: ?: ?|\s{1,8}| ?[m'′’] ?)${FIELD}${FRACTION}(?:s|["″”]{1,2}|'')?`;
const REST = `(?:${SECONDS}|${MINUTES})`;
/** CASA's way to write a declination. */
const DOTTED = String.raw`[+-]\d\d\.\d\d\.\d\d(?:\.\d*)?`;
const PAIR = new RegExp(
  String.raw`(?<!\S)(?=(${HOURS}(?:(${SECONDS})|${MINUTES}))(,?\s+|,?(?=[+-]))((?:[+\-−–] {0,2}|[NS])?${DEGREES}${REST}|${DOTTED}),?(?!\S))`,
  "g",
);
const SIGNED = /^[+\-−–]/;
/** Without a sign it takes marks, all six numbers, or the form `05 34.5 22 01` to make a position. */
const UNSIGNED = /[:hd°]|^(?:\S+\s+){5}\S+$|^\d\d? \d\d\.\d\d? \d\d? \d\d$/;
/** A time of day and two counts, as in `00:48 7 18`, or a span, as in `8:00 - 9:30`. */
const CLOCK = /^\d+:\d\d (?:[\d\s.]+|- \d+:\d\d(?: .*)?)$/;
/** A number after one of these belongs to the name. */
const CATALOGUE = /(?:^|\s)(?:M|Messier|NGC|IC|HD|HR|HIP|SAO|UGC|Abell|Arp|Mel|Cr|Sh2|Caldwell) $/i;

/** Whether its first number is the end of the name, going by the name or by the padding. */
const startsTooEarly = ({ before, ra }: Pair): boolean =>
  (CATALOGUE.test(before) && /^[1-9]\d? /.test(ra)) || /^\d+\s{3}(?!.*\s{2})/.test(ra);

/** Whether its hours or its last field are stuck to something else, as in `M42,05 35 17`. */
const isCut = ({ before, after, hasSeconds }: Pair): boolean =>
  (!hasSeconds && /[,=(]\d\d? $/.test(before)) || /^ \d\d(?:\.\d+)?[,)]\S/.test(after);

/** Whether the declination's seconds were left behind for what is stuck to them, as in `+05 21 20.8C`. */
const losesSeconds = ({ dec, after, hasSeconds }: Pair): boolean =>
  hasSeconds && /^\D*\d+ \d\d$/.test(dec) && /^ [0-5]\d(?:\.\d+)?[^\s\d.]/.test(after);

function candidatesIn(line: string): Pair[] {
  const found = Array.from(line.length > LONGEST_LINE ? [] : line.matchAll(PAIR), (match) => {
    const [, ra = "", seconds, gap = "", longest = ""] = match;
    // In `05 34.5 +22 01 8.4`, the last number is a magnitude.
    const dec = seconds ? longest : longest.replace(/(?<=\d\s+\d+)\s+(?:\d|\d+[.,]\d*)$/, "");
    const after = line.slice(match.index + ra.length + gap.length + dec.length).replace(/^,/, "");
    return { before: line.slice(0, match.index), ra, dec, after, hasSeconds: Boolean(seconds) };
  }).filter(({ ra, dec }) => !CLOCK.test(`${ra} ${dec}`));
  const signed = found.filter(({ dec }) => SIGNED.test(dec));
  const isWhole = ({ ra, dec }: Pair): boolean => UNSIGNED.test(`${ra} ${dec}`);
  return (signed.length > 0 ? signed : found.filter(isWhole)).filter(
    (pair) => !startsTooEarly(pair) && !isCut(pair) && !losesSeconds(pair),
  );
}

/** Whether the words behind a list's declinations are their signs. One `S` may be a spiral's type. */
export const areHemispheres = (words: readonly (string | undefined)[]): boolean =>
  words.length > 0 && words.every((word) => word === "N" || word === "S");

/** Whether most lines give their right ascension to the second. */
export function haveSeconds(lines: readonly string[]): boolean {
  const found = lines.map(candidatesIn).filter(({ length }) => length > 0);
  return 2 * found.filter((pairs) => pairs.some((pair) => pair.hasSeconds)).length >= found.length;
}

/**
 * The position in a line, if it has one beyond doubt. `Sh 2 05 34.5 +22 01` has two readings.
 * @param expectSeconds - How the rest of the list is written.
 */
export function pairIn(line: string, expectSeconds = true): Pair | undefined {
  const found = candidatesIn(line);
  const [first] = found;
  if (!first || found.length === 1) return first;
  const raEnd = ({ before, ra }: Pair): number => before.length + ra.length;
  const rivals = found.filter((pair) => raEnd(pair) === raEnd(first));
  // Magellan's lines go on, after the equinox, with the positions of guide stars.
  const isOnePlace = rivals.length === found.length || /^\s+J?2000(?:\.0*)?\s/.test(first.after);
  if (!isOnePlace && SIGNED.test(first.dec)) return undefined;
  const likely = isOnePlace ? rivals : found;
  const padded = likely.filter(({ before }) => /\s\s$/.test(before));
  if (padded.length === 1) return padded[0];
  return isOnePlace && (likely.length === 1 || (expectSeconds && first.hasSeconds))
    ? first
    : undefined;
}
