// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { addRotated, type Rotation } from "./frames.ts";
import type { Evaluator } from "./spk/evaluator.ts";

/** States worked on at once: enough to spread the cost of a call, few enough to stay in cache. */
export const BLOCK = 256;

/** One segment on the way between two bodies. */
export interface Leg {
  evaluator: Evaluator;
  /** 1 on the target's side, -1 on the observer's. */
  sign: number;
  /** From the segment's frame to the one wanted. */
  rotation: Rotation | undefined;
  damaged(): Error;
}

const unrotated = new Float64Array(6 * BLOCK);

function areFinite(states: Float64Array, first: number, end: number): boolean {
  let sum = 0;
  for (let at = 6 * first; at < 6 * end; at += 6) {
    const position = states[at]! + states[at + 1]! + states[at + 2]!;
    sum += position + (states[at + 3]! + states[at + 4]! + states[at + 5]!);
  }
  return Number.isFinite(sum);
}

/**
 * The geometric states of one body from another. The choice of segments can change only where one
 * starts or ends, so it is made once for each such break and once for each gap between two.
 */
export class Route {
  readonly #breaks: Float64Array;
  readonly #choose: (et: number) => Leg[];
  readonly #choices = new Map<number, Leg[]>();

  constructor(breaks: Float64Array, choose: (et: number) => Leg[]) {
    this.#breaks = breaks;
    this.#choose = choose;
  }

  /** Writes the states at the first `count` times, at most a block of them. */
  evaluate(times: Float64Array, count: number, states: Float64Array): void {
    const breaks = this.#breaks;
    states.fill(0, 0, 6 * count);
    for (let first = 0, end = 1; first < count; first = end++) {
      const et = times[first]!;
      let below = 0;
      for (let high = breaks.length; below < high; ) {
        const middle = (below + high) >>> 1;
        if (breaks[middle]! < et) below = middle + 1;
        else high = middle;
      }
      const from = below > 0 ? breaks[below - 1]! : -Infinity;
      const to = below < breaks.length ? breaks[below]! : Infinity;
      if (et !== to) while (end < count && times[end]! > from && times[end]! < to) end++;

      const slot = 2 * below + (et === to ? 1 : 0);
      const legs = this.#choices.get(slot) ?? this.#remember(slot, times, first);
      for (let k = 0; k < legs.length; k++) this.#add(legs[k]!, times, first, end, states);
      if (!areFinite(states, first, end)) throw this.#blame(legs, times, first, end);
    }
  }

  #remember(slot: number, times: Float64Array, index: number): Leg[] {
    const legs = this.#choose(times[index]!);
    this.#choices.set(slot, legs);
    return legs;
  }

  #add(leg: Leg, times: Float64Array, first: number, end: number, states: Float64Array): void {
    const { evaluator, sign, rotation } = leg;
    if (rotation) unrotated.fill(0, 6 * first, 6 * end);
    evaluator.add(times, first, end, sign, rotation ? unrotated : states);
    if (rotation) addRotated(rotation, unrotated, first, end, states);
  }

  #blame(legs: Leg[], times: Float64Array, first: number, end: number): Error {
    const culprit = legs.find((leg) => {
      const alone = new Float64Array(6 * end);
      this.#add(leg, times, first, end, alone);
      return !areFinite(alone, first, end);
    });
    return (culprit ?? legs[0]!).damaged();
  }
}
