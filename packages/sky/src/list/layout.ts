import { InputError, quote } from "@aeon/core";
import type Papa from "papaparse";
import { alignedHeaders, LIKE_ANGLE, splitAligned } from "./aligned.ts";
import { type Columns, columnsOf } from "./columns.ts";

/** The CSV parser, which is loaded only when a table is read. */
export type CsvParser = typeof Papa.Parser;

/** What a header says about the lines below it. */
export interface Layout {
  columns: Columns;
  /**
   * The cells of a row, or undefined while a quoted cell is still open.
   * @throws InputError
   */
  split(row: string): string[] | undefined;
}

const DELIMITERS = ["\t", ";", ",", "|"];
const MOST_COLUMNS = 1000;
/** Tells a sentence that mentions RA and Dec from labels that only spaces divide. */
const PROSE = / (?:and|are|is|the|with|&) /i;

function csvSplitter(Parser: CsvParser, delimiter: string): Layout["split"] {
  const parser = new Parser({ delimiter, newline: "\n" });
  const spaceBeforeQuote = new RegExp(`(?<=^|[${delimiter}]) +(?=")`, "g");
  return (row) => {
    const text = row.includes(' "') ? row.replace(spaceBeforeQuote, "") : row;
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(text, 0, false);
    if (errors[0]?.code === "MissingQuotes") return undefined;
    if (errors.length > 0 || data.length > 1) throw unmatchedQuote(row);
    return (data[0] ?? []).map((cell) => cell.trim());
  };
}

export const unmatchedQuote = (row: string): InputError =>
  new InputError(`The quotation marks of ${quote(row)} do not match.`);

function checked(split: Layout["split"], columns: Columns, delimiter: string): Layout["split"] {
  const width = columns.labels.findLastIndex(Boolean) + 1;
  const advice = delimiter === "," ? " Quote a name or a decimal that holds a comma." : "";
  return (row) => {
    const cells = split(row);
    if (!cells) return undefined;
    const filled = cells.findLastIndex(Boolean) + 1;
    // Trailing cells may be left out, but a coordinate under the name means that the row has slipped.
    const slipped = cells.length < width && LIKE_ANGLE.test(cells[columns.name ?? -1] ?? "");
    if (filled <= width && !slipped) return cells;
    throw new InputError(
      `${quote(row)} has ${filled} values, but the header has ${width}.${advice}`,
    );
  };
}

function labelsOf(split: Layout["split"], line: string): string[] {
  try {
    return split(line) ?? [];
  } catch {
    return [];
  }
}

/**
 * Reads a line as a header, or gives undefined if it names no coordinates.
 * @throws InputError for coordinates in a form that would be misread.
 */
export function layoutOf(header: string, Parser: CsvParser): Layout | undefined {
  if (!/r\.?a|right|alpha|α/i.test(header)) return undefined;
  const line = header.replace(/^\s*#+/, (mark) => " ".repeat(mark.length));
  for (const delimiter of DELIMITERS.filter((mark) => line.includes(mark))) {
    const split = csvSplitter(Parser, delimiter);
    // A column may be labelled just "#".
    const labels = labelsOf(split, header);
    const columns = labels.length <= MOST_COLUMNS && columnsOf(labels);
    if (!columns) continue;
    const splitCells = checked(split, columns, delimiter);
    if (delimiter !== "\t" || !/\S\t\t+\S/.test(line)) return { columns, split: splitCells };
  }
  if (PROSE.test(line)) return undefined;
  // Here, several tabs in a row are padding.
  const untabbed = (text: string): string => text.replaceAll("\t", "  ");
  for (const words of alignedHeaders(untabbed(line))) {
    const columns = words.length <= MOST_COLUMNS && columnsOf(words.map(({ text }) => text));
    if (columns) return { columns, split: (row) => splitAligned(untabbed(row), words, columns) };
  }
  return undefined;
}
