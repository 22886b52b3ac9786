import { quote } from "@aeon/core";
import { byLines, type LineReader } from "../source/lines.ts";
import { type Column, MOST_COLUMNS, type Reader, type Row, type Table } from "../table.ts";

// Source Extractor's catalogues: a comment for each column, with its number, label and unit.

const HEADING = /^# *(\d+) (\S+)(?:.*\[(.+)\])?/;

class SextractorReader implements LineReader {
  readonly #columns: Column[] = [];
  readonly #table: Table = { format: "Source Extractor catalogue", columns: this.#columns };

  read(text: string, line: number, rows: Row[]): void {
    if (text.startsWith("#")) this.#describe(text.slice(0, 200));
    else if (text.trim() !== "") rows.push(this.#row(text.trim(), line));
  }

  end(): void {}

  #describe(text: string): void {
    const [, number, label, unit] = HEADING.exec(text) ?? [];
    if (!label || Number(number) > MOST_COLUMNS || Number(number) <= this.#columns.length) return;
    // A vector has one heading for all its columns.
    while (this.#columns.length < Number(number) - 1) this.#columns.push({ label: "…" });
    this.#columns.push({ label, unit });
  }

  #row(text: string, line: number): Row {
    const [cells, { length }] = [text.split(/\s+/), this.#columns];
    if (cells.length >= length) return { line, table: this.#table, cells };
    return { line, problem: `${quote(text)} has ${cells.length} of the ${length} columns.` };
  }
}

export const read: Reader<string> = (pieces) => byLines(pieces, new SextractorReader());
