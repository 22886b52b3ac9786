// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { clenshaw } from "../spk/clenshaw.ts";
import { type SegmentData, wholeNumber } from "../spk/evaluator.ts";
import { genericLayout } from "../spk/generic.ts";
import type { Pointing, TickInterval } from "./pointing.ts";

/** One word of a packet holds the lengths of its seven series, as digits to this base. */
const BASE = 128;
/** The middle of a packet's interval, its radius, and that word. */
const HEAD = 3;

const series = new Float64Array(BASE);

/** Type 4: Chebyshev series of a quaternion and an angular velocity, over intervals of any length. */
export function seriesPackets(data: SegmentData): Pointing {
  const { words } = data;
  const { count, epochs, packet } = genericLayout(data, 0, true);

  function read(address: number, length: number): Float64Array {
    if (address + length > data.start + data.length) throw data.damaged();
    words.copy(address, length, series);
    return series;
  }

  function headOf(index: number): [middle: number, radius: number, lengths: number] {
    const [middle = 0, radius = 0, lengths = 0] = read(packet(index), HEAD);
    if (!(radius > 0 && Number.isFinite(middle + radius))) throw data.damaged();
    return [middle, radius, lengths];
  }

  return {
    at(ticks, attitude) {
      const index = Math.max(0, words.countUpTo(epochs, count, ticks, 0) - 1);
      const [middle, radius, lengths] = headOf(index);
      if (ticks[0]! < middle - radius || ticks[0]! > middle + radius) return false;
      for (let k = 0, address = packet(index) + HEAD; k < 7; k++) {
        const terms = wholeNumber(data, Math.floor(lengths / BASE ** k) % BASE, 0, BASE);
        const s = (ticks[0]! - middle) / radius;
        const value = terms && clenshaw(read(address, terms), 0, terms, s)[0];
        // A stored quaternion turns the other way.
        attitude[k] = k > 0 && k < 4 ? -value : value;
        address += terms;
      }
      return true;
    },
    intervals: () =>
      Array.from({ length: count }, (_, index): TickInterval => {
        const [middle, radius] = headOf(index);
        return [middle - radius, middle + radius];
      }),
  };
}
