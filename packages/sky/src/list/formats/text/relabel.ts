import { labelled } from "../../meaning/labels.ts";
import { locate } from "../../meaning/locate.ts";
import { shareOf } from "../../meaning/sample.ts";
import type { TargetListOptions } from "../../types.ts";
import { LIKE_ANGLE } from "./aligned.ts";
import { cellsOf } from "./delimited.ts";
import { fits, type Layout, ofWidth } from "./layout.ts";
import { WAYS } from "./ways.ts";

// Labels that are not laid out as their rows are: divided in another way, too few, or one to a line.

/** As in `# Column 3: RA (deg)`, `# (3) RA` and `# 3. RA`. */
const ENTRY = /^\W*(?:col(?:umn)?\.?|field)?[ (#[]*(\d{1,3})[)\]]?[\s:.=-]+(\p{L}.*)/iu;
const FEWEST_ENTRIES = 3;

/** The labels that comments give to the columns by number, or none. */
export function legendIn(comments: readonly string[]): string[] {
  const labels: string[] = [];
  let first: number | undefined;
  for (const comment of comments) {
    const [, number, words = ""] = ENTRY.exec(comment.slice(0, 200)) ?? [];
    if (number === "0" || number === "1") first ??= Number(number);
    if (Number(number) !== (first ?? 1) + labels.length) continue;
    // An explanation may follow the label, and may hold its unit.
    const [label = ""] = words.split(/\s\s|\t|[:;=] | -+ /, 1);
    const [unit = ""] = /[([].{1,20}?[)\]]/.exec(words.slice(label.length)) ?? [];
    labels.push(`${label} ${unit}`.trim());
  }
  return labels.length < FEWEST_ENTRIES ? [] : labels;
}

/** The layout in which some labels head evenly divided rows, if the values bear them out. */
export function layoutUnder(
  labels: readonly string[],
  lines: readonly string[],
  { columns: choices }: TargetListOptions,
): Layout | undefined {
  for (const { format, split } of WAYS) {
    const rows = lines.map((line) => cellsOf(split, line));
    const width = rows[0]?.length ?? 0;
    const spare = width - labels.length;
    if (spare < 0 || (spare > 0 && rows.length < 2)) continue;
    // R and pandas leave the number of each row without a label.
    const isCounted = rows.every(([first], at) => Number(first) === Number(rows[0]?.[0]) + at);
    const shifts = spare === 1 && isCounted ? [[], [""]] : [[]];
    const found = shifts.flatMap((before): Layout[] => {
      const columns = [...before, ...labels].map((label) => ({ label }));
      const position = locate(labelled(columns), choices);
      if (!position || position.isLoose) return [];
      const layout = { table: { format, columns }, position, split: ofWidth(split, width) };
      // With values to spare, a whole number may be a part of an angle or of a name.
      const isPlain = (cells: string[]): boolean =>
        [position.longitude, position.latitude].every(([{ column }]) =>
          LIKE_ANGLE.test(cells[column.index] ?? ""),
        );
      const holds = (line: string): boolean =>
        fits(layout, line) && (spare === 0 || isPlain(cellsOf(split, line)));
      return shareOf(lines, holds) > 0.8 ? [layout] : [];
    });
    if (found.length === 1) return found[0];
  }
  return undefined;
}
