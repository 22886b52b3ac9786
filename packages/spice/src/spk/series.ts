// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { LARGEST_ARGUMENT } from "./chebyshev.ts";
import { type Evaluator, type SegmentData, trailer, wholeNumber } from "./evaluator.ts";
import { genericLayout } from "./generic.ts";

const MOST_TERMS = 128;
const [DAY_S, J2000_JD] = [86_400, 2_451_545];

const record = new Float64Array(2 + 6 * MOST_TERMS);
/** Chebyshev's polynomials at the argument in `polynomials[1]`. */
const polynomials = new Float64Array(MOST_TERMS + 2).fill(1);
/** Their integrals from 0 to that argument. */
const integrals = new Float64Array(MOST_TERMS);

function evaluatePolynomials(count: number): void {
  for (let k = 2; k < count; k++) {
    polynomials[k] = 2 * polynomials[1]! * polynomials[k - 1]! - polynomials[k - 2]!;
  }
}

function evaluateIntegrals(count: number): void {
  evaluatePolynomials(count + 1);
  integrals[0] = polynomials[1]!;
  integrals[1] = polynomials[1]! ** 2 / 2;
  for (let k = 2; k < count; k++) {
    // At 0, the polynomials of even degree are 1 and -1 by turns, and the others are 0.
    const atZero = k % 2 === 0 ? 0 : k % 4 === 3 ? 1 : -1;
    const above = (polynomials[k + 1]! - atZero) / (k + 1);
    integrals[k] = (above - (polynomials[k - 1]! + atZero) / (k - 1)) / 2;
  }
}

/** The sum of a series in `record`, from its smallest term to its largest. */
function sum(at: number, terms: number, basis: Float64Array): number {
  let total = 0;
  for (let k = terms - 1; k >= 0; k--) total += record[at + k]! * basis[k]!;
  return total;
}

/** Type 14: Chebyshev series of position and velocity, over intervals of any length. */
export function unevenSeries(data: SegmentData): Evaluator {
  const { words } = data;
  const { count, packetSize, epochs, packet } = genericLayout(data, 1);
  const terms = wholeNumber(data, (packetSize - 2) / 6, 1, MOST_TERMS);
  return {
    add(times, first, end, sign, states) {
      for (let i = first; i < end; i++) {
        const index = Math.max(0, words.countUpTo(epochs, count, times, i) - 1);
        words.copy(packet(index), packetSize, record);
        polynomials[1] = (times[i]! - record[0]!) / record[1]!;
        if (!(Math.abs(polynomials[1]) <= LARGEST_ARGUMENT)) throw data.damaged();
        evaluatePolynomials(terms);
        for (let c = 0; c < 6; c++) {
          states[6 * i + c]! += sign * sum(2 + c * terms, terms, polynomials);
        }
      }
    },
  };
}

/** Type 20: Chebyshev series of velocity, with the position at the middle of each interval. */
export function velocitySeries(data: SegmentData): Evaluator {
  const [unitKm = 0, unitS = 0, firstJd = 0, firstFraction = 0, days = 0, ...sizes] = trailer(
    data,
    7,
  );
  const [size, count] = [wholeNumber(data, sizes[0], 6), wholeNumber(data, sizes[1], 1)];
  const terms = wholeNumber(data, size / 3 - 1, 1, MOST_TERMS);
  const startEt = (firstJd - J2000_JD + firstFraction) * DAY_S;
  const radiusS = (days * DAY_S) / 2;
  const isSound = unitKm > 0 && unitS > 0 && days > 0 && Number.isFinite(startEt + radiusS);
  if (!isSound || size * count + 7 !== data.length) throw data.damaged();
  const speedKmS = unitKm / unitS;

  return {
    add(times, first, end, sign, states) {
      for (let i = first; i < end; i++) {
        const elapsed = Math.floor((times[i]! - startEt) / (2 * radiusS));
        const index = Math.min(Math.max(elapsed, 0), count - 1);
        // Whole days first: a Julian date has no room for the fraction.
        const middleEt =
          (firstJd - J2000_JD + index * days) * DAY_S + (firstFraction + days / 2) * DAY_S;
        polynomials[1] = (times[i]! - middleEt) / radiusS;
        if (!(Math.abs(polynomials[1]) <= LARGEST_ARGUMENT)) {
          throw data.damaged({ startEt, endEt: startEt + 2 * radiusS * count });
        }
        data.words.copy(data.start + index * size, size, record);
        evaluateIntegrals(terms);
        for (let axis = 0; axis < 3; axis++) {
          const at = axis * (terms + 1);
          const movedKm = speedKmS * radiusS * sum(at, terms, integrals);
          states[6 * i + axis]! += sign * (unitKm * record[at + terms]! + movedKm);
          states[6 * i + axis + 3]! += sign * speedKmS * sum(at, terms, polynomials);
        }
      }
    },
  };
}
