// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { quote, type StateQuery, UnsupportedError } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";

/** The inertial frames that Aeon converts between. */
export type Frame = NonNullable<StateQuery["frame"]>;

/** Nine elements, row by row. */
export type Rotation = Float64Array;

const ARCSECOND = Math.PI / 648_000;

/** Each frame's NAIF id, and the turns of axes (0 for x, arcseconds) that lead to it from J2000. */
const FRAMES: Record<Frame, { id: number; turns: [axis: number, arcseconds: number][] }> = {
  J2000: { id: 1, turns: [] },
  ECLIPJ2000: { id: 17, turns: [[0, 84_381.448]] },
  // The IAU 1976 precession angles z, θ and ζ from B1950 to J2000, undone.
  B1950: {
    id: 2,
    turns: [
      [2, 1153.0406620033],
      [1, -1002.26108439117],
      [2, 1152.84248596724],
    ],
  },
};

export const FRAME_NAMES = Object.keys(FRAMES) as Frame[];

/** NAIF's built-in frames, numbered on from the first of each run. */
const BUILT_IN: Record<number, string> = {
  1: "J2000 B1950 FK4 DE-118 DE-96 DE-102 DE-108 DE-111 DE-114 DE-122 DE-125 DE-130 GALACTIC DE-200 DE-202 MARSIAU ECLIPJ2000 ECLIPB1950 DE-140 DE-142 DE-143",
  10010:
    "IAU_SUN IAU_MERCURY IAU_VENUS IAU_EARTH IAU_MARS IAU_JUPITER IAU_SATURN IAU_URANUS IAU_NEPTUNE IAU_PLUTO IAU_MOON",
  13000: "ITRF93",
};

/** A frame's name, built in or from a loaded frames kernel, or else its id. */
export function frameName(id: number, pool?: KernelPool): string {
  const builtIn = Object.entries(BUILT_IN).map(([first, run]) => run.split(" ")[id - +first]);
  return String(builtIn.find(Boolean) ?? pool?.variables.get(`FRAME_${id}_NAME`)?.[0] ?? id);
}

export const frameOfId = (id: number): Frame | undefined =>
  FRAME_NAMES.find((name) => FRAMES[name].id === id);

/** @throws UnsupportedError */
export function parseFrame(given: string): Frame {
  const frame = String(given).trim().toUpperCase() as Frame;
  if (FRAME_NAMES.includes(frame)) return frame;
  throw new UnsupportedError(
    `The frame ${quote(given)} is not supported. Choose from: ${FRAME_NAMES.join(", ")}.`,
  );
}

/** The matrix that takes vectors from one frame to another, or undefined if they are the same. */
export function rotationBetween(from: Frame, to: Frame): Rotation | undefined {
  if (from === to) return undefined;
  const back = FRAMES[from].turns.map(([axis, angle]) => [axis, -angle] as const).reverse();
  const matrix = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  for (const [axis, arcseconds] of [...back, ...FRAMES[to].turns]) {
    const [cos, sin] = [Math.cos(arcseconds * ARCSECOND), Math.sin(arcseconds * ARCSECOND)];
    for (let column = 0; column < 3; column++) {
      const [a, b] = [3 * ((axis + 1) % 3) + column, 3 * ((axis + 2) % 3) + column];
      const [upper, lower] = [matrix[a]!, matrix[b]!];
      matrix[a] = cos * upper + sin * lower;
      matrix[b] = cos * lower - sin * upper;
    }
  }
  return matrix;
}

/** Adds the rotated states from `first` to before `end` to those of `sum`. */
export function addRotated(
  matrix: Rotation,
  states: Float64Array,
  first: number,
  end: number,
  sum: Float64Array,
): void {
  for (let at = 6 * first; at < 6 * end; at += 3) {
    const x = states[at]!;
    const y = states[at + 1]!;
    const z = states[at + 2]!;
    sum[at]! += matrix[0]! * x + matrix[1]! * y + matrix[2]! * z;
    sum[at + 1]! += matrix[3]! * x + matrix[4]! * y + matrix[5]! * z;
    sum[at + 2]! += matrix[6]! * x + matrix[7]! * y + matrix[8]! * z;
  }
}
