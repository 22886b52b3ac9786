import { frameIn } from "../../meaning/frames.ts";

// Lines that divide a table into sections.

const LONGEST_LINE = 300;
/** One cell, however many empty ones stand beside it. */
const LONE_CELL = /^[\s,;|"]*([^\t,;|"]*[^\s,;|"])[\s,;|"]*$/;
const MARKED = /^[-=~─]{2}.*\p{L}|^\[[^[\]]+\]$|\p{L}.*:$/u;
/** These may also be names, as the Antennae Galaxies are. */
const LIKELY =
  /^\*.+\*$|\b(?:targets|objects|sources|fields|stars|standards|calibrators|candidates|backups|galaxies|clusters|nebulae)(?: \(.*\))?$/i;

/**
 * Whether a line is the heading of a section. One that names a frame is more than that.
 * @param takesNames - Whether a name alone is a row.
 */
export function isHeading(line: string, takesNames = false): boolean {
  const text = line.length > LONGEST_LINE ? undefined : LONE_CELL.exec(line)?.[1];
  if (!text || !(MARKED.test(text) || (!takesNames && LIKELY.test(text)))) return false;
  return Object.keys(frameIn(text)).length === 0;
}
