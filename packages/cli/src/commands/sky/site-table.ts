import { formatDec, formatRa, formatTable, type Site, tableOf } from "@aeon/core";
import type { SkyTarget, TargetSummary } from "@aeon/sky";
import type { Question } from "./question.ts";
import { describeRange, type Sky, toMinute, zoneOf } from "./times.ts";

const COLUMNS = [
  "Site",
  "Date",
  "Observable",
  "Hours",
  "Airmass",
  "Moon",
  "Rise",
  "Transit",
  "Set",
];

/** One target at several sites, for people: a row for each site. */
export function siteTable(
  target: SkyTarget,
  rows: readonly TargetSummary[],
  { sites, query }: Question,
  sky: Sky,
): string {
  const cells = rows.map((row): Record<string, string | undefined> => {
    const site = sites.find(({ code }) => code === row.site) as Site;
    const start = row.windows[0]?.start;
    return {
      ...sky.summaryTable([row], site.timeZone).rows[0],
      Site: sky.describeSite(site),
      // Around the Earth, one night's windows open on different days.
      Date: start && toMinute(start, site.timeZone, sky).slice(0, 10),
      Clock: zoneOf(site, sky.nightRange(site, query), sky),
    };
  });
  const ranges = sites.map((site) => sky.nightRange(site, query));
  const whole = {
    start: new Date(Math.min(...ranges.map(({ start }) => +start))),
    end: new Date(Math.max(...ranges.map(({ end }) => +end))),
  };
  const [first] = sites as [Site];
  const hasOneClock = sites.every(({ timeZone }) => timeZone === first.timeZone);
  const columns = [
    ...COLUMNS,
    ...(cells.some(({ Track }) => Track) ? ["Track"] : []),
    ...(hasOneClock ? [] : ["Clock"]),
  ];
  const place =
    target.kind === "sidereal" ? `  ${formatRa(target.raDeg)} ${formatDec(target.decDeg)}` : "";
  const range = describeRange(hasOneClock ? first : { ...first, timeZone: "UTC" }, whole, sky);
  const count = rows.filter(({ obstacle }) => !obstacle).length;
  return [
    `${target.name}${place}\n${range}: ${sky.describeConstraints(query, sites)}`,
    ...(rows.length > 0 ? [formatTable(tableOf(cells, columns))] : []),
    `Observable at ${count} of ${sites.length} sites.`,
  ].join("\n\n");
}
