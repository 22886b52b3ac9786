import { InputError, NotFoundError, quote } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";
import type { BodyNames } from "../bodies.ts";
import { CoverageError } from "../errors.ts";
import { type Epoch, formatTdb, TimeScales } from "../time-scales.ts";
import { Correlation } from "./correlation.ts";
import { type ClockPartition, clockIds, hasClock, readClock } from "./definition.ts";
import { formatTicks, parseTicks } from "./text.ts";

/**
 * A clock string such as `1/1465644281.128`, or ticks from the clock's start. The fields of a string
 * are counts, not decimals: on a clock of 256 ticks to the second, `.128` is half a second.
 */
export type ClockReading = string | { ticks: number };

/**
 * A spacecraft's clock, as the kernels stood when it was asked for. Ticks are what SPICE calls
 * encoded SCLK: they run on through all partitions, and are the times of a CK.
 */
export interface Clock {
  /** NAIF id, most often the spacecraft's. */
  readonly id: number;
  /** Partition 1 comes first. */
  readonly partitions: readonly ClockPartition[];
  /** TDB seconds from J2000. @throws CoverageError, InputError */
  toEt(reading: ClockReading): number;
  /** The ticks at a time, with their fraction. @throws CoverageError */
  toTicks(time: Epoch): number;
  /** The clock string of the tick nearest to a time. @throws CoverageError */
  toText(time: Epoch): string;
  /** The ticks of a clock string. Without a partition, the first that has the count is meant. */
  parse(text: string): number;
  /** The clock string of the nearest whole tick, with its partition. @throws CoverageError */
  format(ticks: number): string;
}

/** A clock, with what a CK needs to read it many times over. */
export interface OpenClock {
  clock: Clock;
  correlation: Correlation;
  /** The error for a time or a reading, given in words, that the clock does not cover. */
  outside(what: string): CoverageError;
}

function checkTicks(ticks: unknown): number {
  if (typeof ticks === "number" && Number.isFinite(ticks)) return ticks;
  throw new InputError(`${quote(ticks)} is not a number of ticks.`);
}

/** @throws NotFoundError, InputError */
export function openClock(pool: KernelPool, id: number, bodies: BodyNames): OpenClock {
  const label = (body: number): string => bodies.label(body);
  if (!hasClock(pool, id)) {
    const others = clockIds(pool).map(label).join(", ");
    throw new NotFoundError(
      `No loaded kernel defines a clock for ${label(id)}. Load its clock kernel (SCLK, .tsc).${others && ` There are clocks for ${others}.`}`,
    );
  }
  const definition = readClock(pool, id, `the clock of ${label(id)}`);
  const { partitions, lastTicks } = definition;
  const scales = new TimeScales(pool);
  const correlation = new Correlation(definition, scales);

  function outside(what: string): CoverageError {
    const [startEt, endEt] = [correlation.nearestEt(0, 1), correlation.nearestEt(lastTicks, -1)];
    const stalls = definition.records.some((value, at) => at % 3 === 2 && value <= 0);
    const message = `${what} is outside ${definition.label}. Its kernel covers ${formatTdb(startEt)} to ${formatTdb(endEt)}, up to tick ${lastTicks}${stalls ? ", except where it gives a rate that is not positive" : ""}.`;
    return new CoverageError(message, id, [{ startEt, endEt }]);
  }

  function parse(text: string): number {
    if (typeof text === "string") return parseTicks(definition, text);
    throw new InputError(`${quote(text)} is not a clock string. Give text, or ticks as { ticks }.`);
  }

  function format(ticks: number): string {
    const whole = Math.round(checkTicks(ticks));
    if (whole < 0 || whole > lastTicks) throw outside(`Tick ${ticks}`);
    return formatTicks(definition, whole);
  }

  function toEt(reading: ClockReading): number {
    const isTicks = typeof reading === "object" && reading !== null;
    const value = Float64Array.of(isTicks ? checkTicks(reading.ticks) : parse(reading));
    if (correlation.toEt(value)) return value[0] ?? 0;
    throw outside(isTicks ? `Tick ${reading.ticks}` : quote(reading));
  }

  function ticksAt(time: Epoch, slack: number): number {
    const et = scales.toEt(time);
    const value = Float64Array.of(et);
    if (correlation.toTicks(value, slack)) return value[0] ?? 0;
    throw outside(`${formatTdb(et)} (ET ${et})`);
  }

  const toTicks = (time: Epoch): number => ticksAt(time, 0);
  const toText = (time: Epoch): string => format(ticksAt(time, 0.5));
  return { clock: { id, partitions, toEt, toTicks, toText, parse, format }, correlation, outside };
}
