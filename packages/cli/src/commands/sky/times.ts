import type { Site, TimeWindow } from "@aeon/core";
import type { Question } from "./question.ts";

/** The commands load it only when they run. */
export type Sky = typeof import("@aeon/sky");

const rounded = (time: Date, stepMs: number): Date =>
  new Date(Math.round(time.getTime() / stepMs) * stepMs);

/** `2026-03-22T14:26:08Z`. Edges are not known more finely. */
export const toSecond = (time: Date): string =>
  `${rounded(time, 1000).toISOString().slice(0, 19)}Z`;

/** `2026-03-22 14:26`, on the clocks of a zone. */
export const toMinute = (time: Date, timeZone: string | undefined, sky: Sky): string =>
  sky.localTime(rounded(time, 60_000), timeZone).slice(0, 16).replace("T", " ");

/** A value for JSON or CSV, with every time in it to the second, in UTC. */
export const withSeconds = <Value>(value: Value): Value =>
  JSON.parse(JSON.stringify(value), (key, item) =>
    key !== "name" && typeof item === "string" && /^\d{4}-.{14}\.\d{3}Z$/.test(item)
      ? toSecond(new Date(item))
      : item,
  );

/** `America/Santiago (UTC−3)`. */
export const zoneOf = ({ timeZone = "UTC" }: Site, { start, end }: TimeWindow, sky: Sky): string =>
  sky.describeZone(timeZone, [start.getTime(), end.getTime()]);

/** `2026-03-22 14:26 to 2026-03-23 14:26 UTC`. */
export const describeRange = (site: Site, range: TimeWindow, sky: Sky): string =>
  `${toMinute(range.start, site.timeZone, sky)} to ${toMinute(range.end, site.timeZone, sky)} ${zoneOf(site, range, sky)}`;

/** Two lines above a site's table: where, when and under what constraints. */
export function heading(site: Site, { query }: Question, sky: Sky): string {
  const range = describeRange(site, sky.nightRange(site, query), sky);
  return `${sky.describeSite(site)}, ${range}\n${sky.describeConstraints(query, [site])}`;
}
