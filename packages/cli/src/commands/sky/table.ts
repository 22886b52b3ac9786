import { formatTable, tableOf } from "@aeon/core";
import type { CommandContext, Result } from "@aeon/core/cli";
import type { SkyTarget, TableOptions, TargetSummary } from "@aeon/sky";
import type { Question } from "./question.ts";
import { siteTable } from "./site-table.ts";
import { heading, type Sky, withSeconds } from "./times.ts";

const KEYS = [
  ...["name", "raDeg", "decDeg", "site", "rise", "transit", "set", "transitAltitudeDeg", "best"],
  ...["bestAirmass", "observableH", "moonDistanceDeg", "constraint"],
];

const rounded = (value: number | null, decimals: number): number | null =>
  value && Number(value.toFixed(decimals));

const recordOf = (row: TargetSummary) => ({
  ...withSeconds(row),
  transitAltitudeDeg: rounded(row.transitAltitudeDeg, 3),
  bestAirmass: rounded(row.bestAirmass, 4),
  observableH: rounded(row.observableH, 4),
  moonDistanceDeg: rounded(row.moonDistanceDeg, 2),
});

/** A row for each target and site. For people, each site has a table, but a lone target has one in all. */
export function tableResult(
  targets: SkyTarget[],
  { format, ...options }: TableOptions & Pick<CommandContext, "format">,
  question: Question,
  sky: Sky,
): Result {
  const tables = question.sites.map((site) => ({
    site,
    rows: sky.targetTable(targets, site, { ...question.query, ...options }),
  }));
  const lone = targets.length === 1 && tables.length > 1 ? targets[0] : undefined;
  const bySite = tables.flatMap(({ rows }) => rows);
  const all = lone && options.sort ? sky.sortSummaries(bySite, options.sort) : bySite;
  const textOf = ({ site, rows }: (typeof tables)[number]): string => {
    const count = rows.filter(({ obstacle }) => !obstacle).length;
    const body = rows.length > 0 ? `${formatTable(sky.summaryTable(rows, site.timeZone))}\n\n` : "";
    return `${heading(site, question, sky)}\n\n${body}Observable: ${count} of ${targets.length}.`;
  };
  // Only the form that is printed is made, since the list may be long.
  if (format === "text") {
    const text = lone ? siteTable(lone, all, question, sky) : tables.map(textOf).join("\n\n");
    return { json: null, text };
  }
  const records = all.map(recordOf);
  if (format === "json") return { json: records };
  const lines = records.map((record) => ({ ...record, constraint: record.obstacle?.constraint }));
  return { json: records, table: tableOf(lines, KEYS) };
}
