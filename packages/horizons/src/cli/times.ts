import { InputError, parseTime, type TimeInput } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { readQueryTime } from "../request/times.ts";

/** Text, since a `Date` would lose a time's scale, its calendar and a Julian date's last digits. */
export const timeOption = { type: "text", placeholder: "TIME" } as const;

/** A flag's time for a query, with `now` and offsets counted from the command's clock. */
export function flagTime(flag: string, text: string, { now }: CommandContext): TimeInput {
  try {
    return readQueryTime(text, now).form === "relative" ? parseTime(text, now) : text;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--${flag}: ${error.message}`) : error;
  }
}

/** The ends of a span, from `--start` and `--end`. */
export function flagSpan(
  { start, end }: Record<"start" | "end", string | undefined>,
  context: CommandContext,
): Record<"START_TIME" | "STOP_TIME", TimeInput | undefined> {
  return {
    START_TIME: start === undefined ? undefined : flagTime("start", start, context),
    STOP_TIME: end === undefined ? undefined : flagTime("end", end, context),
  };
}
