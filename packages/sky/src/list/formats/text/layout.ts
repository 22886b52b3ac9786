import { InputError, quote } from "@aeon/core";
import { DECIMAL } from "../../meaning/cells.ts";
import { labelled } from "../../meaning/labels.ts";
import { locate, type Position } from "../../meaning/locate.ts";
import { findNames } from "../../meaning/names.ts";
import { findOrbit } from "../../meaning/orbit.ts";
import { PositionReader } from "../../meaning/position.ts";
import { MOST_COLUMNS, type Table } from "../../table.ts";
import type { TargetListOptions } from "../../types.ts";
import { LIKE_ANGLE, NOTES, type Shape, splitAligned } from "./aligned.ts";
import { cellsOf, DELIMITERS, type Split, splitter, withListsWhole } from "./delimited.ts";
import { inParts, retabbed } from "./tabs.ts";
import { alignedHeaders, untabbed, withoutRemarks } from "./words.ts";

/** How the lines of a table divide. */
export interface Layout {
  table: Table;
  /** Where the interpreter will find the coordinates. Undefined for a table of orbits. */
  position: Position | undefined;
  split: Split;
  /** Where the labels stand, if only spaces divide the columns. */
  shape?: Shape;
  /** Whether a line with only a name is the start of a row. */
  hasNamesAbove?: boolean;
}

/** How a text is laid out, and the first of its lines below any header, from 0. */
export interface Finding {
  layout: Layout;
  start: number;
  hasHeader: boolean;
}

/** Tells a sentence that mentions RA and Dec from labels that only spaces divide. */
const PROSE = / (?:and|are|is|the|with|&) /i;

/** What a comment may say before it lists the labels. */
const INTRODUCTION = /^#+ *(?:format|columns?|fields|header) *:/i;

export const isPlain = ({ position }: Layout): boolean => !position?.isLoose;

/** Whether the labels could hardly be a title, as `Target coordinates` could. */
export const isSure = ({ position }: Layout): boolean =>
  !position || (!position.isLoose && position.longitude[0].role !== "coordinates");

/** Whether a line has a position when it is divided this way. */
export function fits({ split, position }: Layout, line: string): boolean {
  try {
    const cells = split(line);
    if (!cells || !position) return cells !== undefined;
    const angles = new PositionReader(position, undefined);
    return Boolean(angles.read(cells, position.frame.system === "galactic"));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export const countFitting = (layout: Layout, lines: readonly string[]): number =>
  lines.filter((line) => fits(layout, line)).length;

/** The layout that the most lines fit, and of equals the first. */
export const mostFitting = (
  layouts: (Layout | undefined)[],
  lines: readonly string[],
): Layout | undefined =>
  layouts
    .map((layout) => ({ layout, count: layout ? countFitting(layout, lines) : 0 }))
    .filter(({ count }) => count > 0)
    .toSorted((a, b) => b.count - a.count)[0]?.layout;

/** Refuses a row whose cells have slipped out of their columns. */
function checked(split: Split, labels: string[], name: number, delimiter: string): Split {
  // A merged heading leaves the labels of its last columns empty.
  const isMerged = labels.some(
    (label, at) => !label && labels[at - 1] && labels.slice(at).some(Boolean),
  );
  const width = isMerged ? labels.length : labels.findLastIndex(Boolean) + 1;
  const endsInNotes = NOTES.test(labels[width - 1] ?? "");
  const isRemark = (cells: string[]): boolean =>
    /^\p{L}/u.test(cells[width] ?? "") && DECIMAL.test(cells[width - 1] ?? "");
  const advice = delimiter === "," ? " Quote a name or a decimal that holds a comma." : "";
  return (row) => {
    const parts = split(row);
    if (!parts || parts.length === width) return parts;
    const cells = parts.length > width ? withListsWhole(parts) : parts;
    // A remark far to the right, under no label, has not been pushed there.
    if (cells.length === labels.length && (cells[width] === "" || isRemark(cells))) return cells;
    const filled = cells.findLastIndex(Boolean) + 1;
    // Trailing cells may be left out, but a coordinate under the name means that the row has slipped.
    const slipped = cells.length < width && LIKE_ANGLE.test(cells[name] ?? "");
    if (filled <= width ? !slipped : endsInNotes && /\p{L}{2}/u.test(cells[width - 1] ?? ""))
      return cells;
    throw new InputError(
      `${quote(row)} has ${filled} values, but the header has ${width}.${advice}`,
    );
  };
}

export const ofWidth =
  (split: Split, width: number): Split =>
  (row) => {
    const cells = split(row);
    if (!cells || cells.length === width) return cells;
    throw new InputError(`${quote(row)} has ${cells.length} values, but the table has ${width}.`);
  };

/** Gives a row a second reading where its tabs show no position. */
export function forgiving(
  layout: Layout,
  shape: Omit<Shape, "labels">,
  width = layout.table.columns.length,
): Layout {
  const split: Split = (row) => {
    const cells = cellsOf(layout.split, row);
    if (cells.length === width) return cells;
    const mended = retabbed(row, width, shape);
    return mended && !fits(layout, row) ? mended : layout.split(row);
  };
  return { ...layout, split };
}

function understand(
  labels: string[],
  format: string,
  { columns: choices = {} }: TargetListOptions,
) {
  if (labels.length > MOST_COLUMNS) return undefined;
  const table: Table = { format, columns: labels.map((label) => ({ label })) };
  const all = labelled(table.columns);
  const position = locate(all, choices);
  if (!position && (findOrbit(all)?.size ?? 0) < 7) return undefined;
  const forms = position ? [...position.longitude, ...position.latitude] : [];
  const used = new Set(forms.map(({ column }) => column.index));
  const angles = forms.filter(({ parts, role }) => parts.length === 0 && role !== "coordinates");
  return {
    table,
    position,
    name: findNames(all, {}, used)[0]?.index,
    angles: angles.map(({ column }) => column.index),
  };
}

/** Plain labels count most. Then a reading must not swallow the label of minutes or of a sign. */
function merit(layout: Layout): number {
  const { longitude = [], latitude = [], isLoose = false } = layout.position ?? {};
  const parts = [...longitude, ...latitude].flatMap(({ parts, sign }) =>
    sign ? [sign, ...parts] : parts,
  );
  return 100 * (Number(isSure(layout)) - Number(isLoose)) + parts.length;
}

/**
 * The ways in which a line can be a header that names coordinates, the likelier first.
 * @param isGrid - Whether it is a row of a sheet, whose cells cannot slip.
 */
export function layoutsOf(text: string, options: TargetListOptions, isGrid = false): Layout[] {
  const blank = (mark: string): string => " ".repeat(mark.length);
  const header = text.replace(INTRODUCTION, blank);
  const line = header.replace(/^\s*(?:[#!%/]+|head\s*=)/i, blank);
  const layouts: Layout[] = [];
  for (const [delimiter, format] of DELIMITERS) {
    if (isGrid ? delimiter !== "," : !line.includes(delimiter)) continue;
    const split = splitter(delimiter);
    // A column may be labelled just "#".
    const labels = cellsOf(split, header).map((label) => label.replace(/^#+\s*(?=\S)/, ""));
    const found = understand(labels, format, options);
    if (!found) continue;
    const { table, position, name = -1 } = found;
    // Several tabs in a row are padding, unless they follow a merged heading and the rows fill them.
    const isPadded = delimiter === "\t" && /\S\t\t+\S/.test(line);
    if (isPadded && !position?.longitude[0].parts.length) continue;
    const own = isGrid ? split : checked(split, labels, name, delimiter);
    const layout = {
      table,
      position,
      split: isPadded ? inParts(ofWidth(own, labels.length), position) : own,
    };
    layouts.push(delimiter === "\t" && !isPadded ? forgiving(layout, found) : layout);
  }
  if (isGrid || PROSE.test(line) || (layouts.length > 0 && !line.includes("\t")))
    return layouts.toSorted((a, b) => Number(isPlain(b)) - Number(isPlain(a)));
  for (const labels of alignedHeaders(untabbed(line))) {
    const found =
      labels.length > 1 &&
      understand(
        labels.map(({ text }) => text),
        "aligned text",
        options,
      );
    if (!found) continue;
    const { table, position, name, angles } = found;
    const shape = { labels, name, angles };
    layouts.push({
      table,
      position,
      shape,
      split: (row) => splitAligned(withoutRemarks(untabbed(row)), shape),
    });
  }
  return layouts.toSorted((a, b) => merit(b) - merit(a));
}
