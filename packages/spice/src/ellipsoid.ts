// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { dot, type MovingVector } from "./frames/moving-vector.ts";

const MOST_STEPS = 200;

/** How a point lies to the nearest on an ellipsoid: it is that plus `scale` times `normal`. */
interface Foot {
  /** Points outwards. */
  normal: number[];
  scale: number;
  /** The squared radii, each plus `scale`. */
  divisors: number[];
}

/**
 * With radii a, the normal is p / (a² + scale), and the scale is the one at which a times that has
 * length 1. That length is convex and falls, so Newton's method climbs to it from below.
 */
export function footOf(point: readonly number[], radii: readonly number[]): Foot {
  // Counted from the least squared radius, the scale keeps its digits deep inside the body too.
  const least = Math.min(...radii);
  const excess = radii.map((a) => (a - least) * (a + least));
  const p = point.slice(0, 3);
  let shift = Math.max(...radii.map((a, k) => a * Math.abs(p[k]!) - excess[k]!));
  if (shift === 0) {
    // Near the centre, two points are equally near. The one on the positive side is taken.
    p[radii.lastIndexOf(least)] = least * Number.EPSILON;
    shift = least * least * Number.EPSILON;
  }
  for (let step = 0; step < MOST_STEPS; step++) {
    const parts = radii.map((a, k) => ((a * p[k]!) / (excess[k]! + shift)) ** 2);
    const slope = 2 * parts.reduce((sum, part, k) => sum + part / (excess[k]! + shift), 0);
    const next = shift + (parts[0]! + parts[1]! + parts[2]! - 1) / slope;
    if (!(next > shift)) break;
    shift = next;
  }
  const divisors = excess.map((part) => part + shift);
  return { normal: p.map((x, k) => x / divisors[k]!), scale: shift - least * least, divisors };
}

/** The vector from a moving point to the nearest point on an ellipsoid. */
export function toNearestPoint(point: MovingVector, radii: readonly number[]): MovingVector {
  const { normal, scale, divisors } = footOf(point, radii);
  const weights = normal.map((n, k) => (n * radii[k]! ** 2) / divisors[k]!);
  const scaleRate = dot(weights, point, 3) / dot(weights, normal);
  const rates = normal.map(
    (n, k) => -scaleRate * n - (scale * (point[k + 3]! - n * scaleRate)) / divisors[k]!,
  );
  return [...normal.map((n) => -scale * n), ...rates];
}
