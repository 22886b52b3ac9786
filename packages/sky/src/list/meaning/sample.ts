import type { Row, Table } from "../table.ts";

/** The cells of a table's first rows. It is empty for a new table that begins far down the list. */
export type Sample = readonly (readonly string[])[];

/** Each new set of keys is judged anew, and a list may have thousands. */
const MOST_RECORDS = 50;

const labelsOf = ({ columns }: Table): string => columns.map(({ label }) => label).join("\n");

/** The cells of an object under the keys of a table, and then those under its other keys. */
function under({ columns }: Table, own: Table, cells: readonly string[]): string[] {
  const byLabel = new Map(own.columns.map(({ label }, at) => [label, cells[at] ?? ""]));
  const shared = columns.map(({ label }) => byLabel.get(label) ?? "");
  for (const { label } of columns) byLabel.delete(label);
  return [...shared, ...byLabel.values()];
}

/** The sample of a table. Tables with the same header count as one, and so do all objects. */
export function sampleOf(table: Table, first: readonly Row[]): Sample {
  const rows = first.filter((row) => row.problem === undefined);
  if (table.isRecord) {
    const records = rows.filter((row) => row.table.isRecord).slice(0, MOST_RECORDS);
    return records.map((row) => under(table, row.table, row.cells));
  }
  const labels = labelsOf(table);
  const alike = [...new Set(rows.map((row) => row.table))].filter(
    (own) => labelsOf(own) === labels,
  );
  return rows.filter((row) => alike.includes(row.table)).map(({ cells }) => cells);
}

/** The part of some items that passes a test, from 0 to 1. */
export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / (items.length || 1);

export const spanOf = (values: readonly number[]): number =>
  Math.max(...values) - Math.min(...values);
