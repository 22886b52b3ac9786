import { InputError, UnsupportedError } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";

/** A stretch between two resets or jumps of a clock. */
export interface ClockPartition {
  /** What the counter showed at its start and at its end, in ticks. */
  firstCount: number;
  lastCount: number;
  /** Ticks from the start of the first partition to the start of this one. */
  startTicks: number;
}

/** One of the cascading counters of a clock string. */
export interface Field {
  /** The value at which it starts. */
  offset: number;
  /** Ticks in one of its counts. */
  ticks: number;
  /** Digits of its largest value. */
  width: number;
}

/** A clock of type 1, as its kernel defines it. */
export interface ClockDefinition {
  id: number;
  /** For messages: `the clock of CASSINI (-82)`. */
  label: string;
  fields: Field[];
  delimiter: string;
  partitions: ClockPartition[];
  /** Ticks at the end of the last partition. */
  lastTicks: number;
  /** Triples of ticks, a time, and the seconds in a count of the first field from then on. */
  records: Float64Array;
  /** Whether those times are TT. If not, they are TDB. */
  keepsTt: boolean;
}

const DELIMITERS = ".:-, ";
const MOST_FIELDS = 10;
const TYPE_VARIABLE = /^SCLK_DATA_TYPE_(-?\d+)$/;

/** Whether a loaded kernel defines a clock. Its variables end in the id with the sign changed. */
export const hasClock = (pool: KernelPool, id: number): boolean =>
  pool.variables.has(`SCLK_DATA_TYPE_${-id}`);

/** The ids of the clocks that the loaded kernels define. */
export const clockIds = (pool: KernelPool): number[] =>
  [...pool.variables.keys()].flatMap((name) => {
    const suffix = TYPE_VARIABLE.exec(name)?.[1];
    return suffix === undefined ? [] : [0 - Number(suffix)];
  });

/** @throws InputError if a variable is missing or makes no sense. */
export function readClock(pool: KernelPool, id: number, label: string): ClockDefinition {
  function read(
    stem: string,
    rule: string,
    holds: (values: readonly number[]) => boolean,
    fallback?: number[],
  ): readonly number[] {
    const name = `${stem}_${-id}`;
    const values = pool.variables.has(name) ? pool.numbers(name) : fallback;
    if (!values) throw new InputError(`The kernel for ${label} does not set ${name}.`);
    if (holds(values)) return values;
    throw new InputError(`${name} must hold ${rule}.`);
  }
  const code = (stem: string, most: number, fallback?: number[]): number => {
    const isCode = ([value = 0, ...rest]: readonly number[]): boolean =>
      Number.isInteger(value) && value >= 1 && value <= most && rest.length === 0;
    return read(stem, `one whole number from 1 to ${most}`, isCode, fallback)[0] ?? 0;
  };

  const [type] = pool.numbers(`SCLK_DATA_TYPE_${-id}`);
  if (type !== 1)
    throw new UnsupportedError(`SPICE has clocks of type 1, but ${label} is ${type}.`);

  const count = code("SCLK01_N_FIELDS", MOST_FIELDS);
  // A modulus need not be whole: Clementine's second is 10546.875.
  const moduli = read(
    "SCLK01_MODULI",
    `a number of at least 1 for each of the ${count} fields`,
    (values) => values.length === count && values.every((value) => value >= 1 && value < 1e21),
  );
  const offsets = read(
    "SCLK01_OFFSETS",
    `a number of at least 0 for each of the ${count} fields`,
    (values) => values.length === count && values.every((value) => value >= 0 && value < 1e21),
  );
  const fields = offsets.map((offset, index) => ({
    offset,
    ticks: moduli.slice(index + 1).reduce((product, modulus) => product * modulus, 1),
    width: `${Math.round((moduli[index] ?? 0) + offset - 1)}`.length,
  }));

  const starts = read("SCLK_PARTITION_START", "counts", () => true);
  const ends = read(
    "SCLK_PARTITION_END",
    `an end for each of the ${starts.length} partitions, none before its start`,
    (values) => values.length === starts.length && starts.every((at, k) => at <= (values[k] ?? 0)),
  );
  let lastTicks = 0;
  const partitions = starts.map((start, index) => {
    const [firstCount, lastCount] = [Math.round(start), Math.round(ends[index] ?? 0)];
    const startTicks = lastTicks;
    lastTicks += lastCount - firstCount;
    return { firstCount, lastCount, startTicks };
  });

  const triples = "triples of ticks, a time and a rate";
  return {
    id,
    label,
    fields,
    delimiter: DELIMITERS.charAt(code("SCLK01_OUTPUT_DELIM", DELIMITERS.length, [1]) - 1),
    partitions,
    lastTicks,
    records: Float64Array.from(read("SCLK01_COEFFICIENTS", triples, (all) => all.length % 3 === 0)),
    keepsTt: code("SCLK01_TIME_SYSTEM", 2, [1]) === 2,
  };
}
