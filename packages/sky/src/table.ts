import {
  formatDec,
  formatRa,
  InputError,
  quote,
  type Site,
  suggestChoice,
  type Table,
  tableOf,
} from "@aeon/core";
import type { SkyTarget } from "./bodies/major.ts";
import { planner } from "./visibility/planner.ts";
import type { NightQuery, VisibilityQuery } from "./visibility/query.ts";
import type { TargetSummary } from "./visibility/summary.ts";
import { localMinute } from "./zone.ts";

/** An order of the table. The earliest, the lowest airmass, the most hours and the farthest Moon come first. */
export type SortKey = "name" | "ra" | "rise" | "transit" | "set" | "airmass" | "hours" | "moon";

/** Which rows a table has, and in what order. */
export interface TableOptions {
  /** Default: the order of the targets. */
  sort?: SortKey | undefined;
  /** Leaves out the targets that have no window. Default false. */
  onlyObservable?: boolean | undefined;
}

const RANKS: Record<Exclude<SortKey, "name">, (row: TargetSummary) => number | null | undefined> = {
  ra: ({ raDeg }) => raDeg,
  rise: ({ rise }) => rise?.getTime(),
  transit: ({ transit }) => transit.getTime(),
  set: ({ set }) => set?.getTime(),
  airmass: ({ bestAirmass }) => bestAirmass,
  hours: ({ observableH }) => -observableH,
  moon: ({ moonDistanceDeg }) => -moonDistanceDeg,
};

/** The rows in another order. Those that lack the value come last, and M2 comes before M10. */
export function sortSummaries<Row extends TargetSummary>(
  rows: readonly Row[],
  key: SortKey,
): Row[] {
  if (key === "name") {
    const { compare } = new Intl.Collator("en", { numeric: true });
    return rows.toSorted((a, b) => compare(a.name, b.name));
  }
  if (!Object.hasOwn(RANKS, key)) {
    throw new InputError(
      `The table has no order ${quote(key)}. ${suggestChoice(key, ["name", ...Object.keys(RANKS)])}`,
    );
  }
  const rank = (row: Row): number => RANKS[key](row) ?? Number.MAX_VALUE;
  return rows.toSorted((a, b) => rank(a) - rank(b));
}

/**
 * A row for each target at a site: rise, transit, set, best airmass, hours observable and the Moon.
 * @example
 * ```ts
 * import { formatTable, siderealTarget } from "@aeon/core";
 * import { summaryTable, targetTable } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * const keck = findSite("keck");
 * const rows = targetTable([m42], keck, { date: "tonight", maxAirmass: 2, sort: "set" });
 * console.log(formatTable(summaryTable(rows, keck.timeZone)));
 * ```
 * @throws InputError
 */
export function targetTable(
  targets: readonly SkyTarget[],
  site: Site,
  options: TableOptions & (VisibilityQuery | NightQuery),
): TargetSummary[] {
  const { sort, onlyObservable, ...query } = options;
  const plan = planner(site, query);
  const kept = onlyObservable
    ? targets.filter((target) => plan.windows(target).length > 0)
    : targets;
  const rows = kept.map((target) => plan.summary(target));
  return sort ? sortSummaries(rows, sort) : rows;
}

const COLUMNS = [
  "Target",
  "RA",
  "Dec",
  "Rise",
  "Transit",
  "Set",
  "Observable",
  "Hours",
  "Airmass",
  "Moon",
];
/** A night's windows fit in this, so the hour alone tells which day is meant. */
const ONE_NIGHT_MS = 86_400_000;

/**
 * The rows as text for people, with times on the clock of a zone. They carry the day too where the
 * windows span more than one night.
 * @param timeZone - Default UTC.
 */
export function summaryTable(
  rows: readonly TargetSummary[],
  timeZone?: string,
): Table<Record<string, string>> {
  let [first, last] = [Infinity, -Infinity];
  for (const { start, end } of rows.flatMap(({ windows }) => windows))
    [first, last] = [Math.min(first, +start), Math.max(last, +end)];
  // A long table names each minute many times, and `Intl` is slow to tell a zone's offset.
  const worded = new Map<number, string>();
  const clock = (time: Date): string => {
    const minute = Math.round(time.getTime() / 60_000);
    const text =
      worded.get(minute) ??
      localMinute(time.getTime(), timeZone).slice(last - first > ONE_NIGHT_MS ? 5 : 11);
    worded.set(minute, text);
    return text;
  };
  const observable = ({ windows, obstacle, longestTrackS }: TargetSummary): string => {
    if (obstacle) return `no: ${obstacle.constraint}`;
    const [one, ...more] = windows.map(({ start, end }) => `${clock(start)} to ${clock(end)}`);
    // Within a reach, a night commonly has a window in the east and one in the west.
    if (longestTrackS !== undefined && more.length === 1) return `${one}, ${more[0]}`;
    return more.length > 0 ? `${one} +${more.length} more` : (one ?? "");
  };
  const cells = rows.map((row) => {
    const stays = row.transitAltitudeDeg > 0 ? "up" : "down";
    return {
      Target: row.name,
      RA: formatRa(row.raDeg, { decimals: 0 }),
      Dec: formatDec(row.decDeg, { decimals: 0 }),
      Rise: row.rise ? clock(row.rise) : stays,
      Transit: clock(row.transit),
      Set: row.set ? clock(row.set) : stays,
      Observable: observable(row),
      Hours: row.observableH.toFixed(1).padStart(5),
      Airmass: (row.bestAirmass?.toFixed(2) ?? "").padStart(7),
      Moon: `${Math.round(row.moonDistanceDeg)}°`.padStart(4),
      Track: row.longestTrackS ? `${Math.floor(row.longestTrackS / 60)} min` : "",
    };
  });
  const hasTracks = rows.some(({ longestTrackS }) => longestTrackS !== undefined);
  return tableOf(cells, hasTracks ? [...COLUMNS, "Track"] : COLUMNS);
}
