import { csvLine } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import type { Locations } from "../reply/locations/parse.ts";
import { type Track, trackRows } from "../reply/locations/track.ts";

/** Values or lines in one write. A long span as one string would not fit. */
const BATCH = 10_000;

function* batches<Item>(items: Iterable<Item>): Iterable<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

const forPeople = (value: unknown): unknown =>
  typeof value === "number" ? Number(value.toFixed(3)) : value;

async function printTable(track: Track, context: CommandContext): Promise<void> {
  const columns = ["satellite", "time", ...Object.keys(track.columns)].map((name) => ({ name }));
  for (const batch of batches(trackRows(track))) {
    const rows = batch.map((row) => ({
      ...Object.fromEntries(Object.entries(row).map(([name, value]) => [name, forPeople(value)])),
      satellite: track.id,
    }));
    await context.print({ json: rows, table: { columns, rows } });
  }
}

/** Prints tracks as they come, as a table for people or as CSV under one header. */
export function rowPrinter(context: CommandContext): (track: Track) => Promise<void> {
  if (context.format === "text") return (track) => printTable(track, context);
  let names: string[] | undefined;
  return async (track) => {
    const own = ["time", ...Object.keys(track.columns)];
    if (!names) await context.write(`${csvLine(["satellite", ...own])}\n`);
    names ??= own;
    const header = names;
    const late = own.filter((name) => !header.includes(name));
    if (late.length > 0)
      context.warn(`The CSV has no place for ${late.join(", ")} of ${track.id}. Try --json.`);
    for (const rows of batches<Record<string, unknown>>(trackRows(track))) {
      const lines = rows.map((row) => csvLine([track.id, ...header.map((name) => row[name])]));
      await context.write(`${lines.join("\n")}\n`);
    }
  };
}

function* jsonList<Item>(
  items: Iterable<Item>,
  convert: (item: Item) => unknown = (item) => item,
): Iterable<string> {
  let separator = "";
  yield "[";
  for (const batch of batches(items)) {
    yield separator + JSON.stringify(batch.map(convert)).slice(1, -1);
    separator = ",";
  }
  yield "]";
}

function* jsonTrack({ id, timeMs, columns }: Track): Iterable<string> {
  yield `{"id":${JSON.stringify(id)},\n"time":`;
  yield* jsonList(timeMs, (ms) => new Date(ms));
  yield ',\n"columns":{';
  for (const [index, [name, values]] of Object.entries(columns).entries()) {
    yield `${index > 0 ? "," : ""}\n${JSON.stringify(name)}:`;
    yield* jsonList<unknown>(values);
  }
  yield "}}";
}

/** Prints `{ satellites: [{ id, time, columns }], files, warnings }`, a column on each line. */
export async function printJson(
  { satellites, files, warnings }: Locations,
  context: CommandContext,
): Promise<void> {
  await context.write('{"satellites":[');
  for (const [index, track] of satellites.entries()) {
    await context.write(index > 0 ? ",\n" : "\n");
    for (const text of jsonTrack(track)) await context.write(text);
  }
  await context.write(
    `],\n"files":${JSON.stringify(files)},"warnings":${JSON.stringify(warnings)}}\n`,
  );
}
