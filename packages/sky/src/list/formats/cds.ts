import { InputError } from "@aeon/core";
import { byLines, type LineReader } from "../source/lines.ts";
import { type Column, MOST_COLUMNS, type Reader, type Row, type Table } from "../table.ts";

// The machine-readable tables of the CDS and the AAS journals: a description of each column's bytes,
// any notes, and the rows below the last rule.

const DESCRIPTION = /^ *(\d+)(?: *- *(\d+))? +[AIFE]\d[\d.]* +(\S+) +(\S+) *(.*)/;
const RULE = /^[-=]{20,}\s*$/;

class CdsReader implements LineReader {
  readonly #fields: { column: Column; from: number; to: number }[] = [];
  #part: "title" | "columns" | "rule" | "notes" | "rows" = "title";
  #table: Table | undefined;

  read(text: string, line: number, rows: Row[]): void {
    if (text.trim() === "") return;
    if (this.#part === "title") {
      if (text.startsWith("Byte-by-byte")) this.#part = "columns";
    } else if (RULE.test(text)) {
      if (this.#fields.length > 0) this.#part = "rule";
    } else if (this.#part === "columns") this.#describe(text);
    else if (this.#part === "rule" && /^(?:Notes?|Description|References?|History)\b.*:/.test(text))
      this.#part = "notes";
    else if (this.#part !== "notes") {
      this.#part = "rows";
      this.#table ??= { format: "CDS table", columns: this.#fields.map(({ column }) => column) };
      const cells = this.#fields.map(({ from, to }) => text.slice(from, to).trim());
      rows.push({ line, table: this.#table, cells });
    }
  }

  end(): void {
    if (!this.#table)
      throw new InputError("This describes a table, but has none of its rows. Put them below it.");
  }

  #describe(text: string): void {
    const [, first, last = first, unit, label, description] = DESCRIPTION.exec(text) ?? [];
    if (label === undefined || this.#fields.length === MOST_COLUMNS) return;
    this.#fields.push({
      column: { label, unit, description },
      from: Number(first) - 1,
      to: Number(last),
    });
  }
}

export const read: Reader<string> = (pieces) => byLines(pieces, new CdsReader());
