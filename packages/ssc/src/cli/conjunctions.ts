import { type Table, tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import type { Conjunction } from "../reply/conjunctions.ts";
import type { QueryRequest } from "../request/conjunctions.ts";
import { printFiles } from "./files.ts";
import {
  FILE_SUMMARY,
  readRequestFile,
  requestOptions,
  runRequest,
  showWarnings,
} from "./request-file.ts";

/** A row for each point of each satellite. */
function detailTable(conjunctions: readonly Conjunction[]): Table {
  const rows = conjunctions.flatMap(({ start, end, satellites }) =>
    satellites.flatMap(({ id, points }) =>
      (points.length > 0 ? points : [{}]).map(({ footpoint = {}, ...point }, index) => ({
        start,
        end,
        satellite: id,
        point: index + 1,
        ...point,
        ...Object.fromEntries(
          Object.entries(footpoint).map(([key, value]) => [`footpoint.${key}`, value]),
        ),
      })),
    ),
  );
  const names = new Set(["start", "end", "satellite", "point", ...rows.flatMap(Object.keys)]);
  return { columns: Array.from(names, (name) => ({ name })), rows };
}

/** A row for each conjunction. */
function overview(conjunctions: readonly Conjunction[]): Table {
  const rows = conjunctions.map(({ start, end, satellites }) => {
    const targets = satellites.flatMap(({ points }) =>
      points.flatMap(({ footpoint }) => footpoint?.groundStation ?? footpoint?.leadSatellite ?? []),
    );
    const ids = satellites.map(({ id }) => id).join(", ");
    return { start, end, satellites: ids, with: [...new Set(targets)].join(", ") };
  });
  return tableOf(rows, ["start", "end", "satellites", "with"]);
}

export const conjunctions = defineCommand({
  name: "conjunctions",
  summary: "Find when satellites meet each other, a ground station or a region",
  arguments: { file: { summary: FILE_SUMMARY } },
  options: requestOptions,
  async run(values, context) {
    const source = await readRequestFile("conjunctions", values.file, context);
    await runRequest<QueryRequest>(
      "conjunctions",
      source,
      values,
      context,
      async (client, request) => {
        const result = await client.conjunctions(request, {
          now: context.now,
          signal: context.signal,
        });
        showWarnings(result.warnings, context);
        if (result.files.length > 0) return printFiles(client, result, values, context);
        const table = (context.format === "csv" ? detailTable : overview)(result.conjunctions);
        return context.print({
          json: result,
          table,
          text: table.rows.length > 0 ? undefined : "No conjunctions.",
        });
      },
    );
  },
});
