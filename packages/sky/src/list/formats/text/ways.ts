import { cellsOf, DELIMITERS, type Split, splitter } from "./delimited.ts";
import { wordsIn } from "./words.ts";

/** A way to divide lines that needs no header. */
export interface Way {
  mark: string;
  format: string;
  split: Split;
}

const BY_SPACES: Way = {
  mark: " ",
  format: "aligned text",
  split: (line) => wordsIn(line).map(({ text }) => text),
};

export const WAYS: Way[] = [
  ...Array.from(DELIMITERS, ([mark, format]) => ({ mark, format, split: splitter(mark) })),
  BY_SPACES,
];

/** The cells of a line, however it is divided. */
export const roughCells = (line: string): string[] =>
  cellsOf((WAYS.find(({ mark }) => line.includes(mark)) ?? BY_SPACES).split, line);
