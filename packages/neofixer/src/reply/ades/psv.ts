import { InputError } from "@aeon/core";
import { numberedLines } from "../astrometry/lines.ts";
import type { Observations } from "../astrometry/observation.ts";
import { Tally } from "../astrometry/tally.ts";
import { decode } from "./decode.ts";
import { AdesFields, MAX_FIELDS } from "./fields.ts";

/** Every kind of record has a time, so this tells the line that names the fields. */
const NAMES_FIELDS = /\|[ \t]{0,40}obsTime\b|\bobsTime[ \t]{0,40}\|/i;
/** Fields that writers leave off the end of a row. A row that lacks any other has been cut short. */
const MAY_BE_LEFT_OFF = /^(?:notes|remarks|)$/i;

/** Whether a text is ADES in pipe-separated values. */
export const isPsv = (text: string): boolean => text.includes("|") && NAMES_FIELDS.test(text);

const cellsOf = (line: string): string[] =>
  line.split("|", MAX_FIELDS + 1).map((cell) => cell.trim());

function misfit(names: string[], cells: string[]): string | undefined {
  if (names.length === 0) return "The row stands above the line that names the fields.";
  const fits =
    names.slice(cells.length).every((name) => MAY_BE_LEFT_OFF.test(name)) &&
    cells.slice(names.length).every((cell) => cell === "");
  return fits
    ? undefined
    : `The row has ${cells.length} fields, but ${names.length} are named above it.`;
}

/** Each block may name its own fields. Lines that start with `#` or `!` are its header. */
export function parsePsv(text: string): Observations {
  const tally = new Tally("ADES");
  let names: string[] = [];
  for (const [line, row] of numberedLines(text)) {
    if (/^\s*[#!]/.test(row)) continue;
    const cells = cellsOf(row);
    if (cells.length > MAX_FIELDS)
      throw new InputError(`Line ${line} has more than ${MAX_FIELDS} fields.`);
    if (NAMES_FIELDS.test(row) && cells.every((cell) => !/^\d/.test(cell))) {
      names = cells;
      continue;
    }
    const message = misfit(names, cells);
    const fields = names.map((name, at) => [name, cells[at] ?? ""] as const);
    if (message) tally.report({ line, text: row, message });
    else
      tally.add(
        line,
        () => decode(new AdesFields(fields), line),
        () => row,
      );
  }
  return tally.result();
}
