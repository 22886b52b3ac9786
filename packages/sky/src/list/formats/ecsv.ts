import { InputError, isRecord, quote } from "@aeon/core";
import { byLines, type LineReader } from "../source/lines.ts";
import { type Column, MOST_COLUMNS, type Reader, type Row, type Table } from "../table.ts";
import { withSkyCoords } from "./astropy.ts";
import { textOf } from "./shapes.ts";
import { RowJoiner, type Split, splitter, unmatchedQuote } from "./text/delimited.ts";
import { LONGEST_YAML, parseYaml } from "./yaml-document.ts";

// astropy's Enhanced CSV: a YAML header in comments, then labels and rows.

function columnOf(entry: unknown): Column {
  const { name, unit, description, meta } = isRecord(entry) ? entry : {};
  // An ordered map is a list of pairs.
  const ucd =
    [meta]
      .flat()
      .map((pair) => isRecord(pair) && textOf(pair.ucd))
      .find(Boolean) || undefined;
  return { label: textOf(name) ?? "", unit: textOf(unit), description: textOf(description), ucd };
}

/** Keys of `meta` that bear on what the columns mean. */
const MEANINGFUL = /__serialized_columns__|(?:frame|sys|equinox|comments)\w*['"]? *:/i;

/**
 * Gaia quotes its query in a `meta` that is not valid YAML, and that says nothing of the columns.
 * @throws InputError
 */
function parseHeader(header: string): unknown {
  try {
    return parseYaml(header).value;
  } catch (error) {
    const parts = header.split(/^(?=[a-z]+:)/m);
    const kept = parts.filter((part) => !part.startsWith("meta:") || MEANINGFUL.test(part));
    if (kept.length === parts.length) throw error;
    return parseYaml(kept.join("")).value;
  }
}

/** With spaces for a delimiter, several count as one, and an empty cell is written `""`. */
function spaced(): Split {
  const split = splitter(" ");
  return (row) =>
    split(row.trim().replace(/("[^"]*(?:"|$))|[ \t]+/g, (_, quoted) => quoted ?? " "));
}

class EcsvReader implements LineReader {
  #header = "";
  #body: { table: Table; split: Split } | undefined;
  #rows: Row[] = [];
  readonly #joiner = new RowJoiner((row, line, isLast) => this.#take(row, line, isLast));

  read(row: string, line: number, rows: Row[]): void {
    this.#rows = rows;
    if (this.#body) this.#joiner.push(row, line);
    else if (/^\s*(?:#|$)/.test(row)) {
      this.#header += `${/^\s*# ?%ECSV|^\s*##/.test(row) ? "" : row.replace(/^\s*# ?/, "")}\n`;
      if (this.#header.length > LONGEST_YAML) parseYaml(this.#header);
    } else this.#begin(row);
  }

  end(rows: Row[]): void {
    this.#rows = rows;
    if (!this.#body)
      throw new InputError("The ECSV has a header, but no table. Was the file cut short?");
    this.#joiner.end();
  }

  #begin(labels: string): void {
    const value = parseHeader(this.#header);
    const { datatype, delimiter = " ", meta } = isRecord(value) ? value : {};
    if (!Array.isArray(datatype) || datatype.length > MOST_COLUMNS) {
      throw new InputError(
        `The ECSV's header needs a datatype with up to ${MOST_COLUMNS} columns.`,
      );
    }
    const split = delimiter === " " ? spaced() : splitter(delimiter === "," ? "," : "\t");
    const columns = datatype.map(columnOf);
    if (split(labels)?.join() !== columns.map(({ label }) => label.trim()).join()) {
      throw new InputError(`The labels ${quote(labels)} are not those of the ECSV's header.`);
    }
    this.#body = { table: withSkyCoords({ format: "ECSV", columns }, meta), split };
  }

  #take(row: string, line: number, isLast: boolean): boolean {
    if (!this.#body || /^\s*(?:#|$)/.test(row)) return true;
    const { table, split } = this.#body;
    try {
      const cells = split(row);
      if (!cells) {
        if (isLast) throw unmatchedQuote(row);
        return false;
      }
      const width = table.columns.length;
      if (cells.length !== width)
        throw new InputError(
          `${quote(row)} has ${cells.length} values, but the header has ${width}.`,
        );
      this.#rows.push({ line, table, cells });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#rows.push({ line, problem: error.message });
    }
    return true;
  }
}

export const read: Reader<string> = (pieces) => byLines(pieces, new EcsvReader());
