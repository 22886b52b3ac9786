import { InputError } from "@aeon/core";
import { MOST_COLUMNS, type Reader } from "../table.ts";
import { rowsOfGrid, wholeText } from "./grid.ts";
import { parse } from "./json.ts";
import { cellOf } from "./shapes.ts";

/** Reads a JSON array with an array for each row, of which the first may be a header. */
export const read: Reader<string> = async function* (pieces, options) {
  const text = await wholeText(pieces, "JSON");
  // Python's lists, with their single quotes and trailing commas, are YAML.
  const rows = parse(text) ?? (await import("./yaml-document.ts")).parseYaml(text).value;
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) {
    throw new InputError("The JSON begins as a list of rows, but is not a valid list of lists.");
  }
  const grid = rows.map((values, at) => ({
    line: at + 1,
    cells: values.slice(0, MOST_COLUMNS).map(cellOf),
  }));
  yield rowsOfGrid("JSON", grid, options);
};
