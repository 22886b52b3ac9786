import { formatDec, InputError, quote } from "@aeon/core";
import { MOST_COLUMNS, type Reader, type Row, type Rows } from "../../table.ts";
import type { TargetListOptions } from "../../types.ts";
import { TextReader } from "../text/reader.ts";
import { type Shown, scanning, sheetsOf, stringsOf, stylesOf } from "./parts.ts";
import { type Archive, openZip } from "./zip.ts";

const MOST_ROWS = 2 ** 20;

interface Workbook {
  archive: Archive;
  strings: string[];
  styles: Shown[];
}

/** A number as it was typed. */
function typed(value: string, shown: Shown | undefined): string {
  if (shown === undefined || shown === "number" || value === "") return value;
  const hours = Number(value) * 24;
  const time = formatDec(hours, { decimals: 4 }).replace("+", "");
  // Both `05:35.3` and `00:05:35.3` are stored as five minutes and a half.
  return shown === "minutes" && hours < 1 ? `${time} or ${time.slice(3)}` : time;
}

/** `AB12` is in column 27, from 0. */
const columnOf = (reference: string): number =>
  [...reference.replace(/\d+$/, "").slice(0, 4)].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

/** A sheet has titles, merged headings and rows of units like any CSV, so it is read as one. */
async function* rowsOf(
  { archive, strings, styles }: Workbook,
  sheet: { name: string; path: string },
  options: TargetListOptions,
): Rows {
  const reader = new TextReader(options, `xlsx, sheet ${quote(sheet.name)}`);
  const rows: Row[] = [];
  let [line, rowNumber, isEmpty] = [0, 0, true];
  let cells: string[] = [];
  let cell = { column: -1, type: "", style: 0, value: "" };
  const endRow = (): void => {
    const quoted = Array.from(cells, (text = "") =>
      /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text,
    );
    isEmpty &&= !cells.some(Boolean);
    while (++line < rowNumber) reader.read("", line, rows);
    reader.read(quoted.join(), line, rows);
  };
  const pauses = scanning(archive, sheet.path, {
    open(name, { r, t = "n", s }) {
      if (name === "c")
        cell = {
          column: r ? columnOf(r) : cell.column + 1,
          type: t,
          style: Number(s ?? 0),
          value: "",
        };
      if (name !== "row") return;
      [rowNumber, cells, cell.column] = [Math.min(Number(r ?? 0), MOST_ROWS), [], -1];
    },
    close(name, text) {
      const { column, type, style, value } = cell;
      if (name === "v" || name === "t") cell.value += text;
      else if (name === "row") endRow();
      else if (name === "c" && column >= 0 && column < MOST_COLUMNS && value !== "") {
        const shown =
          type === "s"
            ? (strings[Number(value)] ?? "")
            : type === "n"
              ? typed(value, styles[style])
              : value;
        cells[column] = shown.replace(/\s+/g, " ");
      }
    },
  });
  for await (const _ of pauses) {
    yield rows.splice(0);
    if (reader.isDone) return;
  }
  if (!isEmpty) reader.end(rows);
  yield rows;
}

export const read: Reader<Uint8Array> = async function* (pieces, options) {
  const archive = await openZip(pieces);
  const sheets = await sheetsOf(archive);
  if (sheets.length === 0)
    throw new InputError(
      "The zip file is not an xlsx workbook. Unpack it, or save the list as xlsx or CSV.",
    );
  const workbook = { archive, strings: await stringsOf(archive), styles: await stylesOf(archive) };
  for (const sheet of sheets) yield* rowsOf(workbook, sheet, options);
};
