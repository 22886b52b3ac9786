import { type Column, isRecord, type TimeWindow } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";
import type { CalculationType } from "../request/index.ts";
import type { Cell, ResultRow } from "./rows.ts";
import { hintFromLabel, readTime, type TimeHint, type WgcTime } from "./time.ts";

/** A column of a result. Its `name` is unique, and is the key of its value in each row. */
export interface ResultColumn extends Column {
  /** The server's heading, such as `dX/dt (km/s)`. */
  label: string;
  /** The server's id, which two columns can share. */
  outputID: string;
  /** What its cells hold. */
  type: "time" | "number" | "text";
}

/** What a calculation gave. */
export interface CalculationResult<Type extends CalculationType = CalculationType> {
  /** Each column's name, unit and type. */
  columns: ResultColumn[];
  /** One for each time, or for each interval found. */
  rows: ResultRow<Type>[];
  /** A finder's intervals, if its times are UTC dates. `findWindows` gives them for any times. */
  windows?: TimeWindow[];
}

const FINDER_ENDS = ["START_TIME", "STOP_TIME"];
/** The server types these as NUMBER whenever they are not calendar dates. */
const TIME_ID = /^(DATE\d*|TIME_AT_\w+)$/;

const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

function readColumns(described: readonly unknown[]): ResultColumn[] {
  const entries = described.map((entry) => (isRecord(entry) ? entry : {}));
  const isFinder = entries[0]?.outputID === "DATE" && entries[1]?.outputID === "DATE";
  const taken = new Set(["__proto__"]);
  return entries.map((entry, index) => {
    const outputID = textOf(entry.outputID);
    let name = (isFinder && FINDER_ENDS[index]) || outputID || `COLUMN_${index + 1}`;
    while (taken.has(name)) name += `_${index + 1}`;
    taken.add(name);
    const isTime = entry.type === "DATE" || TIME_ID.test(outputID);
    const type = isTime ? "time" : entry.type === "NUMBER" ? "number" : "text";
    const unit = textOf(entry.units);
    return { name, ...(unit && { unit }), label: textOf(entry.name), outputID, type };
  });
}

function readCell(cell: unknown, { type }: ResultColumn, hint: TimeHint): Cell {
  if (cell === null || cell === undefined || cell === "") return null;
  if (typeof cell !== "string" && typeof cell !== "number") return JSON.stringify(cell);
  if (type === "time") return readTime(cell, hint);
  const figure = type === "number" ? numberFromText(cell) : cell;
  return Number.isFinite(figure) ? Number(figure) : cell;
}

/** Windows for all of the rows, or for none: a list with gaps would mislead. */
function windowsOf(rows: readonly Record<string, Cell>[]): TimeWindow[] | undefined {
  const windows: TimeWindow[] = [];
  for (const row of rows) {
    const [start, end] = FINDER_ENDS.map((name) => (row[name] as WgcTime | null)?.date);
    if (!start || !end) return undefined;
    windows.push({ start, end });
  }
  return windows;
}

/**
 * Reads a table of any shape without failing, since the server will not send it again.
 * @param asked - The request's time system and format, for cells and headings that name none.
 */
export function readTable(
  table: { columns: readonly unknown[]; rows: readonly unknown[] },
  asked: TimeHint = {},
): CalculationResult {
  const lines = table.rows.map((row): unknown[] => (Array.isArray(row) ? row : [row]));
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), table.columns.length);
  const columns = readColumns(Array.from({ length: width }, (_, index) => table.columns[index]));
  const usual = hintFromLabel(columns[0]?.label ?? "") ?? asked;
  // A converted time is in another system than the first column, so only its own words count.
  const hints = columns.map(
    ({ label, outputID }) => hintFromLabel(label) ?? (outputID === "DATE2" ? {} : usual),
  );
  const rows = lines.map((line) =>
    Object.fromEntries(
      columns.map((column, n) => [column.name, readCell(line[n], column, hints[n] ?? {})]),
    ),
  );
  const windows = columns[0]?.name === FINDER_ENDS[0] && windowsOf(rows);
  return { columns, rows: rows as ResultRow[], ...(windows && { windows }) };
}
