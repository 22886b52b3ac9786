import { InputError, quote, suggestChoice } from "@aeon/core";
import { apparent, parseCorrection } from "./aberration.ts";
import type { Ephemeris } from "./ephemeris.ts";
import { parseFrame } from "./frames.ts";
import { BLOCK, type Route } from "./route.ts";
import { checkEt } from "./time-scales.ts";
import type { Sightline } from "./types.ts";

const BARYCENTER = 0;
const KEYS = ["target", "observer", "frame", "correction"];
const times = new Float64Array(BLOCK);
const states = new Float64Array(6 * BLOCK);

function routeOf(ephemeris: Ephemeris, sightline: Sightline): Pick<Route, "evaluate"> {
  // An `abcorr` that was passed over would give a state that looks right and is not.
  const stray = Object.keys(sightline).find((key) => !KEYS.includes(key));
  if (stray)
    throw new InputError(`${quote(stray)} is not a known key. ${suggestChoice(stray, KEYS)}`);
  const target = ephemeris.names.id(sightline.target);
  const observer = ephemeris.names.id(sightline.observer);
  const frame = parseFrame(sightline.frame ?? "J2000");
  const correction = parseCorrection(sightline.correction ?? "NONE");
  if (correction === "NONE") return ephemeris.route(target, observer, frame);
  const fromBarycenter = (body: number): Route => ephemeris.route(body, BARYCENTER, frame);
  return apparent(fromBarycenter(target), fromBarycenter(observer), correction);
}

function takeTimes(ets: ArrayLike<number>, first: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const et = ets[first + i] as number;
    if (!Number.isFinite(et)) checkEt(ets[first + i]);
    times[i] = et;
  }
}

/** Computes states into an array, a block at a time. */
export function batch(
  ephemeris: Ephemeris,
  sightline: Sightline,
  ets: ArrayLike<number>,
  room?: Float64Array,
): Float64Array {
  if (!Number.isInteger(ets?.length)) throw new InputError("The times must be a list of numbers.");
  const output = room ?? new Float64Array(6 * ets.length);
  if (!(output.length >= 6 * ets.length)) {
    throw new InputError(`${ets.length} states need room for ${6 * ets.length} numbers.`);
  }
  const route = routeOf(ephemeris, sightline);
  for (let first = 0; first < ets.length; first += BLOCK) {
    const count = Math.min(BLOCK, ets.length - first);
    takeTimes(ets, first, count);
    route.evaluate(times, count, states);
    output.set(count === BLOCK ? states : states.subarray(0, 6 * count), 6 * first);
  }
  return output;
}
