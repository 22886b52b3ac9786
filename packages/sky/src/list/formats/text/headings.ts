import { frameIn } from "../../meaning/frames.ts";
import { COMMENT } from "./marks.ts";

// Lines that divide a table into sections.

const LONGEST_LINE = 300;
const MOST_WORDS_OF_NAME = 2;
/** One cell, however many empty ones stand beside it. */
const LONE_CELL = /^[\s,;|"]*([^\t,;|"]*[^\s,;|"])[\s,;|"]*$/;
const MARKED = /^[-=~─]{2}.*\p{L}|^\[[^[\]]+\]$|\p{L}.*:$/u;
/** These may also be names, as the Antennae Galaxies are. */
const LIKELY =
  /^\*.+\*$|\b(?:targets|objects|sources|fields|stars|standards|calibrators|candidates|backups|galaxies|clusters|nebulae)(?: \(.*\))?$/i;

/** Where the list came from, another name for the target above, or what a program prints below a table. */
const ASIDE =
  /^\s*(?:(?:\p{L}+: *)?https?:\/\/\S+|aka [^\t,;|]+|[([]?\d+ rows?\b[^\t,;|]*|length = \d+ rows|end|eof)\s*$/iu;
/** Four words that single spaces divide, as the cells of few tables are. */
const SENTENCE = /^ *(?:[^\s,;|]{1,25},? ){3}\S/;
/** A sentence about a frame or a unit may hold for the rows below it. */
const MATTERS = /1950|FK4|galactic co|\bhh|in (?:decimal )?hours|radians/i;
const TWO_ANGLES = /\d[.:]\d[\d.:]*[\s,;|]+[+−-]?\d|\d\d? \d\d \d\d/;

/** Whether a line begins as a sentence does, with several words in lower case, and has no position. */
export function isProse(line: string): boolean {
  if (!SENTENCE.test(line)) return false;
  const text = line.slice(0, LONGEST_LINE).trim();
  const [start = ""] = text.split(/ {2}|[\t;|]|,(?! )/, 1);
  const small = start.split(" ", 10).filter((word) => /^\p{Ll}+[,.:]?$/u.test(word));
  return new Set(small).size >= 3 && !TWO_ANGLES.test(text);
}

const loneCell = (line: string): string | undefined =>
  line.length > LONGEST_LINE ? undefined : LONE_CELL.exec(line)?.[1];

/**
 * Whether a line is the heading of a section. One that names a frame is more than that.
 * @param takesNames - Whether a name alone is a row.
 */
export function isHeading(line: string, takesNames = false): boolean {
  const text = loneCell(line);
  if (!text || !(MARKED.test(text) || (!takesNames && LIKELY.test(text)))) return false;
  return Object.keys(frameIn(text)).length === 0;
}

/** Whether a line among the rows is a remark without a comment's mark. */
export const isAside = (line: string): boolean =>
  (line.length < LONGEST_LINE && ASIDE.test(line)) ||
  (isProse(line) && !COMMENT.test(line) && !MATTERS.test(line));

/** Whether a line below a table that bars enclose, as Markdown's do, is the text of the page again. */
export const isOutsideBars = (line: string): boolean =>
  !line.includes("|") &&
  SENTENCE.test(line) &&
  !MATTERS.test(line) &&
  !TWO_ANGLES.test(line.slice(0, LONGEST_LINE));

/** Whether a line that is no row goes on from the one above, with its other names or its notes. */
export const isContinuation = (line: string): boolean =>
  /^(?:\t| {4})/.test(line) && !TWO_ANGLES.test(line.slice(0, LONGEST_LINE));

/** Whether a line that stands where a title would may as well be a target without its position. */
export function mayBeName(line: string): boolean {
  const words = loneCell(line)?.split(/\s+/) ?? [];
  return words.length <= MOST_WORDS_OF_NAME && /\p{L}/u.test(words.join()) && !isHeading(line);
}
