// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { PAGE_MASK, PAGE_WORDS } from "../daf/words.ts";
import { clenshaw } from "./clenshaw.ts";
import { type Evaluator, type SegmentData, trailer, wholeNumber } from "./evaluator.ts";

/** Rounding can put a time a little outside its record; a wrong record puts it far outside. */
export const LARGEST_ARGUMENT = 1.001;
/** For a record that lies across two pages. */
const joined = new Float64Array(PAGE_WORDS);

/** Types 2 and 3: Chebyshev series over intervals of equal length. */
export class ChebyshevEvaluator implements Evaluator {
  readonly #data: SegmentData;
  readonly #firstEt: number;
  readonly #intervalS: number;
  readonly #recordSize: number;
  readonly #lastRecord: number;
  readonly #terms: number;
  readonly #hasVelocity: boolean;
  readonly bitExact: Evaluator = { add: this.#addByClenshaw.bind(this) };

  /** @param components - 3 for position alone, 6 with velocity. */
  constructor(data: SegmentData, components: 3 | 6) {
    const [firstEt = 0, intervalS = 0, recordSize, count] = trailer(data, 4);
    this.#data = data;
    this.#firstEt = firstEt;
    this.#intervalS = intervalS;
    this.#recordSize = wholeNumber(data, recordSize, 1, PAGE_WORDS);
    this.#lastRecord = wholeNumber(data, count, 0) - 1;
    this.#terms = wholeNumber(data, (this.#recordSize - 2) / components, 1);
    this.#hasVelocity = components === 6;
    const length = (this.#lastRecord + 1) * this.#recordSize + 4;
    if (length !== data.length || !(intervalS > 0)) throw data.damaged();
    if (count === 0) throw data.damaged({ startEt: firstEt, endEt: firstEt });
  }

  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void {
    const { words, start } = this.#data;
    const firstEt = this.#firstEt;
    const intervalS = this.#intervalS;
    const size = this.#recordSize;
    const lastRecord = this.#lastRecord;
    const terms = this.#terms;
    const hasVelocity = this.#hasVelocity;

    let record: Float64Array = joined;
    let current = -1;
    let base = 0;
    for (let i = first; i < end; i++) {
      const et = times[i]!;
      const elapsed = (et - firstEt) / intervalS;
      const index = elapsed >= lastRecord ? lastRecord : elapsed > 0 ? elapsed | 0 : 0;
      if (index !== current) {
        current = index;
        const address = start + index * size;
        base = address & PAGE_MASK;
        if (base + size <= PAGE_WORDS) record = words.page(address);
        else {
          words.copy(address, size, joined);
          record = joined;
          base = 0;
        }
      }
      const radiusS = record[base + 1]!;
      const s = (et - record[base]!) / radiusS;
      if (!(Math.abs(s) <= LARGEST_ARGUMENT)) throw this.#misfit(et);

      // Clenshaw's recurrence is one long chain for each axis. The polynomials themselves need
      // only one chain, and one more for their slopes, which all axes then share.
      const twice = s + s;
      const xs = base + 2;
      const ys = xs + terms;
      const zs = ys + terms;
      let x = 0;
      let y = 0;
      let z = 0;
      let vx = 0;
      let vy = 0;
      let vz = 0;
      let value = s;
      let valueBefore = 1;
      let scale = sign;
      if (hasVelocity) {
        const shift = 3 * terms;
        vx = record[xs + shift]!;
        vy = record[ys + shift]!;
        vz = record[zs + shift]!;
        for (let k = 1; k < terms; k++) {
          x += record[xs + k]! * value;
          y += record[ys + k]! * value;
          z += record[zs + k]! * value;
          vx += record[xs + shift + k]! * value;
          vy += record[ys + shift + k]! * value;
          vz += record[zs + shift + k]! * value;
          const next = twice * value - valueBefore;
          valueBefore = value;
          value = next;
        }
      } else {
        let slope = 1;
        let slopeBefore = 0;
        for (let k = 1; k < terms; k++) {
          const cx = record[(xs + k) | 0]!;
          const cy = record[(ys + k) | 0]!;
          const cz = record[(zs + k) | 0]!;
          x += cx * value;
          y += cy * value;
          z += cz * value;
          vx += cx * slope;
          vy += cy * slope;
          vz += cz * slope;
          const nextSlope = twice * slope + (value + value - slopeBefore);
          const next = twice * value - valueBefore;
          slopeBefore = slope;
          slope = nextSlope;
          valueBefore = value;
          value = next;
        }
        scale = sign / radiusS;
      }
      // The constant term is by far the largest, so it comes last.
      const at = 6 * i;
      states[at]! += sign * (x + record[xs]!);
      states[at + 1]! += sign * (y + record[ys]!);
      states[at + 2]! += sign * (z + record[zs]!);
      states[at + 3]! += scale * vx;
      states[at + 4]! += scale * vy;
      states[at + 5]! += scale * vz;
    }
  }

  #addByClenshaw(...[times, first, end, sign, states]: Parameters<Evaluator["add"]>): void {
    const { words, start } = this.#data;
    const [size, terms] = [this.#recordSize, this.#terms];
    for (let i = first; i < end; i++) {
      const elapsed = Math.floor((times[i]! - this.#firstEt) / this.#intervalS);
      words.copy(start + Math.min(Math.max(elapsed, 0), this.#lastRecord) * size, size, joined);
      const radiusS = joined[1]!;
      const s = (times[i]! - joined[0]!) / radiusS;
      if (!(Math.abs(s) <= LARGEST_ARGUMENT)) throw this.#misfit(times[i]!);
      const series = (component: number) => clenshaw(joined, 2 + component * terms, terms, s);
      for (let axis = 0; axis < 3; axis++) {
        const [position, slope] = series(axis);
        const velocity = this.#hasVelocity ? series(axis + 3)[0] : slope / radiusS;
        states[6 * i + axis]! += sign * position;
        states[6 * i + axis + 3]! += sign * velocity;
      }
    }
  }

  /** The error for a time that its record does not cover. */
  #misfit(et: number): Error {
    const startEt = this.#firstEt;
    const endEt = startEt + (this.#lastRecord + 1) * this.#intervalS;
    return this.#data.damaged(et < startEt || et > endEt ? { startEt, endEt } : undefined);
  }
}
