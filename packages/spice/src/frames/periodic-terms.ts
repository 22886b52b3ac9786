// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { STEPS, TABLE } from "./sines.ts";

/** One periodic term of a body's orientation. */
export interface PeriodicTerm {
  /** Up to four coefficients of a polynomial in centuries, in degrees. */
  phase: readonly number[];
  /** Of the sine in RA, the cosine in Dec and the sine in the prime meridian, in degrees. */
  amplitudes: readonly number[];
}

/** Seven numbers a term: its phase in steps of the table of sines, then its amplitudes. */
export const packTerms = (terms: PeriodicTerm[]): Float64Array =>
  Float64Array.from(
    terms.flatMap(({ phase, amplitudes }) => [
      ...[0, 1, 2, 3].map((k) => ((phase[k] ?? 0) * STEPS) / 360),
      ...amplitudes,
    ]),
  );

/**
 * Writes what the terms add to RA, Dec and meridian, and if `withRate` the same per century.
 * They are most of the work for a moon, so their sines are looked up right here.
 * @param sums - Holds the time in centuries at first.
 */
export function sumTerms(terms: Float64Array, withRate: boolean, sums: Float64Array): void {
  const t = sums[0]!;
  const table = TABLE;
  const mask = STEPS - 1;
  const stepRad = (2 * Math.PI) / STEPS;
  let ra = 0;
  let dec = 0;
  let meridian = 0;
  sums[3] = sums[4] = sums[5] = 0;
  for (let at = 0; at < terms.length; at = (at + 7) | 0) {
    const curve = terms[(at + 2) | 0]! + t * terms[(at + 3) | 0]!;
    const phase = terms[at]! + t * (terms[(at + 1) | 0]! + t * curve);
    const steps = Math.floor(phase + 0.5);
    const x = (phase - steps) * stepRad;
    const squared = x * x;
    const sinRest = x - x * squared * (1 / 6);
    const cosRest = 1 + squared * (squared * (1 / 24) - 1 / 2);
    const sinStep = table[(steps & mask) << 1]!;
    const cosStep = table[((steps & mask) << 1) | 1]!;
    const sin = sinStep * cosRest + cosStep * sinRest;
    const cos = cosStep * cosRest - sinStep * sinRest;
    ra += terms[(at + 4) | 0]! * sin;
    dec += terms[(at + 5) | 0]! * cos;
    meridian += terms[(at + 6) | 0]! * sin;
    if (withRate) {
      const rate = (terms[at + 1]! + t * (2 * curve + t * terms[at + 3]!)) * stepRad;
      sums[3] += terms[at + 4]! * cos * rate;
      sums[4] -= terms[at + 5]! * sin * rate;
      sums[5] += terms[at + 6]! * cos * rate;
    }
  }
  sums[0] = ra;
  sums[1] = dec;
  sums[2] = meridian;
}
