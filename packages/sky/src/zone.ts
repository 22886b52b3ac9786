import { InputError, nearestName, quote } from "@aeon/core";

const MINUTE_MS = 60_000;
/** `UTC-7` and `+05:30`, which `Intl` does not take in Node 20. East is positive. */
const FIXED = /^(?:UTC?|GMT)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat {
  const known = formats.get(timeZone);
  if (known) return known;
  // Intl reads BST as Bangladesh, IST as India and CST as Chicago.
  const isAbbreviation = /^[a-z]{3}$/i.test(timeZone) && !/^(UTC|GMT|HST)$/i.test(timeZone);
  try {
    if (isAbbreviation) throw new RangeError(timeZone);
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    formats.set(timeZone, format);
    return format;
  } catch {
    const nearest = nearestName(timeZone, Intl.supportedValuesOf("timeZone"));
    const guess = nearest ? `Did you mean ${quote(nearest)}? ` : "";
    throw new InputError(
      `${quote(timeZone)} does not name one time zone. ${guess}Write a name such as America/Santiago, or an offset such as UTC-4.`,
    );
  }
}

/** How far a zone's clocks are ahead of UTC at an instant, in whole minutes. */
export function offsetMs(timeZone: string, ms: number): number {
  if (timeZone === "UTC") return 0;
  const [, sign, hours = 0, minutes = 0] =
    FIXED.exec(timeZone) ?? /GMT([+-])(\d\d):(\d\d)/.exec(formatFor(timeZone).format(ms)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
}

/**
 * An instant as a zone's clocks show it, in ISO 8601 to the second.
 * @param timeZone - An IANA name, or an offset such as `UTC-4`. Default UTC.
 * @example
 * ```ts
 * import { localTime } from "@aeon/sky";
 *
 * console.log(localTime(new Date("2026-03-27T05:30Z"), "Pacific/Honolulu"));
 * // 2026-03-26T19:30:00-10:00
 * ```
 * @throws InputError if there is no such zone.
 */
export function localTime(time: Date, timeZone = "UTC"): string {
  const ms = Math.round(time.getTime() / 1000) * 1000;
  const offset = offsetMs(timeZone, ms);
  const clock = new Date(ms + offset).toISOString().slice(0, 19);
  if (timeZone === "UTC") return `${clock}Z`;
  return `${clock}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/** `2026-03-26 19:30`, to the nearest minute. */
export const localMinute = (ms: number, timeZone?: string): string =>
  localTime(new Date(Math.round(ms / MINUTE_MS) * MINUTE_MS), timeZone)
    .slice(0, 16)
    .replace("T", " ");

/** The zone of a site's times, for an option that may say `site`. */
export function zoneAt(site: { code: string; timeZone?: string }, asked = "UTC"): string {
  if (asked !== "site") return asked;
  if (site.timeZone) return site.timeZone;
  throw new InputError(
    `The time zone of ${site.code} is not known. Name one, such as America/Santiago.`,
  );
}

/**
 * A zone for people: `America/Santiago (UTC−3)`.
 * @param instantsMs - Unix milliseconds. If the clocks are changed between them, each offset is named.
 */
export function describeZone(timeZone: string, instantsMs: readonly number[]): string {
  if (timeZone === "UTC" || FIXED.test(timeZone)) return timeZone;
  const offsets = instantsMs.map((ms) =>
    localTime(new Date(ms), timeZone)
      .slice(19)
      .replace(/(?<=[+-])0|:00$/g, "")
      .replace("-", "−"),
  );
  return `${timeZone} (UTC${[...new Set(offsets)].join(", then ")})`;
}
