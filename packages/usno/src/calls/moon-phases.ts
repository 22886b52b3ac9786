import type { CallOptions } from "@aeon/core";
import { numeric, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { dayText } from "../facts/calendar.ts";
import { clock, dayFields, instant } from "../reply/values.ts";
import { dateField, type Years } from "../request/dates.ts";
import { yearField } from "../request/inputs.ts";
import { type Ask, SERVICE } from "./connection.ts";

const YEARS: Years = [1700, 2100];

const byYear = z.strictObject({
  /** The year, such as 2026. */
  year: yearField(YEARS),
});
const byDate = z.strictObject({
  /** The day from which to list phases. */
  date: dateField(YEARS),
  /** How many phases to give, from 1 to 99. Default 4. */
  nump: numeric(z.int().min(1).max(99)).default(4),
});

/** A whole `year`, or `nump` phases (1 to 99, default 4) from a `date` on. */
export type MoonPhasesQuery =
  (z.input<typeof byYear> & { date?: never }) | (z.input<typeof byDate> & { year?: never });

/** One of the Moon's four primary phases. */
export interface MoonPhase {
  /** Which phase it is. */
  phase: "New Moon" | "First Quarter" | "Full Moon" | "Last Quarter" | (string & {});
  /** When it occurs. */
  time: Date;
}

/** USNO has two names for one phase. */
export const phaseName = z
  .string()
  .transform((name) => name.replace("Third Quarter", "Last Quarter"));

export const phaseSchema = z.looseObject({ ...dayFields, phase: phaseName, time: clock });

const replySchema = z.object({ phasedata: z.array(phaseSchema) }).transform(({ phasedata }) =>
  phasedata.map(
    ({ year, month, day, time, ...rest }): MoonPhase => ({
      ...rest,
      time: instant({ year, month, day }, time),
    }),
  ),
);

export async function moonPhases(
  ask: Ask,
  query: MoonPhasesQuery,
  options?: CallOptions,
): Promise<MoonPhase[]> {
  if (query?.year !== undefined) {
    return ask("moon/phases/year", parseInput(byYear, query, SERVICE), replySchema, options);
  }
  const { date, nump } = parseInput(byDate, query, SERVICE);
  return ask("moon/phases/date", { date: dayText(date), nump }, replySchema, options);
}
