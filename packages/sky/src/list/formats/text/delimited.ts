import { InputError, quote } from "@aeon/core";
import Papa from "papaparse";

/**
 * The cells of a row, or undefined while a quoted cell is still open.
 * @throws InputError
 */
export type Split = (row: string) => string[] | undefined;

export const DELIMITERS = new Map([
  ["\t", "tab-separated text"],
  [";", "CSV with semicolons"],
  [",", "CSV"],
  ["|", "text with bars"],
]);
const MOST_LINES_IN_ROW = 20;

export const unmatchedQuote = (row: string): InputError =>
  new InputError(`The quotation marks of ${quote(row)} do not match.`);

/** Why a row that asked for another line got none that would do. */
export const unfinished = (row: string): InputError =>
  row.includes('"') ? unmatchedQuote(row) : new InputError(`${quote(row)} has no position.`);

/** A cell of a Markdown table, without its emphasis, code marks and links, or the dollars around a number. */
const unmarked = (cell: string): string =>
  /[*`[$]/.test(cell)
    ? cell
        .replace(/\*\*(\S[^*]*\*?)\*\*/g, "$1")
        .replace(/`([^`]+)`|\[([^[\]]+)\](?:\([^()\s]+\)|\[\w*\])|\$([-+\d.:]+)\$/g, "$1$2$3")
    : cell;

export function splitter(delimiter: string): Split {
  const split = quotedSplitter(delimiter);
  return delimiter === "|" ? (row) => split(row)?.map(unmarked) : split;
}

/** As `split` and `trim` give them, in half the time. */
function unquotedCells(row: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = row.indexOf(delimiter); end >= 0; end = row.indexOf(delimiter, start)) {
    cells.push(row.slice(start, end).trim());
    start = end + delimiter.length;
  }
  cells.push(row.slice(start).trim());
  return cells;
}

function quotedSplitter(delimiter: string): Split {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const spaceBeforeQuote = new RegExp(`(?<=^|[${delimiter}]) +(?=")`, "g");
  return (row) => {
    if (!row.includes('"')) return unquotedCells(row, delimiter);
    const text = row.includes(' "') && delimiter !== " " ? row.replace(spaceBeforeQuote, "") : row;
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(text, 0, false);
    if (errors[0]?.code === "MissingQuotes") return undefined;
    if (errors.length > 0 || data.length > 1) throw unmatchedQuote(row);
    return (data[0] ?? []).map((cell) => cell.trim());
  };
}

/** Joins again what the commas inside a list such as `[-0.7, 0.1]` have divided. */
export function withListsWhole(cells: readonly string[]): string[] {
  const whole: string[] = [];
  for (const cell of cells) {
    const isInList = /^\[[^\]]{0,500}$/.test(whole.at(-1) ?? "");
    whole.push(isInList ? `${whole.pop()},${cell}` : cell);
  }
  return /^\[[^\]]*$/.test(whole.at(-1) ?? "") ? [...cells] : whole;
}

/** The cells of a line, or none if it does not divide. */
export function cellsOf(split: Split, line: string): string[] {
  try {
    return split(line) ?? [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Joins the lines of a row whose quoted cell has line breaks. */
export class RowJoiner {
  #held: { text: string; line: number }[] = [];
  readonly #take: (text: string, line: number, isLast: boolean) => boolean;

  /** @param take - Gives false if the row is still open, and is then offered it with a line more. */
  constructor(take: (text: string, line: number, isLast: boolean) => boolean) {
    this.#take = take;
  }

  push(text: string, line: number): void {
    if (this.#held.length === 0 && this.#take(text, line, false)) return;
    this.#held.push({ text, line });
    if (this.#held.length === 1) return;
    const row = this.#held.map((one) => one.text).join("\n");
    if (this.#take(row, this.#held[0]?.line ?? line, false)) this.#held = [];
    else if (this.#held.length === MOST_LINES_IN_ROW) this.#giveUp();
  }

  end(): void {
    while (this.#held.length > 0) this.#giveUp();
  }

  /** What a stray quotation mark took in is read again, as rows of its own. */
  #giveUp(): void {
    const [first, ...rest] = this.#held.splice(0);
    if (first) this.#take(first.text, first.line, true);
    for (const { text, line } of rest) this.push(text, line);
  }
}
