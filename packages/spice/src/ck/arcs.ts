// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { directorySize, type SegmentData, trailer, wholeNumber } from "../spk/evaluator.ts";
import { Arc } from "./arc.ts";
import { type Pointing, Runs, type TickInterval } from "./pointing.ts";

const recordSize = (hasSpin: boolean): number => (hasSpin ? 7 : 4);

/** Type 1: attitudes at single ticks, and nothing between them. */
export function instants(data: SegmentData, hasSpin: boolean): Pointing {
  const { words, start } = data;
  const size = recordSize(hasSpin);
  const count = wholeNumber(data, trailer(data, 1)[0], 1);
  if ((size + 1) * count + directorySize(count - 1) + 1 !== data.length) throw data.damaged();
  const epochs = start + size * count;
  return {
    at(ticks, attitude) {
      const index = words.countBelow(epochs, count, ticks, 0);
      if (index === count || words.at(epochs + index) !== ticks[0]) return false;
      words.copy(start + size * index, size, attitude);
      attitude[0] = -attitude[0]!;
      return true;
    },
    *intervals() {
      for (let at = epochs; at < epochs + count; at++) yield [words.at(at), words.at(at)];
    },
  };
}

/** Type 2: intervals, each with a constant angular velocity. */
export function steadyTurns(data: SegmentData): Pointing {
  const { words, start, length } = data;
  // The count is not stored. Each interval takes ten words, and every hundredth one more.
  const count = Math.ceil((100 * length) / 1001);
  if (10 * count + directorySize(count - 1) !== length) throw data.damaged();
  const starts = start + 8 * count;
  // With no count to check, only the order of its intervals shows that its bytes have not shifted.
  for (let at = starts, earliest = 0; at < starts + count; at++) {
    const [from, to] = [words.at(at), words.at(at + count)];
    if (!(earliest <= from && from <= to)) throw data.damaged();
    earliest = from;
  }
  const arc = new Arc();
  const { ends } = arc;
  return {
    at(ticks, attitude) {
      if (!(ticks[0]! >= ends[0]! && ticks[0]! < ends[1]!)) {
        const index = words.countUpTo(starts, count, ticks, 0) - 1;
        if (index < 0 || !(ticks[0]! <= words.at(starts + count + index))) return false;
        ends[0] = words.at(starts + index);
        ends[1] = words.at(starts + count + index);
        words.copy(start + 8 * index, 8, arc.first);
        arc.spin();
      }
      arc.write(ticks, attitude);
      return true;
    },
    *intervals() {
      for (let at = starts; at < starts + count; at++) yield [words.at(at), words.at(at + count)];
    },
  };
}

/** Type 3: the shortest turn from each record to the next of its run. */
export class JoinedTurns implements Pointing {
  readonly #data: SegmentData;
  readonly #size: number;
  readonly #runs: Runs;
  readonly #arc = new Arc();
  /** The record at which the arc starts, and the one at which the next run does. */
  #index = 0;
  #nextRun = 0;

  constructor(data: SegmentData, hasSpin: boolean) {
    this.#data = data;
    this.#size = recordSize(hasSpin);
    this.#runs = new Runs(data, this.#size, trailer(data, 2));
  }

  at(ticks: Float64Array, attitude: Float64Array): boolean {
    const { ends } = this.#arc;
    if (!(ticks[0]! >= ends[0]! && ticks[0]! < ends[1]!) && !this.#move(ticks)) return false;
    this.#arc.write(ticks, attitude);
    return true;
  }

  intervals(): Iterable<TickInterval> {
    return this.#runs.intervals();
  }

  #move(ticks: Float64Array): boolean {
    const { words, start } = this.#data;
    const runs = this.#runs;
    const { epochs } = runs;
    const arc = this.#arc;
    let index = this.#index + 1;
    const isNextArc =
      index + 1 < this.#nextRun &&
      ticks[0]! >= arc.ends[1]! &&
      ticks[0]! < words.at(epochs + index + 1);
    if (!isNextArc) {
      index = words.countUpTo(epochs, runs.count, ticks, 0) - 1;
      if (index < 0) return false;
      const nextRun = runs.firstOf(runs.runAt(ticks) + 1);
      if (index + 1 >= nextRun && words.at(epochs + index) !== ticks[0]) return false;
      this.#nextRun = nextRun;
    }
    const next = index + 1 < this.#nextRun ? index + 1 : index;
    this.#index = index;
    arc.ends[0] = words.at(epochs + index);
    arc.ends[1] = words.at(epochs + next);
    words.copy(start + this.#size * index, this.#size, arc.first);
    words.copy(start + this.#size * next, this.#size, arc.second);
    arc.join();
    return true;
  }
}
