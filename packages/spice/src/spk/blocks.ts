// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import {
  directorySize,
  type Evaluator,
  type SegmentData,
  trailer,
  wholeNumber,
} from "./evaluator.ts";
import { packetSamples } from "./samples.ts";

/** Blocks end to end in time, as in SPK type 19 and CK type 6. Each is opened on first use. */
export class Blocks<Block> {
  readonly count: number;
  readonly #data: SegmentData;
  readonly #open: (data: SegmentData) => Block;
  readonly #laterWinsTies: boolean;
  readonly #pointers: number;
  readonly #boundaries: number;
  readonly #blocks = new Map<number, Block>();

  constructor(data: SegmentData, open: (data: SegmentData) => Block) {
    const [tieFlag, count] = trailer(data, 2);
    this.count = wholeNumber(data, count, 1);
    this.#data = data;
    this.#open = open;
    this.#laterWinsTies = wholeNumber(data, tieFlag, -1, 1) === 1;
    this.#pointers = data.start + data.length - 2 - (this.count + 1);
    this.#boundaries = this.#pointers - directorySize(this.count) - (this.count + 1);
    if (this.#boundaries <= data.start) throw data.damaged();
  }

  /** When a block starts, which is when the one before it ends. */
  boundary(index: number): number {
    return this.#data.words.at(this.#boundaries + index);
  }

  /** The index of the block for `times[i]`. */
  indexAt(times: Float64Array, i: number): number {
    const { words } = this.#data;
    const inner = this.#boundaries + 1;
    const index = words.countBelow(inner, this.count - 1, times, i);
    const isTie = index < this.count - 1 && words.at(inner + index) === times[i]!;
    return isTie && this.#laterWinsTies ? index + 1 : index;
  }

  get(index: number): Block {
    const known = this.#blocks.get(index);
    if (known) return known;
    const data = this.#data;
    const from = wholeNumber(data, data.words.at(this.#pointers + index), 1);
    const to = wholeNumber(data, data.words.at(this.#pointers + index + 1), from + 1);
    const block = this.#open({ ...data, start: data.start + from - 1, length: to - from });
    this.#blocks.set(index, block);
    return block;
  }
}

/** Type 19: blocks of type 18. */
export class BlockEvaluator implements Evaluator {
  readonly #blocks: Blocks<Evaluator>;

  constructor(data: SegmentData) {
    this.#blocks = new Blocks(data, packetSamples);
  }

  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void {
    const blocks = this.#blocks;
    for (let from = first; from < end; ) {
      const index = blocks.indexAt(times, from);
      let to = from + 1;
      while (to < end && blocks.indexAt(times, to) === index) to++;
      blocks.get(index).add(times, from, to, sign, states);
      from = to;
    }
  }
}
