import { labelled } from "../../meaning/labels.ts";
import { isNameLabel } from "../../meaning/names.ts";
import type { TargetListOptions } from "../../types.ts";
import { cellsOf, DELIMITERS, type Split, splitter } from "./delimited.ts";
import type { Layout } from "./layout.ts";

const MOST_LABELS = 200;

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

/** The layout of a text that has names and no coordinates, from its first line. */
export function layoutOfNames(
  first: string,
  { columns: choices, onWarning }: TargetListOptions,
  isGrid: boolean,
): { layout: Layout; hasHeader: boolean } {
  const nameIn = (labels: string[]): number =>
    labelled(labels.map((label) => ({ label }))).findIndex(
      (column) => column.label === choices?.name || isNameLabel(column),
    );
  const [mark, format = "text"] =
    [...DELIMITERS].find(([mark]) => (isGrid ? mark === "," : first.includes(mark))) ?? [];
  const found = (labels: string[], split: Split, hasHeader: boolean) => {
    const columns = labels.slice(0, MOST_LABELS).map((label) => ({ label }));
    return { layout: { table: { format, columns }, position: undefined, split }, hasHeader };
  };

  if (mark === undefined) {
    // NGC and Star are labels, but NGC 253 and Barnard's Star are names.
    const isPlain = /^(?:name|target|object) \D+$/i.test(bare(first));
    const ways = [byGaps(first), isPlain ? bare(first).split(/ +/) : []];
    const labels = /\d/.test(first) ? undefined : ways.find((way) => nameIn(way) >= 0);
    if (!labels) return found(["name"], (line) => [bare(line)], false);
    return found(labels, bySpaces(labels.length, nameIn(labels)), true);
  }

  const split = splitter(mark);
  const cells = cellsOf(split, first).slice(0, MOST_LABELS);
  if (nameIn(cells) >= 0) return found(cells, split, true);
  const isWide = cells.filter(Boolean).length > 1;
  // Beside other columns, numbers in front count the rows.
  const name = isWide ? cells.findIndex((cell) => /\p{L}/u.test(cell)) : 0;
  if (isWide && name >= 0 && choices?.name === undefined) {
    onWarning?.(
      `The list has no header, and only its column ${name + 1} was read, as names. If that is wrong, give --columns name=….`,
    );
  }
  const labels = cells.map((_, at) => (at === name ? "name" : `column ${at + 1}`));
  return found(labels, split, false);
}
