import { csvLine, tableOf } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { AmbiguousNameError } from "../facts/errors.ts";
import type { HorizonsReply, HorizonsTable } from "../reply/tables.ts";

const ROWS_PER_WRITE = 500;

type Row = Record<string, unknown>;

/** In pieces, since the text of the largest tables would not fit in one string. */
async function stream(
  { rows, ...rest }: HorizonsTable<string, Row>,
  context: CommandContext,
): Promise<void> {
  const isCsv = context.format === "csv";
  const names = rest.columns.map(({ name }) => name);
  const line = (row: Row, index: number): string =>
    isCsv
      ? `${csvLine(names.map((name) => row[name]))}\n`
      : `${index > 0 ? "," : ""}\n    ${JSON.stringify(row)}`;
  const opening = `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "rows": [`;
  await context.write(isCsv ? `${csvLine(names)}\n` : opening);
  for (let at = 0; at < rows.length; at += ROWS_PER_WRITE) {
    const lines = rows.slice(at, at + ROWS_PER_WRITE).map((row, index) => line(row, at + index));
    await context.write(lines.join(""));
  }
  if (!isCsv) await context.write("\n  ]\n}\n");
}

function print(reply: HorizonsReply, context: CommandContext): Promise<void> {
  if ("rows" in reply) {
    if (context.format !== "text") return stream(reply, context);
    const { target, center, frame, timeScale, columns, rows } = reply;
    const about = [target, center && `from ${center}`, frame, `times in ${timeScale}`];
    context.note(about.filter(Boolean).join("; "));
    // The names carry their units.
    return context.print({
      json: reply,
      table: { columns: columns.map(({ name }) => ({ name })), rows },
    });
  }
  const { kind } = reply;
  if (kind === "object") {
    const rows = Object.entries(reply.values).map(([key, value]) => ({ key, value }));
    const table = tableOf(rows, ["key", "value"]);
    return context.print({ json: { ...reply, ...table }, table, text: reply.text });
  }
  const table =
    kind === "lookup"
      ? tableOf(reply.matches, ["spkId", "name", "type", "designation", "aliases"])
      : tableOf([{ spkId: reply.spkId, sizeBytes: reply.bytes.length }], ["spkId", "sizeBytes"]);
  return context.print({ json: { kind, ...table }, table });
}

/** Prints a reply as `{ kind, columns, rows }`. An ambiguous name prints its candidates, and fails. */
export async function show(
  get: () => HorizonsReply | Promise<HorizonsReply>,
  context: CommandContext,
): Promise<void> {
  try {
    await print(await get(), context);
  } catch (error) {
    if (!(error instanceof AmbiguousNameError)) throw error;
    const { name, message, candidates } = error;
    const table = tableOf(candidates, ["select", "name", "designation", "epochYear"]);
    await context.print({ json: { kind: "matches", ...table, error: { name, message } }, table });
    throw error;
  }
}
