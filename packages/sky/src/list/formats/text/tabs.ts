import { InputError, quote } from "@aeon/core";
import type { Position } from "../../meaning/locate.ts";
import { LIKE_ANGLE, type Shape, splitAligned } from "./aligned.ts";
import { cellsOf, type Split } from "./delimited.ts";
import { untabbed } from "./words.ts";

// Rows that were typed by hand into a table with tabs, and lined up by eye.

/** In `TOI 101.01`, the decimal belongs to the name. */
const NUMBERED_NAME = /\S \d+\.\d+$/;

/**
 * The cells of a row that has a tab too many, or spaces in place of one. Undefined where a value
 * may be missing instead.
 */
export function retabbed(
  row: string,
  width: number,
  { name, angles }: Omit<Shape, "labels">,
): string[] | undefined {
  const cells = row.split("\t").map((cell) => cell.trim());
  const filled = cells.filter(Boolean);
  if (cells.length > width) return filled.length === width ? filled : undefined;
  const hasGap = cells.slice(0, filled.length).includes("");
  if (hasGap || angles.length !== 2) return undefined;
  if (filled.length > 1 && NUMBERED_NAME.test(cells[name ?? -1] ?? "")) return undefined;
  // The rows do not stand under their labels, so these take no room.
  const labels = Array.from({ length: width }, () => ({ text: "", start: 0, end: 0 }));
  const spaced = cellsOf((line) => splitAligned(line, { labels, name, angles }), untabbed(row));
  const isAngle = (cell = ""): boolean => LIKE_ANGLE.test(cell) || /\d[ hd°] ?\d/.test(cell);
  return angles.every((at) => isAngle(spaced[at])) ? spaced : undefined;
}

/** Refuses a row with a whole angle under a merged heading, where the tabs were padding after all. */
export const inParts =
  (split: Split, position: Position | undefined): Split =>
  (row) => {
    const cells = split(row);
    const [hours, minutes] = cells?.slice(position?.longitude[0].column.index) ?? [];
    if (!minutes || !/\d[:h ]\d/.test(hours ?? "")) return cells;
    throw new InputError(`${quote(row)} does not line up with the tabs of the header.`);
  };
