import { labelled } from "../../meaning/labels.ts";
import { isNameLabel, mayResolve } from "../../meaning/names.ts";
import { shareOf } from "../../meaning/sample.ts";
import type { TargetListOptions } from "../../types.ts";
import { cellsOf, DELIMITERS, type Split, splitter } from "./delimited.ts";
import { isProse } from "./headings.ts";
import type { Finding, Layout } from "./layout.ts";
import { COMMENT, isContent } from "./marks.ts";
import { roughCells } from "./ways.ts";

const MOST_LABELS = 200;
const MOST_TITLE_LINES = 10;
/** After a name, as in `M31,galaxy`, these tell its kind and are no labels. */
const KIND = /^(?:star|galaxy|cluster|pulsar|planet|field|source)$/;

/** A line without its bullet and its remark. */
const bare = (line: string): string => line.replace(/^\s*[-•] |\s#.*/g, "").trim();
const byGaps = (line: string): string[] => bare(line).split(/ {2,}/);

/** Where only spaces divide the columns, the words that are over belong to the name. */
function bySpaces(width: number, name: number): Split {
  return (line) => {
    if (byGaps(line).length === width) return byGaps(line);
    const words = bare(line).split(/ +/);
    const end = name + 1 + Math.max(0, words.length - width);
    return [...words.slice(0, name), words.slice(name, end).join(" "), ...words.slice(end)];
  };
}

/** The place of the label that says "name", or -1. */
function nameIn(labels: string[], { columns }: TargetListOptions): number {
  return labelled(labels.map((label) => ({ label }))).findIndex(
    (column) =>
      column.label === columns?.name ||
      (isNameLabel(column) && !(column.index > 0 && KIND.test(column.key))),
  );
}

function delimiterOf(line: string, isGrid: boolean): string | undefined {
  return isGrid ? "," : [...DELIMITERS.keys()].find((mark) => line.includes(mark));
}

/** Whether a line is the header of a table of names, so that any lines above it are a title. */
function headsNames(line: string, options: TargetListOptions, isGrid: boolean): boolean {
  const mark = delimiterOf(line, isGrid);
  const cells = mark === undefined ? [] : cellsOf(splitter(mark), line).slice(0, MOST_LABELS);
  return nameIn(cells, options) >= 0 && !cells.some((cell) => /^[+-]?\d*[.,]\d+$/.test(cell));
}

/** The layout of a text that has names and no coordinates, from its header or its first row. */
function layoutOfNames(
  first: string,
  options: TargetListOptions,
  isGrid: boolean,
): { layout: Layout; hasHeader: boolean } {
  const mark = delimiterOf(first, isGrid);
  const format = DELIMITERS.get(mark ?? "") ?? "text";
  const found = (labels: string[], split: Split, hasHeader: boolean) => {
    const columns = labels.slice(0, MOST_LABELS).map((label) => ({ label }));
    return { layout: { table: { format, columns }, position: undefined, split }, hasHeader };
  };

  if (mark === undefined) {
    // NGC and Star are labels, but NGC 253 and Barnard's Star are names.
    const isPlain = /^(?:name|target|object) \D+$/i.test(bare(first));
    const ways = [byGaps(first), isPlain ? bare(first).split(/ +/) : []];
    const labels = /\d/.test(first) ? undefined : ways.find((way) => nameIn(way, options) >= 0);
    if (!labels) return found(["name"], (line) => [bare(line)], false);
    return found(labels, bySpaces(labels.length, nameIn(labels, options)), true);
  }

  const split = splitter(mark);
  const cells = cellsOf(split, first).slice(0, MOST_LABELS);
  if (headsNames(first, options, isGrid)) return found(cells, split, true);
  const isWide = cells.filter(Boolean).length > 1;
  // Beside other columns, numbers in front count the rows.
  const name = isWide ? cells.findIndex((cell) => /\p{L}/u.test(cell)) : 0;
  if (isWide && name >= 0 && options.columns?.name === undefined) {
    options.onWarning?.(
      `The list has no header, and only its column ${name + 1} was read, as names. If that is wrong, give --columns name=….`,
    );
  }
  const labels = cells.map((_, at) => (at === name ? "name" : `column ${at + 1}`));
  return found(labels, split, false);
}

/**
 * Finds a list of names from its first line on. Text that is mostly something else is none, so that
 * its lines are not sent to a resolver one by one.
 */
export function findNamesOnly(
  lines: readonly string[],
  start: number,
  options: TargetListOptions,
  isGrid: boolean,
): Finding | undefined {
  const remark = (lines[start - 1] ?? "").replace(COMMENT, "").replace(/^#+/, "");
  const row = lines[start] ?? "";
  const heads = (line: string): boolean => headsNames(line, options, isGrid);
  // The comment above the first row is its header if it has a label for each cell.
  if (heads(remark) && !heads(row) && roughCells(remark).length === roughCells(row).length)
    return { ...layoutOfNames(remark, options, isGrid), start };
  const first = lines.slice(start, start + MOST_TITLE_LINES);
  const header = first.findIndex((line) => isContent(line) && heads(line));
  const below = header < 0 ? first.findIndex((line) => isContent(line) && !isProse(line)) : header;
  const at = start + Math.max(below, 0);
  const { layout, hasHeader } = layoutOfNames(lines[at] ?? "", options, isGrid);
  const name = layout.table.columns.findIndex(({ label }) => label === "name");
  const isName = (line: string): boolean =>
    !isProse(line) && mayResolve(cellsOf(layout.split, line)[name] ?? "");
  const isList = hasHeader || shareOf(lines.slice(at).filter(isContent), isName) > 0.6;
  return isList ? { layout, hasHeader, start: at + Number(hasHeader) } : undefined;
}
