import { formatTime } from "./time.ts";

/** One column of a table. */
export interface Column {
  /** Key of its value in each row. */
  name: string;
  /** Such as `km/s`. */
  unit?: string | undefined;
}

/** Rows with named, ordered columns. */
export interface Table<Row extends object = object> {
  /** The columns, in order. */
  columns: readonly Column[];
  /** One object for each row, keyed by the columns' names. */
  rows: readonly Row[];
}

/** A table of the named fields of some rows. */
export function tableOf<Row extends object>(
  rows: readonly Row[],
  names: readonly string[],
): Table<Row> {
  return { columns: names.map((name) => ({ name })), rows };
}

function cellText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  if (value instanceof Date) return formatTime(value);
  if (Array.isArray(value)) return value.map(cellText).join(" ");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

const valuesOf = (columns: readonly Column[], row: object): unknown[] =>
  columns.map(({ name }) => (row as Record<string, unknown>)[name]);

/** Signed numbers, vectors and sexagesimal angles: a spreadsheet can call nothing with them. */
const SIGNED_FIGURES = /^[+-]\.?\d(?:[\d.:]|e[+-]?\d| [+-]?)*$/i;

/** Most cells, which one look shows to need no care. */
const PLAIN = /^\w[\w .:+-]*$/;

function csvCell(value: unknown): string {
  const given = cellText(value);
  if (typeof value === "number" || PLAIN.test(given)) return given;
  const raw = given.replace(/[^\P{Cc}\n\t](?<!\r(?=\n))/gu, " ");
  const isFormula = /^(?:\s*[=+\-@]|[\t\r])/.test(raw) && !SIGNED_FIGURES.test(raw);
  const text = isFormula ? `'${raw}` : raw;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * One line of CSV, without its ending.
 * Text that a spreadsheet would run as a formula gets a leading apostrophe. A control character,
 * which could steer a terminal, becomes a blank, unless it is a tab or a line ending.
 */
export function csvLine(values: readonly unknown[]): string {
  let line: string | undefined;
  for (const value of values)
    line = line === undefined ? csvCell(value) : `${line},${csvCell(value)}`;
  return line ?? "";
}

/**
 * A table as CSV, with a header of column names.
 * @example
 * ```ts
 * import { toCsv } from "@aeon/core";
 *
 * console.log(toCsv({ columns: [{ name: "object" }], rows: [{ object: "M42" }] }));
 * ```
 */
export function toCsv({ columns, rows }: Table): string {
  const lines = [columns.map(({ name }) => name), ...rows.map((row) => valuesOf(columns, row))];
  return lines.map((values) => `${csvLine(values)}\n`).join("");
}

/** A table as aligned text, with numbers to the right and units in the header. */
export function formatTable({ columns, rows }: Table): string {
  const values = rows.map((row) => valuesOf(columns, row));
  const lines = [
    columns.map(({ name, unit }) => (unit ? `${name} (${unit})` : name)),
    ...values.map((row) => row.map((value) => cellText(value).replace(/\p{Cc}/gu, " "))),
  ];
  const layout = columns.map((_, index) => ({
    width: lines.reduce((widest, line) => Math.max(widest, line[index]?.length ?? 0), 0),
    numeric: values.some((row) => typeof row[index] === "number"),
  }));
  return lines
    .map((line) =>
      layout
        .map(({ width, numeric }, index) => line[index]?.[numeric ? "padStart" : "padEnd"](width))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
