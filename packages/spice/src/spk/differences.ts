// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import {
  directorySize,
  type Evaluator,
  type SegmentData,
  trailer,
  wholeNumber,
} from "./evaluator.ts";

const TYPE_1_DEPTH = 15;
const GREATEST_DEPTH = 25;
const recordSize = (depth: number): number => 4 * depth + 11;

const record = new Float64Array(recordSize(GREATEST_DEPTH));
const integrals = new Float64Array(GREATEST_DEPTH + 2);
const once = new Float64Array(GREATEST_DEPTH);
const twice = new Float64Array(GREATEST_DEPTH);

/**
 * Integrates the basis p(1) = 1, p(j+1) = p(j) (s + G(j-1)) / G(j) once and twice from 0 to s.
 * Let W(j, q) be the q-fold integral of p(j), times (q-1)! / s^q. Then W(1, q) = 1/q, and by parts
 * W(j+1, q) = ((s + G(j-1)) W(j, q) - s W(j, q+1)) / G(j).
 */
function integrateBasis(times: Float64Array, index: number, order: number): void {
  const s = times[index]! - record[0]!;
  for (let q = 0; q <= order; q++) integrals[q] = 1 / (q + 1);
  once[0] = 1;
  twice[0] = 0.5;
  let stepBefore = 0;
  for (let j = 1; j < order; j++) {
    const step = record[j]!;
    const keep = (s + stepBefore) / step;
    const take = s / step;
    for (let q = 0; q <= order - j; q++) {
      integrals[q] = keep * integrals[q]! - take * integrals[q + 1]!;
    }
    once[j] = integrals[0]!;
    twice[j] = integrals[1]!;
    stepBefore = step;
  }
}

/** Types 1 and 21: an integrator's modified divided differences of the acceleration. */
export class DifferenceEvaluator implements Evaluator {
  readonly #data: SegmentData;
  readonly #depth: number;
  readonly #count: number;

  constructor(data: SegmentData, type: 1 | 21) {
    const [depth, count] = trailer(data, 2);
    this.#data = data;
    this.#depth = type === 1 ? TYPE_1_DEPTH : wholeNumber(data, depth, 1, GREATEST_DEPTH);
    this.#count = wholeNumber(data, count, 1);
    const body = this.#count * (recordSize(this.#depth) + 1) + directorySize(this.#count);
    if (body + (type === 1 ? 1 : 2) !== data.length) throw data.damaged();
  }

  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void {
    const { words, start } = this.#data;
    const depth = this.#depth;
    const size = recordSize(depth);
    const orders = size - 3;
    const epochs = start + this.#count * size;

    let current = -1;
    let order = 0;
    for (let i = first; i < end; i++) {
      const index = words.countBelow(epochs, this.#count - 1, times, i);
      if (index !== current) {
        current = index;
        words.copy(start + index * size, size, record);
        const highest = Math.max(record[orders]!, record[orders + 1]!, record[orders + 2]!);
        if (!(highest >= 0 && highest <= depth && record[orders - 1]! > 0)) {
          throw this.#data.damaged();
        }
        order = highest | 0;
      }
      integrateBasis(times, i, order);
      const s = times[i]! - record[0]!;
      for (let axis = 0; axis < 3; axis++) {
        const differences = depth + 7 + axis * depth;
        let gainedVelocity = 0;
        let gainedPosition = 0;
        for (let j = (record[orders + axis]! | 0) - 1; j >= 0; j--) {
          gainedVelocity += record[differences + j]! * once[j]!;
          gainedPosition += record[differences + j]! * twice[j]!;
        }
        const position = record[depth + 1 + 2 * axis]!;
        const velocity = record[depth + 2 + 2 * axis]!;
        states[6 * i + axis]! += sign * (position + s * (velocity + s * gainedPosition));
        states[6 * i + axis + 3]! += sign * (velocity + s * gainedVelocity);
      }
    }
  }
}
