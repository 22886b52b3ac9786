import { type Clock, clockOf, takeClock } from "./clock-text.ts";
import { monthNumber, readDate, type WrittenDate } from "./date-text.ts";
import { DOES_NOT_EXIST, fail } from "./fault.ts";
import { agreed, type Labels, offsetMinutes } from "./labels.ts";

/** All that the text of a date and time says. */
export interface WrittenTime extends Omit<Labels, "rest"> {
  date: WrittenDate;
  clock: Clock | undefined;
}

/** What programs write, and tables have by the thousand. */
const COMMON =
  /^(?:A\.D\. )?(\d{4})-(?:(\d\d)|([A-Za-z]{3}))-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z)?)?$/;
/** In `2026-03-22-05` the tail may be an hour or a zone. */
const DOUBTFUL_TAIL = /^\d{4}-\d\d?-\d\d? ?[+-]\d\d(?::?\d\d)?$/;
/** `2004:162:19:32:00`, as Chandra and astropy write a day of the year. */
const DAY_AMONG_COLONS = /^(\d{4}):(\d{3})(?::|$)/;

/** Reads the commonest forms in one step, as {@link readCalendarText} would in many. */
export function readCommonText(text: string): WrittenTime | undefined {
  const [, year, figure, name = "", day = "", hour, minute, second, fraction, zulu] =
    COMMON.exec(text) ?? [];
  const month = figure ? +figure : monthNumber(name);
  if (!year || month === undefined) return undefined;
  const era = text.startsWith("A") ? "AD" : undefined;
  return {
    date: { year: +year, month, day: +day, era, isIso: !name && !era },
    clock: hour ? clockOf(+hour, minute, second, fraction) : undefined,
    scale: undefined,
    zoneMinutes: zulu ? 0 : undefined,
    weekday: undefined,
  };
}

/** Reads a date with any time of day, once its labels are taken. */
export function readCalendarText({ rest: text, ...labels }: Labels): WrittenTime {
  if (DOUBTFUL_TAIL.test(text)) fail(DOES_NOT_EXIST);
  const { rest, clock, zone } = takeClock(text.replace(DAY_AMONG_COLONS, "$1-$2 ").trim());
  if (zone && labels.scale && labels.scale !== "UTC") {
    fail(`has a zone, which makes it UTC, and also says ${labels.scale}.`);
  }
  const zoneMinutes = zone
    ? agreed(labels.zoneMinutes, offsetMinutes(zone), "zones")
    : labels.zoneMinutes;
  return { ...labels, zoneMinutes, date: readDate(rest), clock };
}
