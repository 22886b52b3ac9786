import { InputError, quote } from "@aeon/core";
import { axisOf } from "../../meaning/axes.ts";
import { isBlank } from "../../meaning/cells.ts";
import { labelled } from "../../meaning/labels.ts";
import { locate, type Position } from "../../meaning/locate.ts";
import type { TargetListOptions } from "../../types.ts";
import { EQUINOX, YEAR_LABEL } from "./decimals.ts";
import { cellsOf, type Split } from "./delimited.ts";
import { type Finding, fits, forgiving, type Layout, mostFitting } from "./layout.ts";
import { isContent, NOTHING } from "./marks.ts";
import { givesMotion, motionColumns, motionIn } from "./starlist.ts";
import { WAYS, type Way } from "./ways.ts";

// Lists whose columns the user has numbered.

const MOST_NUMBERED = 200;
const ENDS_IN_ANGLE = /\S\s+[+-]?\d+[.:]\d[\d.:]*$/;

/** Their labels differ, since three alike would be taken for the parts of one angle. */
const columnsUpTo = (length: number) =>
  Array.from({ length }, (_, at) => ({ label: `column ${at + 1}` }));

/** Whether the user's numbers find the coordinates, whatever the labels. */
export const isNumbered = ({ columns }: TargetListOptions): boolean =>
  columns !== undefined && locate(labelled(columnsUpTo(MOST_NUMBERED)), columns) !== undefined;

/** Refuses a row whose name has taken in the next cell, or has spilt into it. */
function unshifted({ mark, split }: Way, rows: string[][], { longitude: [ra] }: Position): Split {
  const at = ra.column.index;
  const plain = ra.parts.length > 0 ? [] : rows.filter((cells) => /\d\D\d/.test(cells[at] ?? ""));
  const [narrowest, widest] = [Math.min(...plain.map(({ length }) => length)), widthOf(rows)];
  return (row) => {
    const cells = split(row);
    if (!cells) return cells;
    const hasSpilt =
      mark === " " &&
      cells.length > narrowest &&
      /^\d+$/.test(cells[at] ?? "") &&
      [1, 2].every((step) => /\d[.:]\d/.test(cells[at + step] ?? ""));
    const hasTaken = cells.length < widest && ENDS_IN_ANGLE.test(cells[at - 1] ?? "");
    if (!hasSpilt && !hasTaken) return cells;
    throw new InputError(
      `${quote(row.trim())} does not have its position in the same columns as the other rows. Divide its cells as theirs are, and quote a name of several words.`,
    );
  };
}

const widthOf = (rows: string[][]): number => Math.max(0, ...rows.map(({ length }) => length));

function numbered(way: Way, lines: string[], options: TargetListOptions): Layout[] {
  const { mark, format, split } = way;
  const length = Math.min(widthOf(lines.map((line) => cellsOf(split, line))), MOST_NUMBERED);
  const columns = columnsUpTo(length);
  const position = locate(labelled(columns), options.columns);
  if (!position) return [];
  const bare = { table: { format, columns }, position, split };
  const rows = lines.filter((line) => fits(bare, line)).map((line) => cellsOf(split, line));

  const [[ra], [dec]] = [position.longitude, position.latitude];
  const next = (dec.parts.at(-1) ?? dec.column).index + 1;
  const years = rows.filter((cells) => EQUINOX.test(cells[next] ?? ""));
  if (2 * years.length > rows.length)
    columns[next] = { label: lines.some(givesMotion) ? "equinox" : YEAR_LABEL };

  if (mark !== " " && mark !== "\t") return [bare];
  const layout = { ...bare, split: unshifted(way, rows, position) };
  const isSimple =
    mark === "\t" && ra.role !== "coordinates" && ra.parts.length + dec.parts.length === 0;
  const shape = { name: ra.column.index - 1, angles: [ra.column.index, dec.column.index] };
  return [isSimple && rows.length > 0 ? forgiving(layout, shape, widthOf(rows)) : layout];
}

/** Adds the motions that a starlist gives by keyword, behind the numbered columns. */
function withMotion({ table, position, split }: Layout, lines: string[]): Layout {
  return {
    table: { ...table, columns: [...table.columns, ...motionColumns(lines)] },
    position,
    split(row) {
      const cells = split(row);
      return cells && [...table.columns.map((_, at) => cells[at] ?? ""), ...motionIn(row)];
    },
  };
}

const mayNameRa = (label: string): boolean => labelled([{ label }]).some(axisOf);

/** The layout in which the user's numbers find positions, with the labels of any header. */
export function findByNumbers(
  lines: readonly string[],
  sample: string[],
  options: TargetListOptions,
): Finding | undefined {
  const usable = WAYS.flatMap((way) => numbered(way, sample, options));
  const plain = mostFitting(usable, sample) ?? usable[0];
  const index = plain?.position?.longitude[0].column.index;
  if (!plain || index === undefined) return undefined;
  const layout = sample.some(givesMotion) ? withMotion(plain, sample) : plain;
  const cellsAt = (at: number): string[] => cellsOf(plain.split, lines[at] ?? "");
  // pandas writes `0,1,2` for a header.
  const isRow = (line: string, at: number): boolean =>
    isContent(line) && /^\W*\d/.test(cellsAt(at)[index] ?? "") && !/^,?0,1,2/.test(line);
  const start = Math.max(lines.findIndex(isRow), 0);
  const width = cellsAt(start).length;
  const above = [...lines.keys()].filter(
    (at) => at < start && !NOTHING.test(lines[at] ?? "") && cellsAt(at).length === width,
  );
  // A row without a position is no header, and a title may have as many words as one.
  const labels = above.filter((at) => !isBlank(cellsAt(at)[index] ?? ""));
  const at = labels.find((at) => mayNameRa(cellsAt(at)[index] ?? "")) ?? labels[0];
  if (at === undefined) {
    const first = above.find((at) => isContent(lines[at] ?? ""));
    return { layout, start: first ?? start, hasHeader: false };
  }
  for (const [place, label] of cellsAt(at).entries()) {
    const column = layout.table.columns[place];
    if (column) column.label = label;
  }
  return { layout, start: at + 1, hasHeader: true };
}
