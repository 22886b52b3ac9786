import { describeHtml, InputError } from "@aeon/core";
import { type TargetSource, textOf } from "./decode.ts";
import { JsonReader } from "./json.ts";
import { TableReader } from "./table.ts";
import type { RowReader, TargetListOptions, TargetRow } from "./types.ts";

/** Enough text to tell the kind of file by. */
const HEAD_LENGTH = 512;
const STARTS_AS_JSON = /^\s*(?:(?:```|\/\/).*[\r\n]\s*)*(?:\{|\[\s*(?:[{[\]"/]|$))/;

async function readerFor(head: string, options: TargetListOptions): Promise<RowReader> {
  if (/^PK.{2}.*\0|^.{0,8}\0\0/s.test(head)) {
    throw new InputError("The list is not text. Save a spreadsheet as CSV, and unpack an archive.");
  }
  if (describeHtml(head) !== undefined) throw new InputError("This is a web page, not a list.");
  if (STARTS_AS_JSON.test(head)) return new JsonReader(options);
  // Loaded late, since most uses of this package read no list.
  const { default: papa } = await import("papaparse");
  return new TableReader(papa.Parser, options);
}

/**
 * Reads a list of targets as people save it, a row at a time and in bounded memory: a table with
 * commas, semicolons, tabs, bars or aligned columns, or JSON. A row that cannot be read comes as a
 * `problem`, and the rest still follow.
 * @throws InputError if the list as a whole cannot be read.
 */
export async function* readTargets(
  source: TargetSource,
  options: TargetListOptions = {},
): AsyncIterable<TargetRow> {
  let reader: RowReader | undefined;
  let held = "";
  for await (const text of textOf(source, options)) {
    held = reader ? text : (held + text).replace(/^\uFEFF/, "");
    if (!reader && held.length < HEAD_LENGTH) continue;
    reader ??= await readerFor(held, options);
    for (const row of reader.push(held)) yield row;
  }
  if (!reader) {
    reader = await readerFor(held, options);
    yield* reader.push(held);
  }
  yield* reader.end();
}
