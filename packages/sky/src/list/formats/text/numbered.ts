import { InputError, quote } from "@aeon/core";
import { labelled } from "../../meaning/labels.ts";
import { locate, type Position } from "../../meaning/locate.ts";
import type { TargetListOptions } from "../../types.ts";
import { EQUINOX, YEAR_LABEL } from "./decimals.ts";
import { cellsOf, DELIMITERS, type Split, splitter } from "./delimited.ts";
import { mostFitting } from "./headerless.ts";
import { fits, forgiving, type Layout } from "./layout.ts";
import { givesMotion } from "./starlist.ts";
import { wordsIn } from "./words.ts";

// Lists whose columns the user has numbered.

const MOST_NUMBERED = 200;
const ENDS_IN_ANGLE = /\S\s+[+-]?\d+[.:]\d[\d.:]*$/;
const WAYS: [mark: string, format: string][] = [...DELIMITERS, [" ", "aligned text"]];

const byWords: Split = (line) => wordsIn(line).map(({ text }) => text);

/** Refuses a row whose name has taken in the next cell, or has spilt into it. */
function unshifted(split: Split, rows: string[][], { longitude: [ra] }: Position): Split {
  const at = ra.column.index;
  const plain = ra.parts.length > 0 ? [] : rows.filter((cells) => /\d\D\d/.test(cells[at] ?? ""));
  const [narrowest, widest] = [Math.min(...plain.map(({ length }) => length)), widthOf(rows)];
  return (row) => {
    const cells = split(row);
    if (!cells) return cells;
    const hasSpilt =
      split === byWords &&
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

function numbered(
  [mark, format]: (typeof WAYS)[number],
  lines: string[],
  options: TargetListOptions,
): Layout[] {
  const split = mark === " " ? byWords : splitter(mark);
  const length = Math.min(widthOf(lines.map((line) => cellsOf(split, line))), MOST_NUMBERED);
  const columns = Array.from({ length }, (_, at) => ({ label: `column ${at + 1}` }));
  const position = locate(labelled(columns), options.columns);
  if (!position) return [];
  const bare = { table: { format, columns }, position, split };
  const rows = lines.filter((line) => fits(bare, line)).map((line) => cellsOf(split, line));

  const [[ra], [dec]] = [position.longitude, position.latitude];
  const next = (dec.parts.at(-1) ?? dec.column).index + 1;
  const years = rows.filter((cells) => EQUINOX.test(cells[next] ?? ""));
  if (2 * years.length > rows.length) columns[next] = { label: YEAR_LABEL };

  if (mark !== " " && mark !== "\t") return [bare];
  const layout = { ...bare, split: unshifted(split, rows, position) };
  const isSimple =
    mark === "\t" && ra.role !== "coordinates" && ra.parts.length + dec.parts.length === 0;
  const shape = { name: ra.column.index - 1, angles: [ra.column.index, dec.column.index] };
  return [isSimple && rows.length > 0 ? forgiving(layout, shape, widthOf(rows)) : layout];
}

/** The layout in which the user's numbers find positions. */
export function layoutByNumbers(lines: string[], options: TargetListOptions): Layout | undefined {
  const usable = WAYS.flatMap((way) => numbered(way, lines, options));
  if (lines.some(givesMotion)) {
    options.onWarning?.("With numbered --columns, the motions in pmra= and pmdec= are left out.");
  }
  return mostFitting(usable, lines) ?? usable[0];
}
