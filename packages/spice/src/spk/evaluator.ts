import type { Words } from "../daf/words.ts";
import type { EtInterval } from "../errors.ts";

/**
 * Gives the states of one segment. Times travel in arrays, a run at a time: a number passed to a
 * function that the engine has not inlined would be boxed on the heap.
 */
export interface Evaluator {
  /** Adds `sign` times the state at `times[i]` to `states[6i…6i+5]`, for i from `first` to before `end`. */
  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void;
  /** A slower way to the same states, which gives the last bit as CSPICE does. */
  readonly bitExact?: Evaluator;
}

/** The words of a segment, or of a part of one. */
export interface SegmentData {
  words: Words;
  /** Address of its first word, from 0. */
  start: number;
  length: number;
  /**
   * The error for content that contradicts itself.
   * @param held - What its records cover, if the fault is that its summary claims more.
   */
  damaged(held?: EtInterval): Error;
}

/** The last words of a segment, which describe the rest. */
export function trailer({ words, start, length, damaged }: SegmentData, count: number): number[] {
  if (length < count) throw damaged();
  return Array.from({ length: count }, (_, index) => words.at(start + length - count + index));
}

/** Makes sure that a word is a whole number within limits, and gives it as an integer. */
export function wholeNumber(
  data: SegmentData,
  word: number | undefined,
  min: number,
  max = data.length,
): number {
  if (word !== undefined && Number.isInteger(word) && word >= min && word <= max) return word | 0;
  throw data.damaged();
}

/** Words in the directory that follows a list of epochs: every hundredth is repeated there. */
export const directorySize = (count: number): number => Math.floor(count / 100);
