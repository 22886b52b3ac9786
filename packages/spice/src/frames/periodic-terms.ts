// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { STEPS, TABLE } from "./sines.ts";

/** One periodic term of a body's orientation. */
export interface PeriodicTerm {
  /** Up to four coefficients of a polynomial in centuries, in degrees. */
  phase: readonly number[];
  /** Of the sine in RA, the cosine in Dec and the sine in the prime meridian, in degrees. */
  amplitudes: readonly number[];
}

/** The periodic terms of a body, laid out for speed. */
export interface PackedTerms {
  /** Seven numbers a term: its phase in steps of the table of sines, then its amplitudes. */
  terms: Float64Array;
  /** Whether any phase has a square or a cube. */
  isCurved: boolean;
}

export const packTerms = (terms: PeriodicTerm[]): PackedTerms => ({
  terms: Float64Array.from(
    terms.flatMap(({ phase, amplitudes }) => [
      ...[0, 1, 2, 3].map((k) => ((phase[k] ?? 0) * STEPS) / 360),
      ...amplitudes,
    ]),
  ),
  isCurved: terms.some(({ phase }) => phase.slice(2).some(Boolean)),
});

/**
 * Writes what the terms add to RA, Dec and meridian at each time. They are most of the work for a
 * moon, so their sines are looked up right here.
 * @param withRate - For a single time: whether the same per century is to follow.
 */
export function sumTerms(
  { terms, isCurved }: PackedTerms,
  centuries: Float64Array,
  count: number,
  withRate: boolean,
  sums: Float64Array,
): void {
  const table = TABLE;
  const mask = STEPS - 1;
  const stepRad = (2 * Math.PI) / STEPS;
  // Adding this leaves no room for a fraction, and is faster than `Math.floor`.
  const rounder = 1.5 * 2 ** 52;
  if (withRate) sums[3] = sums[4] = sums[5] = 0;
  for (let i = 0; i < count; i++) {
    const t = centuries[i]!;
    let ra = 0;
    let dec = 0;
    let meridian = 0;
    for (let at = 0; at < terms.length; at = (at + 7) | 0) {
      let pace = terms[(at + 1) | 0]!;
      if (isCurved) pace += t * (terms[at + 2]! + t * terms[at + 3]!);
      const phase = terms[at]! + t * pace;
      const steps = phase + rounder - rounder;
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
      if (!withRate) continue;
      const rate = (pace + t * (terms[at + 2]! + 2 * t * terms[at + 3]!)) * stepRad;
      sums[3]! += terms[at + 4]! * cos * rate;
      sums[4]! -= terms[at + 5]! * sin * rate;
      sums[5]! += terms[at + 6]! * cos * rate;
    }
    sums[3 * i] = ra;
    sums[3 * i + 1] = dec;
    sums[3 * i + 2] = meridian;
  }
}
