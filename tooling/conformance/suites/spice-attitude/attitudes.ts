import type { Figure } from "@aeon/harness";
import { CoverageError } from "@aeon/spice";
import { openSpice } from "@aeon/spice/node";

export interface AttitudeTrial {
  group: string;
  kernels: string[];
  /** The matrices are null where CSPICE finds none. */
  cases: {
    from: string;
    to: string;
    et: number;
    matrix: number[] | null;
    transform: number[] | null;
  }[];
}

const TOLERANCE = 1e-10;

/** Between two rotation matrices, this is the angle in rad. For their rates, it is in rad/s. */
function errorOf(compute: () => Float64Array, theirs: number[] | null): number {
  try {
    const ours = compute();
    if (!theirs) return Infinity;
    return Math.hypot(...theirs.map((value, at) => value - (ours[at] ?? 0))) / Math.SQRT2;
  } catch (error) {
    if (error instanceof CoverageError) return theirs ? Infinity : 0;
    throw error;
  }
}

export async function compareAttitudes(group: string, trials: AttitudeTrial[]): Promise<Figure> {
  let [worst, worstTransform] = [0, 0];
  for (const { kernels, cases } of trials) {
    const { rotations, stateTransformations } = await openSpice(kernels);
    for (const { from, to, et, matrix, transform } of cases) {
      const error = errorOf(() => rotations(from, to, [et]), matrix);
      const errorOfTransform = errorOf(() => stateTransformations(from, to, [et]), transform);
      worst = Math.max(worst, error);
      worstTransform = Math.max(worstTransform, errorOfTransform);
    }
  }
  const cases = trials.flatMap((trial) => trial.cases);
  const gaps = cases.filter(({ matrix }) => !matrix).length;
  return {
    what: `CK ${group}, ${cases.length} times, ${gaps} of them in gaps`,
    measured: `worst rotation ${worst.toExponential(1)} rad, state transformation ${worstTransform.toExponential(1)}`,
    target: `${TOLERANCE}, and the same gaps`,
    met: Math.max(worst, worstTransform) <= TOLERANCE,
  };
}
