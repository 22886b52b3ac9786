import { InputError, quote } from "@aeon/core";
import { cellsOf } from "./delimited.ts";
import { type Pair, pairIn } from "./pair.ts";
import { byPosition, phrasesIn, untabbed, type Word, wordsIn } from "./words.ts";

// Columns that only spaces divide, though names and sexagesimal angles hold spaces too.

/** The columns whose cells may have several words. */
export interface Shape {
  labels: Word[];
  name: number | undefined;
  /** Those that each hold a whole coordinate. */
  angles: number[];
  /** Whether a rule has widened each label to the width of its column. */
  isRuled?: boolean;
  /** Whether spaces divide the parts of the angles, so that a word for each label is mere chance. */
  hasSpacedAngles?: boolean;
}

/** Placing words takes time for each word and label. */
const MOST_WORDS = 1000;
const SPACED_ANGLE = /^[+\-−–]?\d{1,3}[hd°]? \d\d?[m′']? \d\d?(?:[.,]\d*)?[s″"]?$/;
/** What a coordinate looks like, and the end of a name does not. */
export const LIKE_ANGLE = /(?:^| )[+\-−]?\d+[.,:]\d[\d.:]*$/;
const FIRST_DECIMALS = /^([^.]{0,200}\s)(\d+\.\d{3,})\s+([+-]?\d+\.\d{3,})(\s.*|)$/;
const SECOND_ROW = /\p{L}\S*\s+\d+\.\d{3,}\s+[+-]?\d+\.\d{3}/u;
export const NOTES = /note|comment|remark|descr/i;
/** Columns whose values must not be taken from a neighbour. */
const MATTERS = /pm|plx|parallax|equinox|epoch/i;

/** Gives each coordinate `size` words, each other column one, and one column what is left over. */
function byCount(words: Word[], { labels, angles }: Shape, size: number, long: number | undefined) {
  const spare = words.length - labels.length - angles.length * (size - 1);
  if (spare < 0 || (spare > 0 && long === undefined)) return undefined;
  const rest = words.map(({ text }) => text);
  return labels.map((_, index) =>
    rest.splice(0, angles.includes(index) ? size : index === long ? 1 + spare : 1).join(" "),
  );
}

/** Two rows on one line put the first into the name of the second. */
const holdsRow = (name = ""): boolean => /\s[+-]?\d+\.\d{3,}\s/.test(name);

/** Whether the coordinates are whole, and no part of one has slipped into the name. */
function isSound(cells: string[], { name = -1, angles }: Shape): boolean {
  const isWhole = (cell = ""): boolean =>
    cell.includes(" ") ? SPACED_ANGLE.test(cell) : cell !== "";
  const nameCell = cells[name] ?? "";
  const hasSlipped =
    LIKE_ANGLE.test(nameCell) &&
    (nameCell.includes(" ") || !angles.every((at) => LIKE_ANGLE.test(cells[at] ?? "")));
  return angles.every((index) => isWhole(cells[index])) && !hasSlipped && !holdsRow(nameCell);
}

/** Divides what stands on one side of the position. It gives up where a value that counts may slip. */
function beside(text: string, labels: Word[], name: number): string[] | undefined {
  const [phrases, words] = [phrasesIn(text), wordsIn(text)];
  const inOrder = (found: Word[]): string[] => labels.map((_, at) => found[at]?.text ?? "");
  if (words.length === 0 || phrases.length === labels.length) return inOrder(phrases);
  const long = name in labels ? name : undefined;
  const counted = byCount(words, { labels, name: long, angles: [] }, 1, long);
  if (counted || labels.length === 0) return counted;
  // With words to spare, only text can hold them. With too few, any but the first may be missing.
  const firstText = words.findIndex((word) => /[a-z]{2}/i.test(word.text));
  const sure = words.length < labels.length ? 1 : firstText < 0 ? labels.length : firstText;
  return labels.slice(sure).some((label) => MATTERS.test(label.text)) ? undefined : inOrder(words);
}

/** The sound ways to divide a line by its spacing or by counting its words, the likelier first. */
function readingsOf(line: string, shape: Shape): string[][] {
  const { labels, name } = shape;
  const [phrases, words] = [phrasesIn(line), wordsIn(line)];
  const isInside = ({ start, end }: Word): boolean =>
    labels.some((label) => start >= label.start && end <= label.end);
  if (shape.isRuled && words.length <= MOST_WORDS && words.every(isInside))
    return [byPosition(words, labels)];
  if (phrases.length === labels.length && !holdsRow(phrases[name ?? -1]?.text))
    return [phrases.map(({ text }) => text)];
  // pandas prints the number of each row under no label.
  const [count, ...rest] = phrases;
  const isCounted = count && /^\d+$/.test(count.text) && count.end < (labels[0]?.start ?? 0);
  if (
    isCounted &&
    name === 0 &&
    rest.length === labels.length &&
    /\p{L}/u.test(rest[0]?.text ?? "")
  )
    return [rest.map(({ text }) => text)];
  const isPadded =
    shape.isRuled || labels.some(({ start }, at) => start > (labels[at - 1]?.end ?? 0) + 1);
  const placed = isPadded && words.length <= MOST_WORDS ? byPosition(words, labels) : undefined;
  // Two numbers under one label mean that the rows do not line up with the header.
  const isAskew =
    words.length === labels.length && placed?.some((cell) => /\.\d+ [+-]?\d/.test(cell));
  const notes = NOTES.test(labels.at(-1)?.text ?? "") ? labels.length - 1 : undefined;
  return [
    isAskew ? undefined : placed,
    byCount(words, shape, 3, name),
    byCount(words, shape, 1, name),
    byCount(words, shape, 1, notes),
  ].flatMap((reading) => (reading && isSound(reading, shape) ? [reading] : []));
}

/** Two precise decimals show where the position stands, if no measurement can stand before it. */
function decimalsIn(line: string, { labels, angles: [ra = -1, dec] }: Shape): Pair | undefined {
  const [, before, first = "", second = "", after = ""] = FIRST_DECIMALS.exec(line) ?? [];
  const isFirst = dec === ra + 1 && labels.slice(1, ra).every(({ text }) => /name|id$/i.test(text));
  if (before === undefined || !isFirst || SECOND_ROW.test(after)) return undefined;
  return { before, ra: first, dec: second, after, hasSeconds: false };
}

/** The cells of a line whose position is known. */
function around(pair: Pair | undefined, { labels, name = -1, angles: [ra = -1, dec = -1] }: Shape) {
  const left = pair && beside(pair.before, labels.slice(0, ra), name);
  const right = pair && beside(pair.after, labels.slice(dec + 1), name - dec - 1);
  return pair && left && right && [...left, pair.ra, pair.dec, ...right];
}

/** `NGC 288` before a gap is one name beside an empty column, though its words would fill both. */
function withWholeName(cells: string[], line: string, { name }: Shape): string[] {
  if (name !== 1) return cells;
  const whole = `${cells[0]} ${cells[1]}`;
  const isCut = /^\p{L}+ \d+$/u.test(whole) && line.includes(`${whole}  `);
  return isCut ? ["", whole, ...cells.slice(2)] : cells;
}

/** @throws InputError where the line cannot be divided beyond doubt. */
export function splitAligned(line: string, shape: Shape): string[] {
  const { labels, angles } = shape;
  const [ra = -1, dec = -1] = angles;
  const readings = readingsOf(line, shape);
  const wordCount = wordsIn(line).length;
  // A sexagesimal position shows where it stands, and a reading that cuts through it is wrong.
  const mayBeCut = shape.hasSpacedAngles || wordCount !== labels.length;
  const pair = angles.length === 2 && dec === ra + 1 && mayBeCut ? pairIn(line) : undefined;
  const squeezed = (text = ""): string => text.replace(/\s/g, "");
  const hasPair = (cells: string[]): boolean =>
    squeezed(cells[ra]) === squeezed(pair?.ra) && squeezed(cells[dec]) === squeezed(pair?.dec);
  const hasNumbers = (cells: string[]): boolean =>
    angles.every((at) => /^\S+[.:]\S+$/.test(cells[at] ?? ""));
  // Where there are words to spare, a whole number may be only the hours of an angle.
  const isCut = (cells: string[]): boolean =>
    wordCount > labels.length &&
    /^\d\d?$/.test(cells[ra] ?? "") &&
    /^\d\d(?:\.\d+)?$/.test(cells[ra + 1] ?? "") &&
    line.includes(`${cells[ra]} ${cells[ra + 1]} `);
  const cells = pair
    ? (readings.find(hasPair) ?? readings.find(hasNumbers) ?? around(pair, shape))
    : (readings.find((reading) => !isCut(reading)) ?? around(decimalsIn(line, shape), shape));
  if (cells) return withWholeName(cells, line, shape);
  throw new InputError(
    `${quote(line.trim())} does not divide into the ${labels.length} columns of the header. Put two spaces between columns, or number them with --columns.`,
  );
}

/** Learns from some rows how the angles of all are written. */
export function noteSpacedAngles(shape: Shape, lines: readonly string[]): void {
  shape.hasSpacedAngles = lines.some((line) => {
    const cells = cellsOf((row) => splitAligned(row, shape), untabbed(line));
    return shape.angles.every((at) => /^[+-]?\d+ +\d/.test(cells[at] ?? ""));
  });
}
