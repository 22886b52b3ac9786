// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { blend } from "./blend.ts";
import {
  directorySize,
  type Evaluator,
  type SegmentData,
  trailer,
  wholeNumber,
} from "./evaluator.ts";
import { propagate } from "./kepler.ts";

const earlier = new Float64Array(8);
const later = new Float64Array(8);

/** Type 5: the two-body orbits of the states on either side, blended. */
export class TwoBodyEvaluator implements Evaluator {
  readonly #data: SegmentData;
  readonly #gm: number;
  readonly #count: number;

  constructor(data: SegmentData) {
    const [gm = 0, count] = trailer(data, 2);
    this.#data = data;
    this.#gm = gm;
    this.#count = wholeNumber(data, count, 1);
    const length = 7 * this.#count + directorySize(this.#count) + 2;
    if (length !== data.length || !(gm > 0)) throw data.damaged();
  }

  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void {
    const { words, start } = this.#data;
    const epochs = start + 6 * this.#count;
    for (let i = first; i < end; i++) {
      const below = words.countBelow(epochs, this.#count, times, i);
      this.#follow(Math.max(below - 1, 0), times, i, earlier);
      this.#follow(Math.min(below, this.#count - 1), times, i, later);
      blend(earlier, later, earlier[7]!, earlier[7]! - later[7]!);
      for (let k = 0; k < 6; k++) states[6 * i + k]! += sign * later[k]!;
    }
  }

  #follow(sample: number, times: Float64Array, i: number, orbit: Float64Array): void {
    const { words, start } = this.#data;
    words.copy(start + 6 * sample, 6, orbit);
    orbit[6] = this.#gm;
    orbit[7] = times[i]! - words.at(start + 6 * this.#count + sample);
    propagate(orbit);
  }
}
