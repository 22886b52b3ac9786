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
const HOURS = String.raw`(?:[01]?\d|2[0-4])(?:: ?|\s{1,8}| ?hr? ?)`;
const DEGREES = String.raw`(?:[0-8]?\d|90)(?:: ?|\s{1,8}| ?(?:d|deg|[°º]) ?)`;
const MINUTES = `${FIELD}${FRACTION}(?: ?['′’]|m)?`;
const SECONDS = String.raw`${FIELD}(?:: ?|\s{1,8}| ?[m'′’] ?)${FIELD}${FRACTION}(?:s|["″”]{1,2}|'')?`;
const REST = `(?:${SECONDS}|${MINUTES})`;
const PAIR = new RegExp(
  String.raw`(?<!\S)(?=(${HOURS}(?:(${SECONDS})|${MINUTES}))(,?\s+|,?(?=[+-]))((?:[+\-−–] ?)?${DEGREES}${REST}),?(?!\S))`,
  "g",
);
const SIGNED = /^[+\-−–]/;
/** A number after one of these belongs to the name. */
const CATALOGUE = /(?:^|\s)(?:M|Messier|NGC|IC|HD|HR|HIP|SAO|UGC|Abell|Arp|Mel|Cr|Sh2|Caldwell) $/i;

function candidatesIn(line: string): Pair[] {
  const found = Array.from(line.length > LONGEST_LINE ? [] : line.matchAll(PAIR), (match) => {
    const [, ra = "", seconds, gap = "", longest = ""] = match;
    // In `05 34.5 +22 01 8.4`, the last number is a magnitude.
    const dec = seconds ? longest : longest.replace(/(?<=\d\s+\d+)\s+(?:\d|\d+[.,]\d*)$/, "");
    const after = line.slice(match.index + ra.length + gap.length + dec.length).replace(/^,/, "");
    return { before: line.slice(0, match.index), ra, dec, after, hasSeconds: Boolean(seconds) };
  });
  const signed = found.filter(({ dec }) => SIGNED.test(dec));
  // With neither sign nor marks, it takes all six numbers to make a position.
  const isWhole = ({ ra, dec }: Pair): boolean =>
    /[:hd°]/.test(ra + dec) || `${ra} ${dec}`.split(/\s+/).length === 6;
  return (signed.length > 0 ? signed : found.filter(isWhole)).filter(
    ({ before, ra }) =>
      !(CATALOGUE.test(before) && /^[1-9]\d? /.test(ra)) && !/^\d+\s{3}(?!.*\s{2})/.test(ra),
  );
}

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
  // Magellan's lines go on, after the equinox, with the positions of guide stars.
  const labelled = found.find(({ after }) => /^\s+J?2000(?:\.0*)?\s/.test(after));
  const isFirst = labelled && labelled.after === found[0]?.after;
  const all = isFirst ? found.filter(({ after }) => after === labelled.after) : found;
  const ends = new Set(all.map(({ after }) => after));
  const padded = all.filter(({ before }) => /\s\s$|\t$/.test(before));
  const likely =
    padded.length > 0 && (ends.size === 1 || !SIGNED.test(all[0]?.dec ?? "")) ? padded : all;
  if (likely.length === 1) return likely[0];
  const [first] = likely;
  return ends.size === 1 && expectSeconds && first?.hasSeconds ? first : undefined;
}
