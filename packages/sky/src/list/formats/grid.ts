import { InputError } from "@aeon/core";
import Papa from "papaparse";
import type { Row } from "../table.ts";
import type { TargetListOptions } from "../types.ts";
import { TextReader } from "./text/reader.ts";

// Formats that divide their cells themselves, and leave the header to be found as in any text.

const LONGEST_DOCUMENT = 2 ** 20;
/** Each takes time to understand. */
export const MOST_TABLES = 100;

/** A row of cells, and the line on which it begins. */
export interface GridRow {
  line: number;
  cells: string[];
}

/** @throws InputError past the limit. */
export async function wholeText(pieces: AsyncIterable<string>, format: string): Promise<string> {
  let text = "";
  for await (const piece of pieces) {
    text += piece;
    if (text.length > LONGEST_DOCUMENT)
      throw new InputError(`The ${format} is over 1 MiB. Save the list as CSV.`);
  }
  return text.replace(/\r\n?/g, "\n").replace(/[\u00a0\u202f]/g, " ");
}

/** Tells the line of each place in a text. The places must be asked for in order. */
export function lineCounter(text: string): (place: number) => number {
  let [line, next] = [1, text.indexOf("\n")];
  return (place) => {
    for (; next >= 0 && next < place; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}

/** The rows of one table, below its header if it has one. */
export function rowsOfGrid(format: string, grid: GridRow[], options: TargetListOptions): Row[] {
  const reader = new TextReader(options, format);
  const rows: Row[] = [];
  for (const [at, { cells }] of grid.entries()) {
    if (reader.isDone) break;
    reader.read(
      Papa.unparse([cells.map((cell) => cell.replace(/\s+/g, " ").trim())]),
      at + 1,
      rows,
    );
  }
  reader.end(rows);
  return rows.map((row) => ({ ...row, line: grid[row.line - 1]?.line ?? row.line }));
}
