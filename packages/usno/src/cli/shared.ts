import { formatTable, parseTime, type Table, tableOf } from "@aeon/core";
import type { CommandContext, Result } from "@aeon/core/cli";
import type { DateInput } from "../request/dates.ts";
import { type UsnoFacility, usno } from "../usno.ts";

const RELATIVE = /^\s*(now|[+-][\d. ]+[a-z]+\s*$)/i;

export const date = { type: "text", placeholder: "DATE", summary: "default today" } as const;
export const time = { type: "text", placeholder: "H:M:S", summary: "in UT1" } as const;
export const year = { type: "integer", placeholder: "YEAR", summary: "default this one" } as const;
export const tz = { type: "number", placeholder: "H", summary: "hours east of Greenwich" } as const;
export const dst = { type: "flag", summary: "apply US daylight saving time" } as const;
export const coords = {
  type: "text",
  placeholder: "LAT,LON",
  summary: "degrees north and east",
  required: true,
} as const;

export const client = ({ env }: CommandContext): UsnoFacility => usno({ env });

/** The values with the present in place of a missing date, and with an offset counted from it. */
export function orNow<Values extends { date: string | undefined }>(
  values: Values,
  { now }: Pick<CommandContext, "now">,
): Omit<Values, "date"> & { date: DateInput } {
  const { date = "now" } = values;
  return { ...values, date: RELATIVE.test(date) ? parseTime(date, now) : date };
}

export const orThisYear = (given: number | undefined, { now }: CommandContext): number =>
  given ?? now.getUTCFullYear();

/** A result whose table has these rows, with lines about the whole above it for people. */
export function tabulate(
  json: unknown,
  rows: readonly object[],
  names: readonly string[],
  heading: readonly string[] = [],
): Result {
  const table: Table = tableOf(rows, names);
  if (heading.length === 0) return { json, table };
  return { json, table, text: [...heading, "", formatTable(table)].join("\n") };
}
