// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import type { Rotator } from "./frames/rotator.ts";
import { Spares } from "./spares.ts";
import type { Evaluator } from "./spk/evaluator.ts";

/** States worked on at once: enough to spread the cost of a call, few enough to stay in cache. */
export const BLOCK = 256;

/** One segment on the way between two bodies. */
export interface Leg {
  evaluator: Evaluator;
  /** 1 on the target's side, -1 on the observer's. */
  sign: number;
  damaged(): Error;
}

/** The legs that share a frame, and so are added up before they are turned. */
export interface LegsInFrame {
  legs: Leg[];
  /** From their frame to the one wanted, unless that is the same. */
  rotator: Rotator | undefined;
}

/** Gives states, a block of times at a time. */
export interface StateSource {
  /** Writes the states at the first `count` times, at most a block of them. */
  evaluate(times: Float64Array, count: number, states: Float64Array): void;
}

/** Room for a block of states. */
export const spareStates: Spares<Float64Array> = new Spares(() => new Float64Array(6 * BLOCK));

/** Takes the state at `states[at…]` to another frame, whose turning counts `pace` times. */
export function transformState(
  transform: Float64Array,
  pace: number,
  states: Float64Array,
  at: number,
): void {
  const x = states[at]!;
  const y = states[at + 1]!;
  const z = states[at + 2]!;
  const vx = states[at + 3]!;
  const vy = states[at + 4]!;
  const vz = states[at + 5]!;
  for (let k = 0, row = 0; k < 3; k++, row += 3) {
    const turning = transform[row + 9]! * x + transform[row + 10]! * y + transform[row + 11]! * z;
    const moving = transform[row]! * vx + transform[row + 1]! * vy + transform[row + 2]! * vz;
    states[at + k] = transform[row]! * x + transform[row + 1]! * y + transform[row + 2]! * z;
    states[at + k + 3] = moving + pace * turning;
  }
}

/** Adds the states from `first` to before `end` to those of `sum`, turned by a fixed matrix. */
function addRotated(
  matrix: Float64Array,
  states: Float64Array,
  first: number,
  end: number,
  sum: Float64Array,
): void {
  for (let at = 6 * first; at < 6 * end; at += 3) {
    const x = states[at]!;
    const y = states[at + 1]!;
    const z = states[at + 2]!;
    sum[at]! += matrix[0]! * x + matrix[1]! * y + matrix[2]! * z;
    sum[at + 1]! += matrix[3]! * x + matrix[4]! * y + matrix[5]! * z;
    sum[at + 2]! += matrix[6]! * x + matrix[7]! * y + matrix[8]! * z;
  }
}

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
export class Route implements StateSource {
  readonly #breaks: Float64Array;
  readonly #choose: (et: number) => LegsInFrame[];
  readonly #choices = new Map<number, LegsInFrame[]>();

  constructor(breaks: Float64Array, choose: (et: number) => LegsInFrame[]) {
    this.#breaks = breaks;
    this.#choose = choose;
  }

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
      const groups = this.#choices.get(slot) ?? this.#remember(slot, times, first);
      for (let k = 0; k < groups.length; k++) this.#add(groups[k]!, times, first, end, states);
      if (!areFinite(states, first, end)) throw this.#blame(groups, times, first, end);
    }
  }

  #remember(slot: number, times: Float64Array, index: number): LegsInFrame[] {
    const groups = this.#choose(times[index]!);
    this.#choices.set(slot, groups);
    return groups;
  }

  #add(
    { legs, rotator }: LegsInFrame,
    times: Float64Array,
    first: number,
    end: number,
    states: Float64Array,
  ): void {
    const sum = rotator ? spareStates.take().fill(0, 6 * first, 6 * end) : states;
    for (let k = 0; k < legs.length; k++) {
      legs[k]!.evaluator.add(times, first, end, legs[k]!.sign, sum);
    }
    if (!rotator) return;
    if (rotator.fixed) addRotated(rotator.fixed, sum, first, end, states);
    else {
      for (let i = first; i < end; i++) transformState(rotator.at(times, i, true), 1, sum, 6 * i);
      for (let at = 6 * first; at < 6 * end; at++) states[at]! += sum[at]!;
    }
    spareStates.giveBack(sum);
  }

  #blame(groups: LegsInFrame[], times: Float64Array, first: number, end: number): Error {
    const legs = groups.flatMap((group) => group.legs);
    const culprit = legs.find(({ evaluator }) => {
      const alone = new Float64Array(6 * end);
      evaluator.add(times, first, end, 1, alone);
      return !areFinite(alone, first, end);
    });
    return (culprit ?? legs[0]!).damaged();
  }
}
