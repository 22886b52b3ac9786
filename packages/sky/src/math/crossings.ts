import { append, type Span } from "./spans.ts";

/** A condition on time, which holds where `margin` is not negative. */
export interface Condition {
  margin(ms: number): number;
  /** The most that the margin can change in a millisecond. */
  maxRate: number;
  /** An excursion shorter than this may be missed. */
  minStepMs: number;
}

const TOLERANCE_MS = 20;
const MOST_ROUNDS = 40;

/** The zero between two times whose margins differ in sign, by the Illinois method. */
function zeroBetween(condition: Condition, a: number, atA: number, b: number, atB: number): number {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const guess = b - (atB * (b - a)) / (atB - atA);
    if (round > 0 && Math.abs(guess - b) < TOLERANCE_MS) return Math.round(guess);
    const atGuess = condition.margin(guess);
    if (atGuess < 0 === atB < 0) atA /= 2;
    else [a, atA] = [b, atB];
    b = guess;
    atB = atGuess;
  }
  return Math.round(b);
}

/**
 * Appends the parts of a span in which a condition holds.
 * Each step is as long as the margin could not have reached zero in, so most of time is skipped.
 */
export function appendWhere(condition: Condition, start: number, end: number, found: Span[]): void {
  let from = start;
  let ms = start;
  let margin = condition.margin(ms);
  while (ms < end) {
    const safeMs = Math.abs(margin) / condition.maxRate;
    if (ms + safeMs >= end) break;
    const nextMs = Math.min(ms + Math.max(safeMs, condition.minStepMs), end);
    const next = condition.margin(nextMs);
    if (next < 0 !== margin < 0) {
      const edge = zeroBetween(condition, ms, margin, nextMs, next);
      if (next < 0) append(found, from, edge);
      else from = edge;
    }
    ms = nextMs;
    margin = next;
  }
  if (margin >= 0) append(found, from, end);
}

/** The parts of some spans in which a condition holds. */
export function where(condition: Condition, spans: readonly Span[]): Span[] {
  const found: Span[] = [];
  for (const [start, end] of spans) appendWhere(condition, start, end, found);
  return found;
}
