import { formatIssue, isRecord, type TimeWindow, tableOf } from "@aeon/core";
import type { CommandContext, Document, Result } from "@aeon/core/cli";
import type { CalculationStatus } from "../calls/jobs.ts";
import { UnreadableResultsError } from "../facts/errors.ts";
import type { CalculationResult } from "../reply/table.ts";
import type { RequestCheck } from "../request/index.ts";

const ISSUES_SHOWN = 200;

/** A verdict, with every issue at its line of the file. */
export function presentCheck({ valid, issues }: RequestCheck, { name, locate }: Document): Result {
  const placed = issues
    .map((issue) => ({ ...issue, ...locate(issue.path) }))
    .sort((a, b) => a.line - b.line);
  const rows = placed.map((issue) => ({ ...issue, message: formatIssue(issue) }));
  const lines = rows
    .slice(0, ISSUES_SHOWN)
    .map((row) => `${name}:${row.line}:${row.column}: ${row.severity}: ${row.message}`);
  if (rows.length > lines.length) lines.push(`… and ${rows.length - lines.length} more.`);
  return {
    json: { valid, issues: placed },
    table: tableOf(rows, ["line", "severity", "code", "message"]),
    text: [...lines, `${name} is ${valid ? "valid" : "not valid"}.`].join("\n"),
  };
}

export function presentStatus(status: CalculationStatus): Result {
  const columns = ["id", "phase", "position", "expiresInS"].map((name) => ({ name }));
  return { json: status, table: { columns, rows: [status] } };
}

export function presentWindows(windows: TimeWindow[]): Result {
  return { json: windows, table: { columns: [{ name: "start" }, { name: "end" }], rows: windows } };
}

/** Times are shown in the server's words, which keep their digits and their system. */
function presentResult({ columns, rows, windows }: CalculationResult): Result {
  const flat = rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, cell]) => [name, isRecord(cell) ? cell.text : cell]),
    ),
  );
  return { json: { columns, rows: flat, windows }, table: { columns, rows: flat } };
}

/** Prints results. Those that cannot be read are printed as they came, since they come only once. */
export async function printResults(
  pending: Promise<CalculationResult>,
  context: CommandContext,
): Promise<void> {
  try {
    await context.print(presentResult(await pending));
  } catch (error) {
    if (!(error instanceof UnreadableResultsError)) throw error;
    const { name, message, body } = error;
    if (context.format === "csv") context.note(body);
    else await context.print({ json: { error: { name, message }, body }, text: body });
    throw error;
  }
}
