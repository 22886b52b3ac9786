// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { Blocks } from "../spk/blocks.ts";
import { directorySize, type SegmentData, trailer, wholeNumber } from "../spk/evaluator.ts";
import {
  argument,
  evaluateBasis,
  hermite,
  LARGEST_WINDOW,
  lagrange,
  nodes,
  packets,
  prepareNodes,
} from "../spk/interpolation.ts";
import { type Pointing, Runs } from "./pointing.ts";

/** By subtype. Every packet starts with a quaternion; with `hasRates`, each part's rate follows it. */
const SUBTYPES = [
  { size: 8, hasRates: true, hasSpin: false },
  { size: 4, hasRates: false, hasSpin: false },
  { size: 14, hasRates: true, hasSpin: true },
  { size: 7, hasRates: false, hasSpin: true },
];

/** The quaternion and its rate, then the angular velocity and its rate. */
const fitted = new Float64Array(14);
const slopes = new Float64Array(7);

/** Packets at ascending ticks, and the polynomials through a window of them. */
class Packets {
  readonly subtype: (typeof SUBTYPES)[number];
  readonly #data: SegmentData;
  readonly #tickS: number;
  readonly #half: number;

  /** @param tail - Starts with the seconds in a tick, the subtype and the size of the window. */
  constructor(data: SegmentData, [tickS = 0, subtype, window]: number[]) {
    this.subtype = SUBTYPES[wholeNumber(data, subtype, 0, SUBTYPES.length - 1)]!;
    this.#data = data;
    this.#tickS = tickS;
    this.#half = wholeNumber(data, window, 2, LARGEST_WINDOW) >> 1;
    if (!(tickS > 0)) throw data.damaged();
  }

  /** Interpolates among the packets from `first` to before `end`. False outside their ticks. */
  at(
    epochs: number,
    first: number,
    end: number,
    ticks: Float64Array,
    attitude: Float64Array,
  ): boolean {
    const { words, start } = this.#data;
    const isWithin =
      first < end &&
      ticks[0]! >= words.at(epochs + first) &&
      ticks[0]! <= words.at(epochs + end - 1);
    if (!isWithin) return false;
    // The window straddles the time, and is cut short at either end.
    const later = Math.max(1, first + words.countBelow(epochs + first, end - first, ticks, 0));
    const from = Math.max(first, later - this.#half);
    const count = Math.min(end, later + this.#half) - from;
    const { size } = this.subtype;
    words.copy(start + size * from, size * count, packets);
    words.copy(epochs + from, count, nodes);
    const origin = nodes[0]!;
    for (let j = 0; j < count; j++) nodes[j] = (nodes[j]! - origin) * this.#tickS;
    argument[0] = (ticks[0]! - origin) * this.#tickS;
    prepareNodes(count);
    evaluateBasis(count);
    this.#alignSigns(count);
    this.#fit(count, attitude);
    return true;
  }

  /** A quaternion and its negative are one attitude, but a polynomial between them is nonsense. */
  #alignSigns(count: number): void {
    const { size, hasRates } = this.subtype;
    for (let at = size; at < size * count; at += size) {
      let agreement = 0;
      for (let k = at; k < at + 4; k++) agreement += packets[k]! * packets[k - size]!;
      if (agreement < 0) for (let k = at; k < at + (hasRates ? 8 : 4); k++) packets[k]! *= -1;
    }
  }

  #fit(count: number, attitude: Float64Array): void {
    const { size, hasRates, hasSpin } = this.subtype;
    if (hasRates) hermite(count, size, 0, fitted, 0, 4);
    else lagrange(count, size, fitted);
    for (let k = 0; k < 4; k++) attitude[k] = k === 0 ? fitted[0]! : -fitted[k]!;
    if (hasSpin) {
      if (hasRates) hermite(count, size, 8, fitted, 4);
      for (let k = 4; k < 7; k++) attitude[k] = fitted[k]!;
      return;
    }
    if (hasRates) for (let k = 0; k < 4; k++) slopes[k] = fitted[k + 4]!;
    else lagrange(count, size, slopes, true);
    // The angular velocity is the vector part of −2 q* q′ / |q|².
    const scale = -2 / (fitted[0]! ** 2 + fitted[1]! ** 2 + fitted[2]! ** 2 + fitted[3]! ** 2);
    for (let k = 1; k < 4; k++) {
      const a = (k % 3) + 1;
      const b = (a % 3) + 1;
      const cross = fitted[a]! * slopes[b]! - fitted[b]! * slopes[a]!;
      attitude[k + 3] = scale * (fitted[0]! * slopes[k]! - slopes[0]! * fitted[k]! - cross);
    }
  }
}

/** Type 5: polynomials within runs of packets. */
export function packetRuns(data: SegmentData): Pointing {
  const tail = trailer(data, 5);
  const fit = new Packets(data, tail);
  const runs = new Runs(data, fit.subtype.size, tail);
  return {
    at(ticks, attitude) {
      const run = runs.runAt(ticks);
      if (run < 0) return false;
      return fit.at(runs.epochs, runs.firstOf(run), runs.firstOf(run + 1), ticks, attitude);
    },
    intervals: () => runs.intervals(),
  };
}

function openBlock(data: SegmentData): Pick<Pointing, "at"> & { lastTicks: number } {
  const tail = trailer(data, 4);
  const fit = new Packets(data, tail);
  const count = wholeNumber(data, tail[3], 1);
  const packetWords = fit.subtype.size * count;
  if (packetWords + count + directorySize(count - 1) + 4 !== data.length) throw data.damaged();
  const epochs = data.start + packetWords;
  return {
    at: (ticks, attitude) => fit.at(epochs, 0, count, ticks, attitude),
    lastTicks: data.words.at(epochs + count - 1),
  };
}

/** Type 6: blocks of packets end to end. A block has a gap after its last packet. */
export function packetBlocks(data: SegmentData): Pointing {
  const blocks = new Blocks(data, openBlock);
  return {
    at: (ticks, attitude) => blocks.get(blocks.indexAt(ticks, 0)).at(ticks, attitude),
    *intervals() {
      for (let k = 0; k < blocks.count; k++) {
        yield [blocks.boundary(k), Math.min(blocks.boundary(k + 1), blocks.get(k).lastTicks)];
      }
    },
  };
}
