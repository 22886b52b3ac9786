import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, python, root } from "@aeon/harness";
import { CoverageError, type Segment, type Sightline, spice } from "@aeon/spice";
import { openSpice } from "@aeon/spice/node";

interface Trial {
  group: string;
  kernels: string[];
  /** The state is null where CSPICE finds no coverage. */
  cases: (Sightline & { et: number; state: number[] | null })[];
}

interface Answers {
  trials: Trial[];
  times: { utc: string; et: number }[];
  names: { id: number; name: string }[];
}

const TOLERANCE = 1e-10;
/** With +S, velocities differ most where the observer moves almost along the line of sight. */
const CORRECTED_TOLERANCE = 1e-9;
const REFERENCE = join(root, "../shared/reference");
/** Its segments claim more time than they hold, and there CSPICE gives nonsense. */
const OVERSTATED = "de441-excerpt-across-1969.bsp";

/** The segments of the real kernels whose frames need no other kernel, by file. */
async function realSegments(): Promise<Record<string, Segment[]>> {
  const paths = ["spice", "field/spice"]
    .map((folder) => join(REFERENCE, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => join(folder, `${file}`)),
    );
  const found: Record<string, Segment[]> = {};
  for (const path of paths.filter((name) => name.endsWith(".bsp") && !name.endsWith(OVERSTATED))) {
    const all = (await openSpice([path])).segments();
    if (all.every(({ frame }) => frame === 1)) found[path] = all;
  }
  return found;
}

/** The larger of the relative errors in position and in velocity. */
function relativeError(ours: Float64Array, theirs: number[]): number {
  const errors = [0, 3].map((at) => {
    const expected = theirs.slice(at, at + 3);
    const miss = Math.hypot(...expected.map((value, axis) => value - (ours[at + axis] ?? 0)));
    return miss && miss / Math.hypot(...expected);
  });
  return Math.max(...errors);
}

async function errorsOf({ kernels, cases }: Trial): Promise<number[]> {
  const { batch } = await openSpice(kernels);
  return cases.map(({ et, state, ...sightline }) => {
    try {
      const ours = batch(sightline, [et]);
      return state ? relativeError(ours, state) : Infinity;
    } catch (error) {
      if (error instanceof CoverageError) return state ? Infinity : 0;
      throw error;
    }
  });
}

async function* compare({ trials, times, names }: Answers): AsyncIterable<Figure> {
  for (const group of new Set(trials.map((trial) => trial.group))) {
    const own = trials.filter((trial) => trial.group === group);
    const errors = (await Promise.all(own.map(errorsOf))).flat();
    const gaps = own.flatMap(({ cases }) => cases).filter(({ state }) => !state).length;
    const isCorrected = own.some(({ cases }) => cases[0]?.correction !== "NONE");
    const tolerance = isCorrected ? CORRECTED_TOLERANCE : TOLERANCE;
    const worst = errors.reduce((a, b) => Math.max(a, b));
    yield {
      what: `${group}, ${errors.length} states${gaps > 0 ? `, ${gaps} of them out of coverage` : ""}`,
      measured: `worst relative error ${worst.toExponential(1)}`,
      target: `${tolerance}`,
      met: worst <= tolerance,
    };
  }

  const { toEt, toUtc, body } = spice();
  const worstS = Math.max(...times.map(({ utc, et }) => Math.abs(toEt(utc) - et)));
  const returned = times.filter(({ utc, et }) => toUtc(et, 4) === `${utc}Z`).length;
  yield {
    what: `UTC to ET and back, ${times.length} times, some in leap seconds`,
    measured: `worst ${worstS.toExponential(1)} s, ${returned} came back the same`,
    target: "1e-6 s, all",
    met: worstS <= 1e-6 && returned === times.length,
  };

  const agreed = names.filter(({ id, name }) => body(id).name === name && body(name).id === id);
  yield {
    what: "body names and ids",
    measured: `${agreed.length} of ${names.length}`,
    target: "all",
    met: agreed.length === names.length,
  };
}

export default async function* (): AsyncIterable<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "spiceypy.txt"));
  const folder = mkdtempSync(join(tmpdir(), "aeon-spice-"));
  try {
    const request = { folder, real: await realSegments() };
    yield* compare(await peer.run<Answers>(join(import.meta.dirname, "cspice.py"), request));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
