import { InputError } from "@aeon/core";

/** A row with every quantity has about 1,200. */
const LONGEST_LINE = 8192;
/** Vectors with every uncertainty take ten lines for each of 90,024 times. */
const MAX_LINES = 1_000_000;

const tooManyLines = (): InputError =>
  new InputError(`A reply can have at most ${MAX_LINES} lines.`);

/** @throws InputError */
export function toLines(plain: string): string[] {
  const lines = plain.split("\n", MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooManyLines();
  return lines;
}

/**
 * The text with ordinary blanks and line feeds.
 * @throws InputError if a line is too long.
 */
export function plainText(text: string): string {
  const spaced = text.includes("\u00a0") ? text.replaceAll("\u00a0", " ") : text;
  const plain = spaced.includes("\r") ? spaced.replace(/\r{1,2}\n|\r/g, "\n") : spaced;
  for (let start = 0; start + LONGEST_LINE < plain.length; ) {
    const end = plain.lastIndexOf("\n", start + LONGEST_LINE);
    if (end < start) {
      const { length } = toLines(plain.slice(0, start));
      throw new InputError(
        `Line ${length} is longer than the limit of ${LONGEST_LINE} characters.`,
      );
    }
    start = end + 1;
  }
  return plain;
}

/** Gives a table's lines one at a time: an array of them all would cost a tenth of the parse. */
export class LineCursor {
  readonly #text: string;
  #start = 0;
  /** The line at hand, or undefined after the last. */
  line: string | undefined;
  /** Its number in the reply, from 1. */
  number: number;

  /** @param text - Plain text in which every line ends in a line feed. */
  constructor(text: string, linesAbove: number) {
    this.#text = text;
    this.number = linesAbove;
    this.advance();
  }

  /** @throws InputError */
  advance(): void {
    const end = this.#text.indexOf("\n", this.#start);
    this.line = end < 0 ? undefined : this.#text.slice(this.#start, end);
    if (end >= 0) this.#start = end + 1;
    if (++this.number > MAX_LINES) throw tooManyLines();
  }
}
