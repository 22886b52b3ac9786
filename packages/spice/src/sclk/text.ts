import { InputError, quote } from "@aeon/core";
import type { ClockDefinition } from "./definition.ts";

const LONGEST_TEXT = 200;

/** A count of ticks as the fields of a clock string. The first field takes any overflow. */
function formatCount({ fields, delimiter }: ClockDefinition, count: number): string {
  let rest = count;
  const parts = fields.map(({ offset, ticks, width }) => {
    const value = Math.floor(rest / ticks);
    rest -= value * ticks;
    return `${Math.round(value + offset)}`.padStart(width, "0");
  });
  return parts.join(delimiter);
}

/** The clock string of the nearest tick, with its partition. The ticks must be the clock's. */
export function formatTicks(clock: ClockDefinition, ticks: number): string {
  const whole = Math.round(ticks);
  // The tick at which one partition ends belongs to the next.
  const index = clock.partitions.findLastIndex(({ startTicks }) => startTicks <= whole);
  const { firstCount = 0, startTicks = 0 } = clock.partitions[index] ?? {};
  return `${index + 1}/${formatCount(clock, whole - startTicks + firstCount)}`;
}

/**
 * The ticks of a clock string. Without a partition, it lies in the first that has such a count.
 * @throws InputError
 */
export function parseTicks(clock: ClockDefinition, text: string): number {
  const { fields, partitions, label } = clock;
  const refusal = (reason: string): Error =>
    new InputError(`${quote(text)} is not a reading of ${label}: ${reason}.`);
  const parts =
    text.length > LONGEST_TEXT ? null : /^(?:(\d+)\s*\/)?([\d\s.:,-]+)$/.exec(text.trim());
  const [, named, count = ""] = parts ?? [];
  if (!/\d/.test(count)) throw refusal(`write it as ${formatTicks(clock, 0)}`);
  // SPICE would take the sign for a delimiter, and so the number for the second field.
  if (count.trim().startsWith("-")) throw refusal("a count cannot be negative");

  const values = count.trim().split(/\s*[.:,-]\s*|\s+/);
  if (values.length > fields.length) {
    throw refusal(`it has ${values.length} fields, and the clock has ${fields.length}`);
  }
  let sum = 0;
  for (const [index, { offset, ticks }] of fields.entries()) {
    const value = Number(values[index] || offset);
    if (value < offset) throw refusal(`field ${index + 1} counts from ${offset}`);
    sum += (value - offset) * ticks;
  }
  const total = Math.round(sum);

  const only = named === undefined ? undefined : partitions[Number(named) - 1];
  if (named !== undefined && !only) {
    throw refusal(`the clock's last partition is ${partitions.length}, and its first is 1`);
  }
  const partition = (only ? [only] : partitions).find(
    ({ firstCount, lastCount }) => firstCount <= total && total <= lastCount,
  );
  if (partition) return partition.startTicks + (total - partition.firstCount);
  if (!only) throw refusal("no partition has that count");
  const [first, last] = [only.firstCount, only.lastCount].map((end) => formatCount(clock, end));
  throw refusal(`partition ${named} runs from ${first} to ${last}`);
}
