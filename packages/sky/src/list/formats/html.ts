import { InputError } from "@aeon/core";
import { MOST_COLUMNS, type Reader } from "../table.ts";
import { type GridRow, lineCounter, MOST_TABLES, rowsOfGrid, wholeText } from "./grid.ts";
import { mayNameCoordinates } from "./text/marks.ts";

/** A comment or script, a tag with its attributes, or text. */
const TOKEN =
  /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1>|$)|<(\/?[a-z]\w*)([^<>]*)>?|([^<]+|<)/gis;
const ENTITIES = new Map(
  Object.entries({
    ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " ", thinsp: " ", plus: "+" },
    ...{ minus: "-", ndash: "-", deg: "°", prime: "′", Prime: "″", alpha: "α", delta: "δ" },
  }),
);

const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (entity, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? entity),
  );

const spanIn = (attributes: string, pattern: RegExp): number =>
  Math.min(Number(pattern.exec(attributes)?.[1] ?? 1) || 1, MOST_COLUMNS);

/** Gathers the cells of one table. A merged cell leaves the others that it covers empty. */
class HtmlTable {
  readonly rows: GridRow[] = [];
  /** For each column, the first row that no cell from above covers. */
  readonly #freeFrom: number[] = [];
  #open: number | undefined;

  addRow(line: number): void {
    this.rows.push({ line, cells: [] });
    this.#open = undefined;
  }

  addCell(attributes: string): void {
    const cells = this.rows.at(-1)?.cells;
    if (!cells || cells.length > MOST_COLUMNS) return;
    while ((this.#freeFrom[cells.length] ?? 0) > this.rows.length) cells.push("");
    this.#open = cells.length;
    const freeFrom = this.rows.length + spanIn(attributes, /rowspan=\W?(\d+)/i);
    for (let left = Math.min(spanIn(attributes, /colspan=\W?(\d+)/i), 20); left > 0; left--) {
      this.#freeFrom[cells.push("") - 1] = freeFrom;
    }
  }

  addText(text: string): void {
    const cells = this.rows.at(-1)?.cells;
    if (cells && this.#open !== undefined) cells[this.#open] += unescaped(text);
  }
}

function tablesIn(html: string): GridRow[][] {
  const lineAt = lineCounter(html);
  const [all, open]: [HtmlTable[], HtmlTable[]] = [[], []];
  for (const { 2: name = "", 3: attributes = "", 4: text, index } of html.matchAll(TOKEN)) {
    const [tag, table] = [name.toLowerCase(), open.at(-1)];
    if (tag === "table") {
      const inner = new HtmlTable();
      open.push(inner);
      if (all.push(inner) > MOST_TABLES)
        throw new InputError(`The web page has more than ${MOST_TABLES} tables.`);
    } else if (tag === "/table") open.pop();
    else if (tag === "tr" || tag === "caption") table?.addRow(lineAt(index));
    else if (tag === "br") table?.addText(" ");
    else if (text) table?.addText(text);
    if (tag === "td" || tag === "th" || tag === "caption") table?.addCell(attributes);
  }
  return all.map(({ rows }) => rows);
}

/** The items of a bare `<ul>` or `<ol>`. Those of a whole page are mostly its menus. */
function itemsAsTable(html: string): string {
  if (!/^\s*<[ou]l\b/i.test(html) || /<table\b/i.test(html)) return html;
  return `<table>${html.replace(/<li\b/gi, "<tr><td")}`;
}

/** Reads the tables of a web page whose headings name coordinates. */
export const read: Reader<string> = async function* (pieces, options) {
  const isHeading = ({ cells }: GridRow): boolean =>
    cells.length > 1 && (options.columns !== undefined || mayNameCoordinates(cells.join()));
  const html = await wholeText(pieces, "web page");
  const listed = itemsAsTable(html);
  if (listed !== html) {
    yield rowsOfGrid("HTML list", tablesIn(listed)[0] ?? [], options);
    return;
  }
  const tables = tablesIn(html)
    .filter((grid) => grid.slice(0, 5).some(isHeading))
    .map((grid) => rowsOfGrid("HTML table", grid, { ...options, takesNames: false }))
    .filter(([first]) => first && (first.problem !== undefined || !first.table.isUnknown));
  if (tables.length === 0) throw new InputError("This is a web page, not a list.");
  yield* tables;
};
