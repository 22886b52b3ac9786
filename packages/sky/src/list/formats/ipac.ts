import { quote } from "@aeon/core";
import { byLines, type LineReader } from "../source/lines.ts";
import type { Reader, Row, Table } from "../table.ts";

// IPAC tables: `\keyword = value` lines, then up to four rows between bars (labels, types, units and
// what stands for no value), and then rows whose values stand between the places of those bars.

const KEYWORD = /^\\(\w+)\s*=\s*['"]?([^'"]*)/;
const MOST_NOTES = 1000;

class IpacReader implements LineReader {
  readonly #keywords = new Map<string, string>();
  readonly #notes: string[] = [];
  readonly #headings: string[][] = [];
  #bars: number[] = [];
  #table: Table | undefined;

  read(text: string, line: number, rows: Row[]): void {
    if (text.trim() === "") return;
    if (text.startsWith("\\")) this.#keep(text);
    else if (text.startsWith("|") && !this.#table) {
      if (this.#headings.length === 0)
        this.#bars = Array.from(text.matchAll(/\|/g), ({ index }) => index);
      const cells = text.split("|").slice(1, -1);
      if (this.#headings.length < 4) this.#headings.push(cells.map((cell) => cell.trim()));
    } else rows.push(this.#row(text, line));
  }

  end(): void {}

  #keep(text: string): void {
    if (this.#notes.length === MOST_NOTES) return;
    const [, key, value = ""] = KEYWORD.exec(text) ?? [];
    if (key) this.#keywords.set(key.toLowerCase(), value.trim());
    this.#notes.push(text);
  }

  #row(text: string, line: number): Row {
    const [labels = [], , units = [], nulls = []] = this.#headings;
    this.#table ??= {
      format: "IPAC table",
      columns: labels.map((label, at) => ({
        label: label.replace(/^-+|-+$/g, ""),
        unit: units[at],
      })),
      frame: { equinox: this.#keywords.get("equinox") },
      notes: this.#notes,
    };
    // A sign under a bar would be lost.
    if (this.#bars.some((at) => /\S/.test(text.charAt(at)))) {
      const words = text.trim().split(/\s+/);
      if (words.length !== labels.length)
        return {
          line,
          problem: `${quote(text.trim())} does not stand between the bars of the header.`,
        };
      return {
        line,
        table: this.#table,
        cells: words.map((cell, at) => (cell === nulls[at] ? "" : cell)),
      };
    }
    const cells = labels.map((_, at) => text.slice(this.#bars[at], this.#bars[at + 1]).trim());
    return {
      line,
      table: this.#table,
      cells: cells.map((cell, at) => (cell === nulls[at] ? "" : cell)),
    };
  }
}

export const read: Reader<string> = (pieces) => byLines(pieces, new IpacReader());
