import { InputError, type State, sleep, type Vector3 } from "@aeon/core";
import { type Kernel, KernelPool } from "@aeon/spice-mk";
import { LIGHT_KM_S } from "./aberration.ts";
import { batch } from "./batch.ts";
import { idsOf } from "./bodies.ts";
import { attitudeCoverage } from "./ck/calls.ts";
import { refuseCutText } from "./cut-text.ts";
import { Ephemeris } from "./ephemeris.ts";
import { CoverageError } from "./errors.ts";
import { frameCalls } from "./frames/calls.ts";
import { type Clock, openClock } from "./sclk/clock.ts";
import { clockIds } from "./sclk/definition.ts";
import { checkEt, formatTdb, TimeScales } from "./time-scales.ts";
import type { Body, EphemerisState, SpiceFacility, SpiceOptions } from "./types.ts";

/** States between two looks at the abort signal. */
const STATES_PER_TURN = 20_000;

function vectorAt(numbers: ArrayLike<number>, at: number): Vector3 {
  return [numbers[at] ?? 0, numbers[at + 1] ?? 0, numbers[at + 2] ?? 0];
}

function toState(et: number, numbers: Float64Array): EphemerisState {
  const positionKm = vectorAt(numbers, 0);
  const lightTimeS = Math.hypot(...positionKm) / LIGHT_KM_S;
  return { et, positionKm, velocityKmS: vectorAt(numbers, 3), lightTimeS };
}

/** Gives what is made of a pool, and makes it anew whenever the pool has changed. */
function following<Value>(pool: KernelPool, create: () => Value): () => Value {
  let made: { from: readonly Kernel[]; value: Value } | undefined;
  return () => {
    if (made?.from !== pool.kernels) {
      pool.kernels.forEach(refuseCutText);
      made = { from: pool.kernels, value: create() };
    }
    return made.value;
  };
}

/**
 * Makes an ephemeris of kernels. In Node, `openSpice` takes their paths.
 * @throws DamagedKernelError
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { readKernel } from "@aeon/spice-mk";
 * import { spice } from "@aeon/spice";
 *
 * const ephemeris = spice({ kernels: [readKernel("de440s.bsp", await readFile("de440s.bsp"))] });
 * console.log(ephemeris.body("Moon").state("2026-03-22", { observer: "Earth" }).positionKm);
 * ```
 */
export function spice({ kernels = [] }: SpiceOptions = {}): SpiceFacility {
  const pool = Symbol.iterator in kernels ? new KernelPool(kernels) : kernels;
  const ephemeris = following(pool, () => new Ephemeris(pool));
  const scales = following(pool, () => new TimeScales(pool));
  // A truncated file should be heard of now, not at the first state.
  ephemeris();

  const single = new Float64Array(6);
  const state: SpiceFacility["state"] = (sightline, time) => {
    const et = scales().toEt(time);
    return toState(et, batch(ephemeris(), sightline, [et], single));
  };

  const get: SpiceFacility["states"]["get"] = async (query, { signal, onProgress } = {}) => {
    signal?.throwIfAborted();
    const now = new Date();
    const { times, ...sightline } = query;
    if (!Array.isArray(times)) throw new InputError("times must be a list of times.");
    const total = times.length;
    const states: State[] = [];
    while (states.length < total) {
      if (states.length > 0) await sleep(0, signal);
      const turn = times.slice(states.length, states.length + STATES_PER_TURN);
      const ets = turn.map((time) => scales().toEt(time, now));
      const numbers = batch(ephemeris(), sightline, ets);
      for (const [index, et] of ets.entries()) {
        states.push({
          time: scales().toDate(et),
          positionKm: vectorAt(numbers, 6 * index),
          velocityKmS: vectorAt(numbers, 6 * index + 3),
        });
      }
      onProgress?.({ label: "Computing states", done: states.length, total, unit: "states" });
    }
    return states;
  };

  function body(nameOrId: number | string): Body {
    const id = ephemeris().names.id(nameOrId);
    const constant = (name: string, count: number): readonly number[] | undefined => {
      const variables = idsOf(id).map((each) => `BODY${each}_${name}`);
      const variable = variables.find((each) => pool.variables.has(each));
      const values = variable === undefined ? undefined : pool.numbers(variable);
      if (!values || values.length === count) return values;
      throw new InputError(`${variable} must hold ${count} numbers, not ${values.length}.`);
    };
    return {
      id,
      name: ephemeris().names.name(id),
      get gmKm3S2() {
        return constant("GM", 1)?.[0];
      },
      get radiiKm() {
        const radii = constant("RADII", 3);
        return radii && vectorAt(radii, 0);
      },
      get frame() {
        const { definitions } = ephemeris().frames;
        const frame = idsOf(id)
          .map((each) => definitions.ofBody(each))
          .find(Boolean);
        return frame === undefined ? undefined : definitions.name(frame);
      },
      get coverage() {
        return ephemeris().coverage(id);
      },
      state: (time, { observer = 0, ...rest } = {}) =>
        state({ ...rest, target: id, observer }, time),
    };
  }

  const clocks = following(pool, () => new Map<number, Clock>());
  function clock(nameOrId: number | string): Clock {
    const { names } = ephemeris();
    const id = names.id(nameOrId);
    const found = clocks().get(id) ?? openClock(pool, id, names).clock;
    clocks().set(id, found);
    return found;
  }

  const raw: SpiceFacility["raw"] = (segment, et) => {
    const open = ephemeris().segments.find(({ summary }) => summary === segment);
    if (!open) throw new InputError("Give a segment from segments(), as the pool now stands.");
    const { target, startEt, endEt } = segment;
    if (checkEt(et) < startEt || et > endEt) {
      const message = `The segment covers ${formatTdb(startEt)} to ${formatTdb(endEt)}, not ${formatTdb(et)}.`;
      throw new CoverageError(message, target, [{ startEt, endEt }]);
    }
    open.evaluator().add(Float64Array.of(et), 0, 1, 1, single.fill(0));
    if (!single.every(Number.isFinite)) throw open.damaged();
    return toState(et, single);
  };

  return {
    id: "spice",
    name: "SPICE kernels",
    pool,
    states: { get },
    segments: () => ephemeris().segments.map(({ summary }) => summary),
    body,
    attitudeCoverage: (frame) => attitudeCoverage(ephemeris().frames, frame),
    clock,
    clocks: () => clockIds(pool),
    state,
    batch: (sightline, ets, output) => batch(ephemeris(), sightline, ets, output),
    raw,
    ...frameCalls(
      () => ephemeris().frames,
      (time) => scales().toEt(time),
    ),
    toEt: (time, now) => scales().toEt(time, now),
    toUtc: (et, decimals = 3) => scales().toUtc(et, decimals),
  };
}
