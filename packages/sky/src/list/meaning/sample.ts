import type { Row, Table } from "../table.ts";

/** The cells of a table's first rows. It is empty for a table that begins far down the list. */
export type Sample = readonly (readonly string[])[];

/** The sample of a table. The objects of JSON count as one table, and what they have under other keys comes last. */
export function sampleOf(table: Table, first: readonly Row[]): Sample {
  return first.flatMap((row) => {
    if (row.problem !== undefined) return [];
    if (row.table === table) return [row.cells];
    if (!table.isRecord || !row.table.isRecord) return [];
    const byLabel = new Map(row.table.columns.map(({ label }, at) => [label, row.cells[at] ?? ""]));
    const own = table.columns.map(({ label }) => byLabel.get(label) ?? "");
    for (const { label } of table.columns) byLabel.delete(label);
    return [[...own, ...byLabel.values()]];
  });
}

/** The part of some items that passes a test, from 0 to 1. */
export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / (items.length || 1);

export const spanOf = (values: readonly number[]): number =>
  Math.max(...values) - Math.min(...values);
