import { frameIn } from "../../meaning/frames.ts";
import type { Coordinate } from "../../meaning/parts.ts";
import { angleUnitOf } from "../../meaning/units.ts";
import { cellsOf } from "./delimited.ts";
import type { Layout } from "./layout.ts";
import { alignedHeaders, byPosition, untabbed, wordsIn } from "./words.ts";

// The lines beside a header that say more of its columns.

/** A rule with a run of dashes for each column shows how wide they are. */
export function takeRule({ shape }: Layout, line: string): void {
  const runs = wordsIn(untabbed(line));
  if (runs.length !== shape?.labels.length) return;
  shape.isRuled = true;
  shape.labels = shape.labels.map(({ text }, at) => ({
    ...(runs[at] ?? { start: 0, end: 0 }),
    text,
  }));
}

function unitCells({ shape, split }: Layout, line: string): string[] {
  const text = line.replace(/^\s*#+/, (mark) => " ".repeat(mark.length));
  if (!shape) return cellsOf(split, text);
  const even = [...alignedHeaders(untabbed(text))].find(
    ({ length }) => length === shape.labels.length,
  );
  return (
    even?.map((word) => word.text) ??
    byPosition(wordsIn(untabbed(text)).slice(0, 200), shape.labels)
  );
}

const saysUnit = (cell: string): boolean =>
  /[\p{L}°(]/u.test(cell) &&
  (angleUnitOf(cell) !== undefined ||
    (!/\d{2}[.: ]\d\d?[: ]/.test(cell) && Object.keys(frameIn(cell)).length > 0));

/** Takes a row such as `deg deg` or `(B1950) (B1950)` as the columns' units, if it is one. */
export function takeUnits(layout: Layout, line: string): boolean {
  const { position, table } = layout;
  if (!position) return false;
  // The parts of sexagesimal angles need not stand under their labels.
  if (/^[\s#]*h+\s+m+\s+s[s.]*\s+[d°o]+\s+[m'′]+\s+[s"″][s.]*(?:\s+mag)*\s*$/.test(line))
    return true;
  const cells = unitCells(layout, line);
  // RDB has a row of types, each a number or a string.
  if (cells.length > 1 && cells.every((cell) => /^\d*[NS]$/.test(cell))) return true;
  const words = [...position.longitude, ...position.latitude].map(
    ({ column }) => cells[column.index] ?? "",
  );
  // astropy prints one too.
  if (words.every((word) => /^(?:(?:float|str|bytes)\d+|object)$/.test(word))) return true;
  // Journals number their columns.
  if (words.every((word) => /^\\?\(\d\d?\\?\)$/.test(word))) return true;
  // Coordinates may need no unit where the other columns have theirs in brackets.
  const isForOthers = !cells[0] && cells.some((cell) => /^\\?[([]\D/.test(cell));
  if (!words.some(saysUnit) && !isForOthers) return false;
  if (words.some((word) => /^(?:null|none)$/i.test(word))) return false;
  if (!words.every((word) => saysUnit(word) || /^[+\-/±]*$/.test(word))) return false;
  for (const [index, column] of table.columns.entries()) {
    const cell = cells[index]?.replace(/^[([]|[)\]]$/g, "");
    if (cell && !/^[+\-/±]+$/.test(cell) && !column.unit?.includes(cell))
      column.unit = [column.unit, cell].join(" ").trim();
  }
  return true;
}

/** Takes the line above a header as its units, if it has a cell for each column and names both angles' units. */
export function takeUnitsAbove(layout: Layout, line: string): void {
  const { position, table, shape } = layout;
  if (!position) return;
  const cells = unitCells(layout, line);
  const isUnit = ({ column }: Coordinate): boolean =>
    (angleUnitOf(cells[column.index] ?? "") ?? "any") !== "any";
  const fitsHeader = shape !== undefined || cells.length === table.columns.length;
  if (fitsHeader && isUnit(position.longitude[0]) && isUnit(position.latitude[0]))
    takeUnits(layout, line);
}
