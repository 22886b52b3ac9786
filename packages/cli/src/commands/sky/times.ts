import { isRecord, type Site, type TimeWindow } from "@aeon/core";
import type { Question } from "./question.ts";

/** The commands load it only when they run. */
export type Sky = typeof import("@aeon/sky");

const rounded = (time: Date, stepMs: number): Date =>
  new Date(Math.round(time.getTime() / stepMs) * stepMs);

const MOST_REMEMBERED = 20_000;

/** The times of a long list recur, and `Date` and `Intl` take longer to word one than to plan it. */
function remembering(word: (count: number) => string): (count: number) => string {
  const known = new Map<number, string>();
  return (count) => {
    let text = known.get(count);
    if (text !== undefined) return text;
    if (known.size === MOST_REMEMBERED) known.clear();
    text = word(count);
    known.set(count, text);
    return text;
  };
}

const isoText = (seconds: number): string => new Date(seconds * 1000).toISOString();
const upToHour = remembering((hours) => isoText(hours * 3600).slice(0, -"00:00.000Z".length));
const pastHour = remembering((seconds) => isoText(seconds).replace(".000", "").slice(14));

/** `2026-03-22T14:26:08Z`. Edges are not known more finely. */
export function toSecond(time: Date): string {
  const seconds = Math.round(time.getTime() / 1000);
  const hours = Math.floor(seconds / 3600);
  return upToHour(hours) + pastHour(seconds - hours * 3600);
}

/** `2026-03-22 14:26`, on the clocks of a zone. */
export const toMinute = (time: Date, timeZone: string | undefined, sky: Sky): string =>
  sky.localTime(rounded(time, 60_000), timeZone).slice(0, 16).replace("T", " ");

export type Clock = (time: Date) => string;

/** `toMinute` for many times in one zone. */
export function clockOf(timeZone: string | undefined, sky: Sky): Clock {
  const word = remembering((minutes) => toMinute(new Date(minutes * 60_000), timeZone, sky));
  return (time) => word(Math.round(time.getTime() / 60_000));
}

/** A value for JSON or CSV, with every time in it to the second, in UTC. */
export function withSeconds<Value>(value: Value): Value;
export function withSeconds(value: unknown): unknown {
  if (value instanceof Date) return toSecond(value);
  if (Array.isArray(value)) return value.map(withSeconds);
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (!isRecord(value)) return value;
  const copy = { ...value };
  for (const key in copy) copy[key] = withSeconds(copy[key]);
  return copy;
}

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
