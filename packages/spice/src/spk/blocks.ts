// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import {
  directorySize,
  type Evaluator,
  type SegmentData,
  trailer,
  wholeNumber,
} from "./evaluator.ts";
import { packetSamples } from "./samples.ts";

/** Type 19: blocks of type 18, end to end in time. */
export class BlockEvaluator implements Evaluator {
  readonly #data: SegmentData;
  readonly #count: number;
  readonly #laterWinsTies: boolean;
  readonly #pointers: number;
  readonly #boundaries: number;
  readonly #blocks = new Map<number, Evaluator>();

  constructor(data: SegmentData) {
    const [tieFlag, count] = trailer(data, 2);
    this.#data = data;
    this.#count = wholeNumber(data, count, 1);
    this.#laterWinsTies = wholeNumber(data, tieFlag, -1, 1) === 1;
    this.#pointers = data.start + data.length - 2 - (this.#count + 1);
    this.#boundaries = this.#pointers - directorySize(this.#count) - (this.#count + 1);
    if (this.#boundaries <= data.start) throw data.damaged();
  }

  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void {
    for (let from = first; from < end; ) {
      const index = this.#blockAt(times, from);
      let to = from + 1;
      while (to < end && this.#blockAt(times, to) === index) to++;
      (this.#blocks.get(index) ?? this.#open(index)).add(times, from, to, sign, states);
      from = to;
    }
  }

  #blockAt(times: Float64Array, i: number): number {
    const { words } = this.#data;
    const inner = this.#boundaries + 1;
    const index = words.countBelow(inner, this.#count - 1, times, i);
    const isTie = index < this.#count - 1 && words.at(inner + index) === times[i]!;
    return isTie && this.#laterWinsTies ? index + 1 : index;
  }

  #open(index: number): Evaluator {
    const data = this.#data;
    const from = wholeNumber(data, data.words.at(this.#pointers + index), 1);
    const to = wholeNumber(data, data.words.at(this.#pointers + index + 1), from + 1);
    const block = packetSamples({ ...data, start: data.start + from - 1, length: to - from });
    this.#blocks.set(index, block);
    return block;
  }
}
