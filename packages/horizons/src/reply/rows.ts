import { InputError, quote } from "@aeon/core";
import { calendarMs, isoText, jdToMs, msToJd, timeScaleIn } from "../facts/calendar.ts";
import type { TimeScale } from "../facts/table-settings.ts";
import { type Field, readAnything, readNumber } from "./fields.ts";
import type { Layout } from "./layouts.ts";
import type { LineCursor } from "./lines.ts";
import type { Cells } from "./scan.ts";
import type { LabelledColumn } from "./tables.ts";

/** Horizons itself prints at most 90,024. */
const MAX_ROWS = 100_000;
const MAX_COLUMNS = 256;
/** The Julian dates of 9999 B.C. and A.D. 9999 lie within this. */
const MAX_JD = 6e6;

const TIME_NAMES: Record<TimeScale, [calendar: string, jd: string]> = {
  UT: ["time", "jdUt"],
  TT: ["calendarTt", "jdTt"],
  TDB: ["calendarTdb", "jdTdb"],
};

/** Everything that reading the rows of one table takes. */
export interface RowPlan {
  layout: Layout;
  header: Record<string, string>;
  /** The fields of the labels that are not times, given the first row's cells under them. */
  fieldsOf(labels: string[], sample: string[]): Field[];
}

export interface Rows {
  timeScale: TimeScale;
  columns: LabelledColumn[];
  rows: Record<string, unknown>[];
}

/** Filters leave notes such as `>..... Daylight Cut-off Requested .....<` among the rows. */
export const holdsData = (line: string): boolean =>
  /[^\s,]/.test(line) && !line.includes("Cut-off");

function zoneOffsetMs(label: string, zone = ""): number {
  if (!label.includes("ZONE")) return 0;
  const [, sign, hours, minutes] = /([+-]) ?(\d\d?):(\d\d)/.exec(zone) ?? [];
  if (!sign) throw new InputError("The times are in a zone, but no header line says which.");
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

function julianDate(cells: Cells, at: number): number {
  const scanned = cells.numbers[at] ?? Number.NaN;
  const jd = Number.isNaN(scanned) ? readNumber(cells.text(at)) : scanned;
  if (jd !== null && Math.abs(jd) < MAX_JD) return jd;
  throw new InputError(`${quote(cells.text(at).trim())} is not a Julian date.`);
}

/** Markers and `n.a.` stay the same for many rows. */
function keepingLast(read: Field["read"]): Field["read"] {
  let last: string | undefined;
  let value: ReturnType<Field["read"]> = null;
  return (cell) => {
    if (cell !== last) value = read(cell);
    last = cell;
    return value;
  };
}

function withDistinctNames(fields: Field[], taken: string[]): Field[] {
  const names = new Set(taken);
  return fields.map((field) => {
    let { name } = field;
    for (let count = 2; names.has(name); count++) name = `${field.name}_${count}`;
    names.add(name);
    return { ...field, name };
  });
}

interface RowReader extends Omit<Rows, "rows"> {
  read(cells: Cells): Record<string, unknown>;
}

function rowReader({ layout: { labels }, header, fieldsOf }: RowPlan, sample: string[]): RowReader {
  const times = labels.slice(0, 2).filter((label) => /^(Date|Calendar|JD|Time \(JD)/.test(label));
  const jdAt = times.findIndex((label) => label.includes("JD"));
  const calendarAt = times.findIndex((label) => !label.includes("JD"));
  const timeScale = timeScaleIn(times.join());
  const zoneMs = zoneOffsetMs(times.join(), header["Time zone"]);
  // A Julian date is the more exact of the two: the calendar may stop at minutes.
  const byCalendar = jdAt < 0 || zoneMs !== 0;
  const stamp = timeScale === "UT" ? (ms: number): Date => new Date(Math.round(ms)) : isoText;
  const mixed = !/^Gregorian/i.test(header["Calendar mode"] ?? "");

  const [calendarName, jdName] = TIME_NAMES[timeScale];
  const others = fieldsOf(labels.slice(times.length), sample.slice(times.length));
  const fields = withDistinctNames(others, [calendarName, jdName]);
  const readers = fields.map(({ name, read }) => ({ name, read: keepingLast(read) }));
  const columns = [
    { name: calendarName },
    { name: jdName, unit: "d" },
    ...fields.map(({ read: _, alias: __, ...column }) => column),
  ];
  const aliases = fields.flatMap(({ alias }, index) =>
    alias ? [{ name: alias, at: times.length + index }] : [],
  );
  // Rows copied from one blank share its shape, which keeps them fast and small.
  const blank = JSON.parse(
    JSON.stringify(Object.fromEntries([...columns, ...aliases].map(({ name }) => [name, null]))),
  );

  function read(cells: Cells): Record<string, unknown> {
    const ms = byCalendar ? calendarMs(cells.text(calendarAt), mixed) - zoneMs : undefined;
    const jd = ms === undefined ? julianDate(cells, jdAt) : msToJd(ms);
    const row = { ...blank };
    row[calendarName] = stamp(ms ?? jdToMs(jd));
    row[jdName] = jd;
    let at = times.length;
    for (const field of readers) {
      const value = cells.numbers[at] ?? Number.NaN;
      row[field.name] = Number.isNaN(value) ? field.read(cells.text(at)) : value;
      at++;
    }
    return row;
  }

  function readWithAliases(cells: Cells): Record<string, unknown> {
    const row = read(cells);
    for (const { name, at } of aliases) row[name] = readAnything(cells.text(at));
    return row;
  }
  return { timeScale, columns, read: aliases.length > 0 ? readWithAliases : read };
}

/** @throws InputError, which names the line at fault. */
export function readRows(lines: LineCursor, plan: RowPlan): Rows {
  const { labels, continues, split, scanner } = plan.layout;
  if (labels.length > MAX_COLUMNS) {
    throw new InputError(`The table has ${labels.length} columns; the limit is ${MAX_COLUMNS}.`);
  }
  const rows: Rows["rows"] = [];
  const unread = new Float64Array(labels.length).fill(Number.NaN);
  const cellsOf = (record: string): Cells => {
    const texts = split(record);
    return { numbers: unread, text: (at) => texts[at] ?? "" };
  };
  let reader: RowReader | undefined;
  while (lines.line !== undefined) {
    const first = lines.number;
    let record = lines.line;
    lines.advance();
    const scanned = scanner?.scan(record) ? scanner : undefined;
    if (!scanned?.hasNumber && !holdsData(record)) continue;
    if (rows.length === MAX_ROWS)
      throw new InputError(`A table can have at most ${MAX_ROWS} rows.`);
    for (; lines.line !== undefined && continues?.(lines.line); lines.advance())
      record += `\n${lines.line}`;
    try {
      reader ??= rowReader(plan, split(record));
      rows.push(reader.read(scanned ?? cellsOf(record)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Line ${first}: ${error.message}`);
    }
  }
  const { timeScale, columns } = reader ?? rowReader(plan, []);
  return { timeScale, columns, rows };
}
