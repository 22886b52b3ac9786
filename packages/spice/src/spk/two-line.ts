// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { InputError } from "@aeon/core";
import { KernelPool } from "@aeon/spice-mk";
import { setTeme } from "../frames/dynamic/of-date.ts";
import { newTransform } from "../frames/matrix.ts";
import { formatTdb, TimeScales } from "../time-scales.ts";
import { blend } from "./blend.ts";
import type { Evaluator, SegmentData } from "./evaluator.ts";
import { genericLayout } from "./generic.ts";
import { type Propagator, sgp4 } from "./sgp4/propagator.ts";

/** The words of a packet that SGP4 needs. Angles of nutation follow them, which SPICE no longer uses. */
const ELEMENT_WORDS = 10;
const [MINUTE_S, DAY_S] = [60, 86_400];
/** A century. Resonant orbits are integrated from their epoch, in steps of half a day. */
const FURTHEST_S = 36_525 * DAY_S;

const earlier = new Float64Array(6);
const later = new Float64Array(6);
const toJ2000 = newTransform();

/**
 * Type 10: the SGP4 orbits of the two-line elements on either side, blended.
 * @param label - For messages: `a.bsp holds body -5`.
 */
export function twoLineElements(data: SegmentData, label: string): Evaluator {
  const { words } = data;
  const { constants, count, packetSize, epochs, packet } = genericLayout(data, 8);
  const [j2 = 0, j3 = 0, j4 = 0, ke = 0, upperKm = 0, lowerKm = 0, radiusKm = 0] = constants;
  if (packetSize < ELEMENT_WORDS || !(ke > 0 && radiusKm > 0)) throw data.damaged();
  const earth = { j2, j3, j4, ke, upperKm, lowerKm, radiusKm };
  const scales = new TimeScales(new KernelPool());
  /** Neighbours differ in parity, so the two in use are both kept. */
  const kept: { index: number; epochEt: number; propagate: Propagator }[] = [];

  function open(index: number): (typeof kept)[number] {
    const word = (place: number): number => words.at(packet(index) + place);
    const elements = {
      inclination: word(3),
      node: word(4),
      eccentricity: word(5),
      perigee: word(6),
      meanAnomaly: word(7),
      meanMotion: word(8),
    };
    const epochEt = word(9);
    if (!(elements.meanMotion > 0 && Math.abs(epochEt) < 10 * FURTHEST_S)) throw data.damaged();
    const propagate = sgp4(earth, elements, word(2), () => scales.toUtcJd(epochEt));
    return { index, epochEt, propagate };
  }

  /** Gives the seconds since the epoch of the elements. */
  function follow(index: number, et: number, state: Float64Array): number {
    if (kept[index % 2]?.index !== index) kept[index % 2] = open(index);
    const { epochEt, propagate } = kept[index % 2]!;
    const elapsedS = et - epochEt;
    if (Math.abs(elapsedS) <= FURTHEST_S && propagate(elapsedS / MINUTE_S, state)) return elapsedS;
    throw new InputError(
      `${label} as two-line elements of ${formatTdb(epochEt)}, which give no orbit at ${formatTdb(et)}: the satellite has decayed by then, or the time is too far from them.`,
    );
  }

  return {
    add(times, first, end, sign, states) {
      for (let i = first; i < end; i++) {
        const et = times[i]!;
        const below = words.countBelow(epochs, count, times, i);
        const sinceS = follow(Math.max(below - 1, 0), et, earlier);
        const gapS = sinceS - follow(Math.min(below, count - 1), et, later);
        blend(earlier, later, sinceS, gapS);
        setTeme(et, toJ2000);
        for (let row = 0; row < 3; row++) {
          let position = 0;
          let velocity = 0;
          for (let k = 0; k < 3; k++) {
            position += toJ2000[3 * row + k]! * later[k]!;
            velocity +=
              toJ2000[3 * row + k]! * later[k + 3]! + toJ2000[9 + 3 * row + k]! * later[k]!;
          }
          states[6 * i + row]! += sign * position;
          states[6 * i + row + 3]! += sign * velocity;
        }
      }
    },
  };
}
