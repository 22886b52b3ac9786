import { frameIn } from "../../meaning/frames.ts";

// Lines that divide a table into sections.

const LONGEST_LINE = 300;
const MOST_WORDS_OF_NAME = 2;
/** One cell, however many empty ones stand beside it. */
const LONE_CELL = /^[\s,;|"]*([^\t,;|"]*[^\s,;|"])[\s,;|"]*$/;
const MARKED = /^[-=~─]{2}.*\p{L}|^\[[^[\]]+\]$|\p{L}.*:$/u;
/** These may also be names, as the Antennae Galaxies are. */
const LIKELY =
  /^\*.+\*$|\b(?:targets|objects|sources|fields|stars|standards|calibrators|candidates|backups|galaxies|clusters|nebulae)(?: \(.*\))?$/i;

/** Where the list came from, or another name for the target above. */
const ASIDE = /^(?:(?:\p{L}+: *)?https?:\/\/\S+|aka [^\t,;|]+)$/iu;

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
export const isAside = (line: string): boolean => ASIDE.test(line.trim());

/** Whether a line that stands where a title would may as well be a target without its position. */
export function mayBeName(line: string): boolean {
  const words = loneCell(line)?.split(/\s+/) ?? [];
  return words.length <= MOST_WORDS_OF_NAME && /\p{L}/u.test(words.join()) && !isHeading(line);
}
