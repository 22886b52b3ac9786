import { InputError, quote } from "@aeon/core";
import type { Columns } from "./columns.ts";

// Columns that only spaces divide, though names and sexagesimal angles hold spaces too.

/** A run of text, and where in its line it stands. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

/** Placing words takes time for each word and label. */
const MOST_WORDS = 1000;
const WORD = /"[^"]*"(?!\S)|\S+/g;
const PHRASE = /\S+(?: \S+)*/g;
/** A word, with any that only qualify it: `RA (J2000)`, `Right Ascension`, `Target Name`. */
const LABEL =
  /(?:Right Ascension|\S+)(?: (?:\([^()]*\)|\[[^[\]]*\]|J?2000(?:\.0)?(?!\S)|(?<=(?:target|object) )name(?!\S)))*/gi;
const SPACED_ANGLE = /^[+\-−–]?\d{1,3}[hd°]? \d\d?[m′']? \d\d?(?:[.,]\d*)?[s″"]?$/;
/** What a coordinate looks like, and the end of a name does not. */
export const LIKE_ANGLE = /(?:^| )[+\-−]?\d+[.,:]\d[\d.:]*$/;

function find(line: string, pattern: RegExp): Word[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text: text.replace(/^"([^"]*)"$/, "$1"),
    start: index,
    end: index + text.length,
  }));
}

/** The ways to read a line as a header of aligned columns, the likelier first. */
export function alignedHeaders(line: string): Word[][] {
  return [find(line, PHRASE), find(line, LABEL)];
}

const overlap = (a: Word, b: Word): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

/** Gives each word to the label above it, and a word below none to the word that it goes with. */
function byPosition(words: Word[], labels: readonly Word[]): string[] {
  const nearest = (word: Word): { index: number; shared: number } =>
    labels
      .map((label, index) => ({ index, shared: overlap(word, label) }))
      .reduce((best, other) => (other.shared > best.shared ? other : best));
  const places = words.map(nearest);
  const continues = (at: number): boolean =>
    words[at]?.start === (words[at - 1]?.end ?? Number.NaN) + 1 &&
    !/^[+\-−–]/.test(words[at]?.text ?? "");
  const owners = places.map(({ index, shared }) => (shared > 0 ? index : undefined));
  for (let at = 1; at < words.length; at++) if (continues(at)) owners[at] ??= owners[at - 1];
  for (let at = words.length - 1; at > 0; at--) if (continues(at)) owners[at - 1] ??= owners[at];

  const cells = labels.map((): string[] => []);
  for (const [at, word] of words.entries())
    cells[owners[at] ?? places[at]?.index ?? 0]?.push(word.text);
  return cells.map((parts) => parts.join(" "));
}

/** Gives each coordinate `size` words, each other column one, and the name what is left over. */
function byCount(words: Word[], columns: Columns, size: number): string[] | undefined {
  const angles = [...columns.ra, ...columns.dec].map(({ index }) => index);
  const spare = words.length - columns.labels.length - angles.length * (size - 1);
  if (spare < 0 || (spare > 0 && columns.name === undefined)) return undefined;
  const rest = words.map(({ text }) => text);
  return columns.labels.map((_, index) =>
    rest
      .splice(0, angles.includes(index) ? size : index === columns.name ? 1 + spare : 1)
      .join(" "),
  );
}

/** Whether the coordinates are whole, and no part of one has slipped into the name. */
function isSound(cells: string[], columns: Columns): boolean {
  const name = cells[columns.name ?? -1] ?? "";
  const isWhole = (cell = ""): boolean =>
    cell.includes(" ") ? SPACED_ANGLE.test(cell) : cell !== "";
  return (
    isWhole(cells[columns.ra[0].index]) &&
    isWhole(cells[columns.dec[0].index]) &&
    !LIKE_ANGLE.test(name)
  );
}

/** @throws InputError where the line cannot be divided beyond doubt. */
export function splitAligned(line: string, labels: readonly Word[], columns: Columns): string[] {
  const phrases = find(line, PHRASE);
  if (phrases.length === labels.length) return phrases.map(({ text }) => text);
  const words = find(line, WORD);
  const isPadded = labels.some(({ start }, at) => start > (labels[at - 1]?.end ?? 0) + 1);
  const readings = [
    isPadded && words.length <= MOST_WORDS ? byPosition(words, labels) : undefined,
    byCount(words, columns, 3),
    byCount(words, columns, 1),
  ];
  const cells = readings.find((reading) => reading && isSound(reading, columns));
  if (cells) return cells;
  throw new InputError(
    `${quote(line.trim())} does not divide into the ${labels.length} columns of the header. Put two spaces between columns.`,
  );
}
