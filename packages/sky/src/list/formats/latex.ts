import { InputError } from "@aeon/core";
import type { Reader } from "../table.ts";
import { type GridRow, lineCounter, MOST_TABLES, rowsOfGrid, wholeText } from "./grid.ts";

const LONGEST_ROW = 10_000;
/** An argument in braces, which may hold others. */
const ARGUMENT = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}){0,1000}\}`;
const RULE = String.raw`\\(?:hline|tableline|(?:top|mid|bottom)rule|end(?:first)?head|startdata|tablehead)\b`;
const OPENING = String.raw`\\begin\{\w+\*?\}(?:\[\w+\])?(?:${ARGUMENT}){0,2}`;
/** What ends a row, or with its group, a table. Converters leave one backslash of the two. */
const BREAK = new RegExp(
  String.raw`(\\end\{(?:tabular|longtable|deluxetable)|\\enddata)|\\\\(?:\[[^\]]{1,20}\])?|\\$|\\(?:nl|cr)\b|${RULE}|${OPENING}|$(?!\s)`,
  "gm",
);
const UNSEEN = new RegExp(
  String.raw`\\(?:tablenotemark|footnote\w*|tnote|cite\w*|label|[hv]?phantom|[hv]space|cline|noalign|cmidrule(?:\(\w+\))?)${ARGUMENT}`,
  "g",
);
const SYMBOLS = new Map(
  Object.entries({
    ...{ alpha: "α", delta: "δ", mu: "μ", pm: "±", prime: "'", arcmin: "'", arcsec: '"' },
    ...{ circ: "°", degr: "°", deg: "°", arcdeg: "°", degree: "°", textdegree: "°" },
    ...{ fs: ".", farcs: ".", farcm: ".", fdg: ".", textminus: "-" },
  }),
);
/** The commands that show nothing themselves. Any other keeps its name, as `\beta Pic` must. */
const STYLE =
  /^(?:(?:text|math)(?:[a-z]{2})?|rm|bf|it|sc|tt|em|emph|mbox|ensuremath|colhead|object|objectname|ph[nds]|nodata|[lc]?dots|q?quad|small|\w+size)$/;
const HOURS_MARKS = /\^\W{0,2}(?:\\\w+\W?)?[hd]\W{0,4}\d+\W{0,2}\^/;

/** The text that a cell shows, without its footnotes. */
function shown(cell: string): string {
  const text = cell.replace(/\^\{?((?:\\(?:circ|prime))+)\}?/g, "$1");
  return (HOURS_MARKS.test(text) ? text : text.replace(/\^(?:\{[^{}]*\}|\\\w+|.)/g, ""))
    .replace(/\\([a-z]+)(?: (?=\d|h\b|m\b|s\b))?/gi, (_, name) =>
      STYLE.test(name) ? "" : (SYMBOLS.get(name) ?? name),
    )
    .replace(/\\[,;: ]|~/g, " ")
    .replace(/\\!|(?<!\\)[${}^_]|\\(?=\W|_)/g, "")
    .replace(/--(?=\d)/g, "-");
}

function cellsIn(row: string): string[] {
  if (row.length > LONGEST_ROW)
    throw new InputError(`A row of the LaTeX is longer than ${LONGEST_ROW} characters.`);
  const cells = row.replace(UNSEEN, "").split(/(?<!\\)&/);
  return cells.flatMap((cell) => {
    const [merging = "", span = 1] = /\\multicolumn\{(\d)\}\{[^{}]*\}/.exec(cell) ?? [];
    const own = cell.replace(merging, "").replace(/\\multirow\{\d+\}\{[^{}]*\}/, "");
    return [shown(own), ...Array.from({ length: Number(span) - 1 }, () => "")];
  });
}

function tablesIn(source: string): GridRow[][] {
  const text = source.replace(/(?<!\\)%.*/g, "");
  const lineAt = lineCounter(text);
  const tables: GridRow[][] = [[]];
  let from = 0;
  for (const { 0: mark, 1: ending, index } of text.matchAll(BREAK)) {
    const row = text.slice(from, index).trimStart();
    // A caption may tell the frame.
    const caption = /\\(?:table)?caption\{(.{0,300})/s.exec(row)?.[1];
    const cells = caption ? [`! ${shown(caption).replace(/[,"]/g, "")}`] : undefined;
    if (cells || row.includes("&"))
      tables.at(-1)?.push({ line: lineAt(index - row.length), cells: cells ?? cellsIn(row) });
    if (ending && tables.push([]) > 2 * MOST_TABLES)
      throw new InputError(`The LaTeX has more than ${MOST_TABLES} tables.`);
    from = index + mark.length;
  }
  return tables.filter((rows) => rows.some(({ cells }) => cells.length > 1));
}

/** Reads `tabular`, `longtable` and the AAS's `deluxetable`, or their rows alone. */
export const read: Reader<string> = async function* (pieces, options) {
  const tables = tablesIn(await wholeText(pieces, "LaTeX"));
  if (tables.length === 0) throw new InputError("The LaTeX has no table with rows.");
  for (const grid of tables) yield rowsOfGrid("LaTeX table", grid, options);
};
