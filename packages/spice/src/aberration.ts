// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { quote, type StateQuery, UnsupportedError } from "@aeon/core";
import { BLOCK, type StateSource } from "./route.ts";
import { Spares } from "./spares.ts";

/** Light time (`LT`, or converged: `CN`) and stellar aberration (`+S`), for light received. */
export type Correction = NonNullable<StateQuery["correction"]>;

export const LIGHT_KM_S = 299_792.458;
const CORRECTIONS: Correction[] = ["NONE", "LT", "LT+S", "CN", "CN+S"];
/** Each pass gains a factor of v/c, so these reach the last digit. */
const MOST_PASSES = 5;
/**
 * A light time that changes by less than this share of the ET is settled. CSPICE is seen to stop
 * there, and going on would now and then round the target's time the other way.
 */
const SETTLED = 1e-17;
/** Half the interval over which the observer's acceleration is taken. */
const DIFFERENCE_S = 1;

/** What a correction does. */
export interface CorrectionRule {
  /** How often the light time is worked out. */
  passes: number;
  stellar: boolean;
  /** -1 for light that the observer receives, 1 for light that it sends. */
  direction: number;
}

/** Frames kernels may also ask for the corrections of light that is sent, which start with X. */
export const CORRECTION_RULES: Record<string, CorrectionRule> = Object.fromEntries(
  [...CORRECTIONS, ...CORRECTIONS.slice(1).map((name) => `X${name}`)].map((name) => {
    const passes = name.includes("CN") ? MOST_PASSES : name.includes("LT") ? 1 : 0;
    return [name, { passes, stellar: name.endsWith("+S"), direction: name[0] === "X" ? 1 : -1 }];
  }),
);

/** Light times, times at the target, and the observer's states at, before and after those asked for. */
type Work = Record<"delays" | "shifted" | "observed" | "before" | "after", Float64Array>;

const spareWork = new Spares<Work>(() => ({
  delays: new Float64Array(BLOCK),
  shifted: new Float64Array(BLOCK),
  observed: new Float64Array(6 * BLOCK),
  before: new Float64Array(6 * BLOCK),
  after: new Float64Array(6 * BLOCK),
}));
const across = new Float64Array(6);

/** @throws UnsupportedError */
export function parseCorrection(given: string): Correction {
  const correction = String(given).replaceAll(" ", "").toUpperCase() as Correction;
  if (CORRECTIONS.includes(correction)) return correction;
  throw new UnsupportedError(
    `The correction ${quote(given)} is not supported. Choose from: ${CORRECTIONS.join(", ")}.`,
  );
}

const dot = (a: Float64Array, i: number, b: Float64Array, j: number): number =>
  a[i]! * b[j]! + a[i + 1]! * b[j + 1]! + a[i + 2]! * b[j + 2]!;

/** Sets `shifted` to when the light was at the target. Gives false if no time has changed. */
function retard(
  { delays, shifted, observed }: Work,
  direction: number,
  times: Float64Array,
  count: number,
  targets: Float64Array,
): boolean {
  let changed = false;
  for (let i = 0; i < count; i++) {
    let squared = 0;
    for (let at = 6 * i; at < 6 * i + 3; at++) squared += (targets[at]! - observed[at]!) ** 2;
    const delay = Math.sqrt(squared) / LIGHT_KM_S;
    if (Math.abs(delay - delays[i]!) <= SETTLED * Math.abs(times[i]!)) continue;
    const departure = times[i]! + direction * delay;
    delays[i] = delay;
    changed ||= departure !== shifted[i];
    shifted[i] = departure;
  }
  return changed;
}

/** Makes a target's state relative. Its clock runs at 1 ± d(light time)/dt for the observer. */
function subtractObserver(
  { observed }: Work,
  direction: number,
  states: Float64Array,
  at: number,
): void {
  for (let k = at; k < at + 3; k++) states[k]! -= observed[k]!;
  const distance = Math.sqrt(dot(states, at, states, at));
  const targetRate = dot(states, at, states, at + 3);
  const observerRate = dot(states, at, observed, at + 3);
  const closing = LIGHT_KM_S * distance - direction * targetRate;
  const lag = distance > 0 ? (targetRate - observerRate) / closing : 0;
  for (let k = at + 3; k < at + 6; k++)
    states[k] = states[k]! * (1 + direction * lag) - observed[k]!;
}

/**
 * Turns a position r towards the observer's motion. With w the part of v/c across the line of
 * sight, it becomes r √(1 - w²) + |r| w, and the velocity is the derivative of that.
 */
function aberrate(
  { observed, before, after }: Work,
  direction: number,
  states: Float64Array,
  at: number,
): void {
  const squared = dot(states, at, states, at);
  if (squared === 0) return;
  const distance = Math.sqrt(squared);
  const stretch = dot(states, at, states, at + 3) / squared;
  const light = -direction * LIGHT_KM_S;
  for (let k = 0; k < 3; k++) {
    across[k] = observed[at + 3 + k]! / light;
    across[k + 3] = (after[at + 3 + k]! - before[at + 3 + k]!) / (2 * DIFFERENCE_S * light);
  }
  const along = dot(states, at, across, 0) / squared;
  const alongRate =
    (dot(states, at + 3, across, 0) + dot(states, at, across, 3)) / squared - 2 * along * stretch;
  for (let k = 0; k < 3; k++) {
    across[k]! -= along * states[at + k]!;
    across[k + 3]! -= alongRate * states[at + k]! + along * states[at + 3 + k]!;
  }
  const cos = Math.sqrt(1 - dot(across, 0, across, 0));
  const cosRate = -dot(across, 0, across, 3) / cos;
  // The small change is summed first, so that the state is rounded only once.
  for (let k = 0; k < 3; k++) {
    const position = states[at + k]!;
    const shiftRate = distance * (stretch * across[k]! + across[k + 3]!);
    states[at + k]! += position * (cos - 1) + distance * across[k]!;
    states[at + 3 + k]! += states[at + 3 + k]! * (cos - 1) + position * cosRate + shiftRate;
  }
}

/** Aberrates states, given the observer's own in `work.observed`. */
function aberrateAll(
  observer: StateSource,
  work: Work,
  direction: number,
  times: Float64Array,
  count: number,
  states: Float64Array,
): void {
  const { shifted, before, after } = work;
  for (let i = 0; i < count; i++) shifted[i] = times[i]! - DIFFERENCE_S;
  observer.evaluate(shifted, count, before);
  for (let i = 0; i < count; i++) shifted[i] = times[i]! + DIFFERENCE_S;
  observer.evaluate(shifted, count, after);
  for (let i = 0; i < count; i++) aberrate(work, direction, states, 6 * i);
}

/** Applies stellar aberration alone, given the observer from the solar system barycentre. */
export function aberrateFor(
  observer: StateSource,
  { direction }: CorrectionRule,
  times: Float64Array,
  states: Float64Array,
): void {
  const work = spareWork.take();
  observer.evaluate(times, times.length, work.observed);
  aberrateAll(observer, work, direction, times, times.length, states);
  spareWork.giveBack(work);
}

/** The apparent states of one body from another, given both from the solar system barycentre. */
export function apparent(
  target: StateSource,
  observer: StateSource,
  { passes, stellar, direction }: CorrectionRule,
): StateSource {
  return {
    evaluate(times, count, states) {
      const work = spareWork.take();
      target.evaluate(times, count, states);
      observer.evaluate(times, count, work.observed);
      for (let i = 0; i < count; i++) work.shifted[i] = times[i]!;
      work.delays.fill(0, 0, count);
      for (let pass = 0; pass < passes && retard(work, direction, times, count, states); pass++) {
        target.evaluate(work.shifted, count, states);
      }
      for (let i = 0; i < count; i++) subtractObserver(work, direction, states, 6 * i);
      if (stellar) aberrateAll(observer, work, direction, times, count, states);
      spareWork.giveBack(work);
    },
  };
}
