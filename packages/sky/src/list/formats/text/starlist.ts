import { InputError, quote } from "@aeon/core";
import { shareOf } from "../../meaning/sample.ts";
import type { Column } from "../../table.ts";
import { decimalColumnsAt, decimalPairAt, EQUINOX, YEAR_LABEL } from "./decimals.ts";
import type { Split } from "./delimited.ts";
import { areCounted, nameAmong } from "./line-name.ts";
import { areMixed, mixedPairIn } from "./mixed.ts";
import { oneWordPairIn } from "./one-word.ts";
import { areHemispheres, haveSeconds, type Pair, pairIn } from "./pair.ts";
import { untabbed, type Word, withoutRemarks, wordsIn } from "./words.ts";

// Lines of `name position [equinox] [key=value…]`, as Keck, Lick, Palomar and Staralt take them.

const KEYWORD = /\s(?:rotdest|rotmode|raoffset|decoffset|[a-z]mag|lgs|pmra|pmdec)=/i;
/** A frame that is not in its usual place, after the declination. GILDAS writes `EQ 2000`. */
const STRAY_FRAME =
  /(?<!\S)(?:[BJ](?:1950|2000)(?:\.0*)?|1950\.0*|FK4|(?<=\s)EQ +[BJ]?(?:19|20)\d\d(?:\.\d*)?)(?!\S)/;
/** The JCMT's catalogues give each row's frame in two letters, after the declination. */
const JCMT_FRAMES = new Map([
  ["RJ", "J2000"],
  ["RB", "B1950"],
  ["RD", "apparent"],
  ["GA", "galactic"],
  ["AZ", "azel"],
]);
const JCMT_ROW = /\d\s+R[JB](?!\S)/;
const QUOTED_ANGLE = /(?<!\S)"([-+\d :.]+)"(?!\S)/g;
/** What programs and sentences put around angles: labels, brackets, quotation marks and LaTeX's `&`. */
const DRESS =
  /(?<![a-z])(?:ra|dec)(?:\s*[=:]\s*|\s+)(?=[+−-]?\d)|(?<!\S)[([]+["']?(?=[+-]?\d+[.: ]\d)|(?<=\d)["']?[)\]]+[.,]?\s*$|(?<=\d)["'], ["']|\s&\s/gi;
/** No star moves faster, in seconds of time and of arc a year. */
const FASTEST = { pmra: 1, pmdec: 11 };

const keyword = (line: string, key: string): string =>
  new RegExp(`^[^#!]*?\\s${key}=(\\S+)`, "i").exec(line)?.[1] ?? "";

export const givesMotion = (line: string): boolean => /\spm(?:ra|dec)=/i.test(line);

export const motionIn = (line: string): string[] =>
  givesMotion(line) ? ["pmra", "pmdec", "pmepoch"].map((key) => keyword(line, key)) : [];

/** Keck's `pmra=` is in seconds of time a year. Lick's is in mas, which shows in its size. */
export function motionColumns(lines: string[]): Column[] {
  const moving = lines.filter(givesMotion);
  const isTooFast = (line: string): boolean =>
    Object.entries(FASTEST).some(([key, most]) => Math.abs(Number(keyword(line, key))) > most);
  const isLick = moving.some((line) => isTooFast(line) || keyword(line, "pmepoch"));
  return [
    { label: "pmra", unit: isLick ? "mas/yr" : "s/yr" },
    { label: "pmdec", unit: isLick ? "mas/yr" : "arcsec/yr" },
    { label: "pmepoch" },
  ];
}

const placeIn = (words: Word[]): number | undefined => decimalPairAt(words.map(({ text }) => text));

/**
 * @param usual - Where other lines have their position, by their number of words.
 * @param isFixed - Whether that overrules what the line itself suggests.
 */
function decimalPair(
  line: string,
  usual: Map<number, number | undefined>,
  isFixed = false,
): Pair | undefined {
  const words = wordsIn(line);
  const at = (isFixed ? undefined : placeIn(words)) ?? usual.get(words.length) ?? Number.NaN;
  const [ra, dec] = [words[at], words[at + 1]];
  if (!ra || !dec || (!/[.,]/.test(ra.text) && placeIn(words) === undefined)) return undefined;
  return {
    before: line.slice(0, ra.start),
    ra: ra.text,
    dec: dec.text,
    after: line.slice(dec.end),
    hasSeconds: false,
  };
}

/** Among sexagesimal positions, two decimals are one only if no other number could belong to it. */
function lonePair(line: string): Pair | undefined {
  const pair = decimalPair(line, new Map());
  if (!pair) return undefined;
  const isFramed = EQUINOX.test(wordAfter(pair));
  const isAlone = /\.\d\d/.test(pair.ra) && !/(?<!\S)[+-]?\d/.test(pair.after);
  return (isFramed || isAlone) && !/(?:^|\s)[+-]?\d\d?\s+$|:/.test(pair.before) ? pair : undefined;
}

const wordAfter = ({ after }: Pair): string => after.trim().split(/\s/, 1)[0] ?? "";

const undressed = (line: string): string => line.replace(DRESS, "  ");

/** Whether a line gives a position to the second, so that it is no header whatever else it says. */
export const showsPosition = (line: string): boolean =>
  pairIn(undressed(line))?.hasSeconds ?? false;

/** The name stands before the position, or else behind it. */
function nameBeside({ before, after }: Pair, equinox: string): string {
  const leading = nameAmong(before.replace(STRAY_FRAME, ""));
  if (leading) return leading;
  const trailing = nameAmong(after.replace(equinox, "").replace(STRAY_FRAME, ""));
  return /\p{L}/u.test(trailing) ? trailing : "";
}

/** The columns of a starlist, going by some of its lines, and how to divide any line into them. */
export function starlist(
  lines: string[],
  takesDecimals: boolean,
): { format: string; columns: Column[]; split: Split } {
  // In other lists, a dressed position is a title or a remark.
  const isDressed = shareOf(lines, (line) => undressed(line) !== line) > 0.5;
  const bare = (line: string): string =>
    withoutRemarks(untabbed(isDressed ? undressed(line) : line))
      .replace(QUOTED_ANGLE, " $1 ")
      .replace(/[|;]|,(?=[+-]?\d\d?:)/g, "  ");
  const expectSeconds = haveSeconds(lines.map(bare));
  const pairs = lines.flatMap((line) => pairIn(bare(line), expectSeconds) ?? []);
  const isSexagesimal = pairs.length > 0;
  const hasHemispheres =
    areHemispheres(pairs.map(wordAfter)) && pairs.every(({ dec }) => /^\d/.test(dec));
  const isCounted = areCounted(pairs.map(({ before }) => before));
  const isMixed = !isSexagesimal && areMixed(lines.map(bare));
  const isOneWord = !isSexagesimal && shareOf(lines, (line) => !!oneWordPairIn(bare(line))) > 0.6;
  const isDecimal = takesDecimals && !isSexagesimal && !isMixed && !isOneWord;
  const usual = new Map<number, number | undefined>();
  const rows = isDecimal ? lines.map(bare).map(wordsIn) : [];
  const common = decimalColumnsAt(rows.map((words) => words.map(({ text }) => text)));
  for (const words of rows) {
    usual.set(words.length, common ?? usual.get(words.length) ?? placeIn(words));
  }
  const positionIn = (text: string): Pair | undefined => {
    if (isMixed) return mixedPairIn(text);
    if (isOneWord) return oneWordPairIn(text);
    if (isDecimal) return decimalPair(text, usual, common !== undefined);
    return pairIn(text, expectSeconds) ?? (isSexagesimal ? lonePair(text) : undefined);
  };
  const isKeck = lines.some((line) => KEYWORD.test(line));
  const isJcmt = 2 * lines.filter((line) => JCMT_ROW.test(line)).length > lines.length;
  const labels = ["name", "ra", "dec", isKeck ? "equinox" : YEAR_LABEL];
  return {
    format: isKeck ? "starlist" : "aligned text without a header",
    columns: [...labels.map((label) => ({ label })), ...(isKeck ? motionColumns(lines) : [])],
    split(line) {
      const text = bare(line);
      const pair = positionIn(text);
      if (!pair) {
        throw new InputError(
          `${quote(line.trim())} does not show one clear position. Number its words with --columns.`,
        );
      }
      const next = wordAfter(pair);
      if (hasHemispheres && areHemispheres([next])) pair.dec = next + pair.dec;
      if (isCounted) pair.before = pair.before.replace(/^\s*\d+\s/, "");
      const coded = isJcmt ? JCMT_FRAMES.get(next) : undefined;
      const equinox = coded ?? (EQUINOX.test(next) ? next : (STRAY_FRAME.exec(text)?.[0] ?? ""));
      const name = nameBeside(pair, equinox);
      return [name, pair.ra, pair.dec, equinox.replace(/^EQ +/, ""), ...motionIn(line)];
    },
  };
}
