import { directorySize, type SegmentData, wholeNumber } from "../spk/evaluator.ts";

/** A stretch of ticks, with both ends included. */
export type TickInterval = [start: number, end: number];

/** Gives the attitude that one CK segment holds. */
export interface Pointing {
  /**
   * Writes to `attitude[0…3]` a quaternion, of any length, that turns vectors from the structure's
   * frame to the segment's, and to `attitude[4…6]` the angular velocity in rad/s along the latter.
   * @returns False if `ticks[0]` lies in a gap.
   */
  at(ticks: Float64Array, attitude: Float64Array): boolean;
  /** When it has no gap, in order. */
  intervals(): Iterable<TickInterval>;
}

const runStart = new Float64Array(1);

/** Records at ascending ticks, in runs within which one may interpolate: types 3 and 5. */
export class Runs {
  readonly #data: SegmentData;
  readonly #starts: number;
  readonly #runCount: number;
  readonly count: number;
  /** Address of the records' ticks. */
  readonly epochs: number;

  /** @param tail - The segment's last words, which end in the counts of runs and of records. */
  constructor(data: SegmentData, recordSize: number, tail: number[]) {
    this.#data = data;
    this.count = wholeNumber(data, tail.at(-1), 1);
    this.#runCount = wholeNumber(data, tail.at(-2), 1, this.count);
    this.epochs = data.start + recordSize * this.count;
    this.#starts = this.epochs + this.count + directorySize(this.count - 1);
    const end = this.#starts + this.#runCount + directorySize(this.#runCount - 1) + tail.length;
    if (end !== data.start + data.length) throw data.damaged();
  }

  /** The run that began last, at or before `ticks[0]`. It is -1 before the first. */
  runAt(ticks: Float64Array): number {
    return this.#data.words.countUpTo(this.#starts, this.#runCount, ticks, 0) - 1;
  }

  /** The first record of a run. After the last run, the count of records. */
  firstOf(run: number): number {
    if (run >= this.#runCount) return this.count;
    const { words } = this.#data;
    runStart[0] = words.at(this.#starts + run);
    return words.countBelow(this.epochs, this.count, runStart, 0);
  }

  *intervals(): Iterable<TickInterval> {
    const { words } = this.#data;
    for (let run = 0; run < this.#runCount; run++) {
      yield [words.at(this.#starts + run), words.at(this.epochs + this.firstOf(run + 1) - 1)];
    }
  }
}
