import { InputError, quote } from "@aeon/core";
import { labelsUnder } from "./labels.ts";
import { CsvScanner } from "./scan.ts";

/** How the records of a table are laid out. */
export interface Layout {
  /** One for each cell, times included. A marker's is empty. */
  labels: string[];
  /** Whether a line belongs to the record before it. Absent where each line is a record. */
  continues?(line: string): boolean;
  /** @throws InputError unless the record has a cell for each label. */
  split(record: string): string[];
  /** A quicker `split`, which may decline a record. */
  scanner?: CsvScanner;
}

export function counted(cells: string[], labels: string[]): string[] {
  if (cells.length === labels.length) return cells;
  throw new InputError(
    `The row has ${cells.length} values, but the header names ${labels.length}.`,
  );
}

function cellsOf(line: string): string[] {
  const cells = line.split(",").map((cell) => cell.trim());
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

function csvLabels(header: string, firstLine: string): string[] {
  const labels = cellsOf(header);
  // Old vectors and elements have no label over their calendar dates.
  if (labels[0]?.startsWith("JD") && labels[1] === "") labels[1] = "Calendar Date";
  if (cellsOf(firstLine).length <= labels.length) return labels;
  // Horizons has at times left the commas out of a heading, as in `T-O-I/IB_Illu%`.
  return labels[0]?.startsWith("Date_")
    ? labels.flatMap((label) => label.split(/ +/).flatMap(labelsUnder))
    : labels;
}

/** `CSV_FORMAT=YES`. Horizons quotes nothing, and ends each line with a comma. */
export function csvLayout(header: string, firstLine = ""): Layout {
  const labels = csvLabels(header, firstLine);
  return {
    labels,
    scanner: new CsvScanner(labels.length),
    split(record) {
      const cells = record.split(",");
      // What follows the closing comma is no cell.
      if (cells.at(-1)?.trim() === "") cells.pop();
      while (cells.length > labels.length && cells.at(-1)?.trim() === "") cells.pop();
      return counted(cells, labels);
    },
  };
}

const BLOCK_START =
  /^ *(-?\d+\.\d+) = (.{10,40}?) (?:UT[1C]?|TT|TDB|\(?CT\)?|\(TDB\))(?: +\[del_T= *(\S+) s\])? *$/;
const VALUE_LABEL = /(?<!\S)[A-Za-z][\w-]{0,15} {0,8}[=:]/g;

/** Vectors and elements over several lines each, with or without a label before each value. */
export function blockLayout(header: string[], firstLine = ""): Layout {
  const [jd = "", ...values] = header.join(" ").trim().split(/\s+/);
  const deltaT = firstLine.includes("del_T") ? ["delta-T"] : [];
  const labels = [jd, "Calendar Date", ...deltaT, ...values];
  return {
    labels,
    continues: (line) => !/^ *-?\d+\.\d+ = /.test(line),
    split(record) {
      const [first = "", ...rest] = record.split("\n");
      const times = BLOCK_START.exec(first)?.slice(1).filter(Boolean);
      if (!times) throw new InputError(`${quote(first)} is not a Julian date and a calendar date.`);
      const numbers = rest.join(" ").replace(VALUE_LABEL, " ").match(/\S+/g) ?? [];
      return counted([...times, ...numbers], labels);
    },
  };
}
