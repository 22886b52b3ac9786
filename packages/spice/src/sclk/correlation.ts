// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import type { TimeScales } from "../time-scales.ts";
import type { ClockDefinition } from "./definition.ts";

/** More than a time loses on its way to ticks and back. */
const ROUNDING_S = 1e-6;
const [TICKS, TIME, RATE] = [0, 1, 2];

/** Finds the record for a value of one column, and remembers for which values that answer holds. */
class RecordFinder {
  readonly #records: Float64Array;
  readonly #column: number;
  /** From the first, to before the second. */
  readonly #holds = new Float64Array(2);
  #found = 0;

  constructor(records: Float64Array, column: number) {
    this.#records = records;
    this.#column = column;
  }

  /** Gives the place of the record for `value[0]`, or -1 before the first. */
  find(value: Float64Array): number {
    const holds = this.#holds;
    if (value[0]! >= holds[0]! && value[0]! < holds[1]!) return this.#found;
    holds[0] = -Infinity;
    holds[1] = Infinity;
    // Real tables step backwards here and there. Halving them as SPICE does finds the same record.
    let low = 0;
    let high = this.#records.length / 3 - 1;
    if (!this.#reaches(value, low)) low = high = -1;
    else if (this.#reaches(value, high)) low = high;
    while (low < high - 1) {
      const middle = (low + high) >> 1;
      if (this.#reaches(value, middle)) low = middle;
      else high = middle;
    }
    this.#found = low < 0 ? -1 : 3 * low;
    return this.#found;
  }

  #reaches(value: Float64Array, record: number): boolean {
    const start = this.#records[3 * record + this.#column]!;
    const holds = this.#holds;
    if (value[0]! >= start) holds[0] = Math.max(holds[0]!, start);
    else holds[1] = Math.min(holds[1]!, start);
    return value[0]! >= start;
  }
}

/**
 * The piecewise linear map between a clock's ticks and ephemeris time. Both ways, it changes
 * `value[0]` in place, and gives false where the kernel says nothing or the clock does not advance.
 */
export class Correlation {
  readonly #clock: ClockDefinition;
  readonly #scales: TimeScales;
  readonly #byTicks: RecordFinder;
  readonly #byTime: RecordFinder;

  constructor(clock: ClockDefinition, scales: TimeScales) {
    this.#clock = clock;
    this.#scales = scales;
    this.#byTicks = new RecordFinder(clock.records, TICKS);
    this.#byTime = new RecordFinder(clock.records, TIME);
  }

  /** @param slack - Ticks by which the result may pass the end, if it is to be rounded. */
  toTicks(value: Float64Array, slack = 0): boolean {
    const { records, keepsTt, fields, lastTicks } = this.#clock;
    if (keepsTt) this.#scales.shift(value, -1);
    const at = this.#byTime.find(value);
    if (at < 0) return false;
    const tickS = records[at + RATE]! / fields[0]!.ticks;
    value[0] = records[at + TICKS]! + (value[0]! - records[at + TIME]!) * (1 / tickS);
    return tickS > 0 && value[0] <= lastTicks + slack;
  }

  toEt(value: Float64Array): boolean {
    const { records, keepsTt, fields, lastTicks } = this.#clock;
    const at = this.#byTicks.find(value);
    if (at < 0 || value[0]! > lastTicks) return false;
    const tickS = records[at + RATE]! / fields[0]!.ticks;
    value[0] = records[at + TIME]! + tickS * (value[0]! - records[at + TICKS]!);
    if (keepsTt) this.#scales.shift(value, 1);
    return tickS > 0;
  }

  /**
   * The ephemeris time nearest to some ticks that the kernel can give, for the end of an interval.
   * @param inward - 1 at a start and -1 at an end: rounding must not lead out of the interval.
   */
  nearestEt(ticks: number, inward: 1 | -1): number {
    const { records, lastTicks } = this.#clock;
    const within = Math.max(records[TICKS]!, Math.min(ticks, lastTicks));
    const value = Float64Array.of(within);
    this.toEt(value);
    const et = value[0]!;
    const returns = this.toTicks(value) && inward * (value[0]! - within) >= 0;
    return returns ? et : et + inward * ROUNDING_S;
  }
}
