import { AeonError } from "@aeon/core";
import type { AnyFrame, Sightline } from "@aeon/spice";
import { openSpice } from "@aeon/spice/node";

/** Questions with CSPICE's answers, which are null where it refuses. */
export interface Trial {
  group: string;
  kernels: string[];
  turns?: {
    from: string;
    to: string;
    et: number;
    rotation: number[] | null;
    transformation: number[] | null;
  }[];
  states?: (Sightline<AnyFrame> & {
    et: number;
    state: number[] | null;
    /** CSPICE's answers from kernels that define the same frames in other ways. */
    equivalents?: number[][];
  })[];
}

/** The errors of each kind, one for each question. */
export type Errors = Record<"rotations" | "rates" | "states", number[]>;

/** A rate smaller than this, in rad/s, is what rounding leaves of two that cancel. */
const LEAST_RATE = 1e-9;

function distance(ours: ArrayLike<number>, theirs: number[], places: number[]): number {
  return Math.hypot(...places.map((at) => (ours[at] ?? 0) - (theirs[at] ?? 0)));
}

function relative(ours: ArrayLike<number>, theirs: number[], places: number[], least = 0): number {
  const miss = distance(ours, theirs, places);
  return miss && miss / Math.max(distance([], theirs, places), least);
}

/** Agreeing to refuse is no error, and refusing alone an infinite one. */
function errorOf(
  ask: () => Float64Array,
  theirs: number[] | null,
  measure: (ours: Float64Array, theirs: number[]) => number,
): number {
  try {
    const ours = ask();
    return theirs ? measure(ours, theirs) : Infinity;
  } catch (error) {
    if (error instanceof AeonError) return theirs ? Infinity : 0;
    throw error;
  }
}

const ROTATION = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const RATE = [18, 19, 20, 24, 25, 26, 30, 31, 32];

const stateError = (ours: ArrayLike<number>, theirs: number[]): number =>
  Math.max(relative(ours, theirs, [0, 1, 2]), relative(ours, theirs, [3, 4, 5]));

/** For each state, how far CSPICE is from itself on equivalent kernels. Zero where none was tried. */
export const scatterOf = ({ states = [] }: Trial): number[] =>
  states.map(({ state, equivalents = [] }) =>
    Math.max(0, ...equivalents.map((other) => (state ? stateError(other, state) : 0))),
  );

export async function errorsOf({ kernels, turns = [], states = [] }: Trial): Promise<Errors> {
  const { rotations, stateTransformations, batch } = await openSpice(kernels);
  return {
    rotations: turns.map(({ from, to, et, rotation }) =>
      errorOf(
        () => rotations(from, to, [et]),
        rotation,
        (ours, theirs) => distance(ours, theirs, ROTATION) / Math.SQRT2,
      ),
    ),
    rates: turns.map(({ from, to, et, transformation }) =>
      errorOf(
        () => stateTransformations(from, to, [et]),
        transformation,
        (ours, theirs) => relative(ours, theirs, RATE, LEAST_RATE),
      ),
    ),
    states: states.map(({ et, state, equivalents: _, ...sightline }) =>
      errorOf(() => batch(sightline, [et]), state, stateError),
    ),
  };
}
