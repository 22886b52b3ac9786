// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { InputError, quote, suggestChoice } from "@aeon/core";
import { CORRECTION_RULES, parseCorrection } from "./aberration.ts";
import type { Ephemeris } from "./ephemeris.ts";
import type { Rotator } from "./frames/rotator.ts";
import { BLOCK, type StateSource } from "./route.ts";
import { seenFrom } from "./sightline.ts";
import { checkEt } from "./time-scales.ts";
import type { AnyFrame, Sightline } from "./types.ts";

const KEYS = ["target", "observer", "frame", "correction"];
const times = new Float64Array(BLOCK);
const states = new Float64Array(6 * BLOCK);

function sourceOf(ephemeris: Ephemeris, sightline: Sightline<AnyFrame>): StateSource {
  // An `abcorr` that was passed over would give a state that looks right and is not.
  const stray = Object.keys(sightline).find((key) => !KEYS.includes(key));
  if (stray)
    throw new InputError(`${quote(stray)} is not a known key. ${suggestChoice(stray, KEYS)}`);
  const { names, frames } = ephemeris;
  return seenFrom(frames, {
    target: names.id(sightline.target),
    observer: names.id(sightline.observer),
    frame: ephemeris.stateFrame(sightline.frame ?? "J2000"),
    rule: CORRECTION_RULES[parseCorrection(sightline.correction ?? "NONE")]!,
  });
}

/** The caller's array if it has room for `size` numbers a time, or else a new one. */
function outputFor(
  ets: ArrayLike<number>,
  size: number,
  what: string,
  room: Float64Array | undefined,
): Float64Array {
  if (!Number.isInteger(ets?.length)) throw new InputError("The times must be a list of numbers.");
  const output = room ?? new Float64Array(size * ets.length);
  if (output.length >= size * ets.length) return output;
  throw new InputError(`${ets.length} ${what} need room for ${size * ets.length} numbers.`);
}

function takeTimes(ets: ArrayLike<number>, first: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const et = ets[first + i] as number;
    if (!Number.isFinite(et)) checkEt(ets[first + i]);
    times[i] = et;
  }
}

/** Computes states into an array, a block at a time. */
export function batch(
  ephemeris: Ephemeris,
  sightline: Sightline<AnyFrame>,
  ets: ArrayLike<number>,
  room?: Float64Array,
): Float64Array {
  const output = outputFor(ets, 6, "states", room);
  const source = sourceOf(ephemeris, sightline);
  for (let first = 0; first < ets.length; first += BLOCK) {
    const count = Math.min(BLOCK, ets.length - first);
    takeTimes(ets, first, count);
    source.evaluate(times, count, states);
    output.set(count === BLOCK ? states : states.subarray(0, 6 * count), 6 * first);
  }
  return output;
}

function writeRotations(rotator: Rotator, count: number, output: Float64Array, at: number): void {
  rotator.rotations(times, count, output, at);
  for (let i = 0; i < count; i++) if (Number.isNaN(output[at + 9 * i]!)) throw overflow(i);
}

/** The rotation stands twice on the diagonal, and its derivative at the lower left. */
function writeSixBySix(rotator: Rotator, count: number, output: Float64Array, at: number): void {
  for (let i = 0; i < count; i++, at += 36) {
    const transform = rotator.at(times, i, true);
    if (Number.isNaN(transform[9]!)) throw overflow(i);
    for (let row = 0; row < 3; row++) {
      for (let k = 3 * row, to = at + 6 * row; k < 3 * row + 3; k++, to++) {
        output[to] = output[to + 21] = transform[k]!;
        output[to + 3] = 0;
        output[to + 18] = transform[k + 9]!;
      }
    }
  }
}

const overflow = (index: number): Error =>
  new InputError(`The angles between the frames are too large to work out at ET ${times[index]}.`);

/** Computes 3×3 rotations, or 6×6 transformations of states, into an array. */
export function batchMatrices(
  rotator: Rotator,
  rows: 3 | 6,
  ets: ArrayLike<number>,
  room?: Float64Array,
): Float64Array {
  const output = outputFor(ets, rows * rows, "matrices", room);
  const write = rows === 3 ? writeRotations : writeSixBySix;
  for (let first = 0; first < ets.length; first += BLOCK) {
    const count = Math.min(BLOCK, ets.length - first);
    takeTimes(ets, first, count);
    write(rotator, count, output, rows * rows * first);
  }
  return output;
}
