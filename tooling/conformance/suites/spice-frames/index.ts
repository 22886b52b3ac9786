import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Vector3 } from "@aeon/core";
import { type Figure, python } from "@aeon/harness";
import { azimuthElevation, planetocentric, planetodetic, raDec, spice } from "@aeon/spice";
import { errorsOf, scatterOf, type Trial } from "./errors.ts";
import { realEphemerides, realSets } from "./real.ts";

interface Answers {
  trials: Trial[];
  builtIn: { id: number; name: string; center: number }[];
  places: { positionKm: Vector3; radiiKm: Vector3; anglesDeg: number[]; altitudeKm: number }[];
}

const KINDS = [
  { kind: "rotations", unit: "rad", bound: 1e-10 },
  { kind: "rates", unit: "relative", bound: 1e-9 },
  { kind: "states", unit: "relative", bound: 1e-9 },
] as const;

const worstOf = (errors: number[]): number => errors.reduce((a, b) => Math.max(a, b), 0);

async function* frames(trials: Trial[]): AsyncIterable<Figure> {
  for (const group of new Set(trials.map((trial) => trial.group))) {
    const own = trials.filter((trial) => trial.group === group);
    const results = await Promise.all(own.map(errorsOf));
    const refusals = {
      rotations: own.flatMap(({ turns = [] }) => turns).filter((turn) => !turn.rotation),
      rates: own.flatMap(({ turns = [] }) => turns).filter((turn) => !turn.transformation),
      states: own.flatMap(({ states = [] }) => states).filter(({ state }) => !state),
    };
    for (const { kind, unit, bound } of KINDS) {
      const errors = results.flatMap((result) => result[kind]);
      if (errors.length === 0) continue;
      const scatter = kind === "states" ? own.flatMap(scatterOf) : [];
      const misses = errors.flatMap((error, k) =>
        error > bound && scatter[k]
          ? `; ${error.toExponential(1)} where CSPICE is ${scatter[k].toExponential(1)} from itself`
          : [],
      );
      yield {
        what: `${group}, ${errors.length} ${kind}, of which CSPICE refuses ${refusals[kind].length}`,
        measured: `worst error ${worstOf(errors).toExponential(1)} ${unit}${misses.join("")}`,
        target: `${bound}, and the same refusals`,
        met: worstOf(errors) <= bound,
      };
    }
  }
}

function names(builtIn: Answers["builtIn"]): Figure {
  const ours = spice().frames();
  const agreed = builtIn.filter(({ id, name, center }) =>
    ours.some((frame) => frame.id === id && frame.name === name && frame.center === center),
  );
  return {
    what: "names, ids and centres of the built-in frames",
    measured: `${agreed.length} of ${builtIn.length}`,
    target: "all, and no others",
    met: agreed.length === builtIn.length && ours.length === builtIn.length,
  };
}

function coordinates(places: Answers["places"]): Figure {
  const errors = places.flatMap((place) => {
    const detic = planetodetic(place, place);
    const [centric, sky, horizon] = [planetocentric(place), raDec(place), azimuthElevation(place)];
    const ours = [detic, centric].flatMap((at) => [at.longitudeDeg, at.latitudeDeg]);
    ours.push(sky.raDeg, sky.decDeg, horizon.azimuthDeg, horizon.elevationDeg);
    const angles = ours.map((deg, k) => ((deg - (place.anglesDeg[k] ?? 0)) * Math.PI) / 180);
    return [...angles, detic.altitudeKm / place.altitudeKm - 1].map(Math.abs);
  });
  return {
    what: `four systems of coordinates, ${places.length} places inside and outside spheroids`,
    measured: `worst error ${worstOf(errors).toExponential(1)} rad, or of the altitude`,
    target: "1e-10",
    met: worstOf(errors) <= 1e-10,
  };
}

export default async function* (): AsyncIterable<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "../spice/spiceypy.txt"));
  const folder = mkdtempSync(join(tmpdir(), "aeon-frames-"));
  try {
    const request = { folder, sets: realSets(), ephemerides: await realEphemerides() };
    const answers = await peer.run<Answers>(join(import.meta.dirname, "cspice.py"), request);
    yield* frames(answers.trials);
    yield names(answers.builtIn);
    yield coordinates(answers.places);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
