// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/** Steps of the table in a full circle. */
export const STEPS = 512;
/** A step of the circle in two parts. The first is short, so that whole multiples of it are exact. */
const STEP_HIGH = Math.fround((2 * Math.PI) / STEPS);
const STEP_LOW = (2 * Math.PI) / STEPS - STEP_HIGH + (2 * Math.sin(Math.PI)) / STEPS;
const LARGEST_ANGLE = 2 ** 29 * STEP_HIGH;
/** The sine and the cosine of each step, side by side. */
export const TABLE: Float64Array = Float64Array.from({ length: 2 * STEPS }, (_, k) =>
  (k % 2 ? Math.cos : Math.sin)(((k >> 1) * 2 * Math.PI) / STEPS),
);

/**
 * Writes the sine and the cosine of each angle side by side, to within 2e-15. Bodies turn through
 * thousands of radians, where this is several times as fast as `Math.sin` with `Math.cos`.
 */
export function sinesAndCosines(angles: Float64Array, count: number, pairs: Float64Array): void {
  const table = TABLE;
  const high = STEP_HIGH;
  const low = STEP_LOW;
  const largest = LARGEST_ANGLE;
  const perRadian = STEPS / (2 * Math.PI);
  const mask = STEPS - 1;
  for (let k = 0; k < count; k++) {
    const angle = angles[k]!;
    if (Math.abs(angle) < largest) {
      // From the nearest step, three terms of Taylor's series reach the rest of the way.
      const steps = Math.floor(angle * perRadian + 0.5);
      const x = angle - steps * high - steps * low;
      const squared = x * x;
      const sin = x + x * squared * (squared * (1 / 120) - 1 / 6);
      const cos = 1 + squared * (squared * (1 / 24) - 1 / 2);
      const at = (steps & mask) << 1;
      pairs[k << 1] = table[at]! * cos + table[at | 1]! * sin;
      pairs[(k << 1) | 1] = table[at | 1]! * cos - table[at]! * sin;
    } else {
      pairs[k << 1] = Math.sin(angle);
      pairs[(k << 1) | 1] = Math.cos(angle);
    }
  }
}
