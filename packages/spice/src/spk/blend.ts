// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/**
 * Passes smoothly from the orbit of one epoch to that of the next, and leaves the state in `later`.
 * @param sinceS - The time since the earlier epoch.
 * @param gapS - The time between the two. It is 0 beyond the first or last, where both are one.
 */
export function blend(
  earlier: Float64Array,
  later: Float64Array,
  sinceS: number,
  gapS: number,
): void {
  const phaseRate = gapS > 0 ? Math.PI / gapS : 0;
  const weight = (1 + Math.cos(phaseRate * sinceS)) / 2;
  const weightRate = (-phaseRate * Math.sin(phaseRate * sinceS)) / 2;
  // The velocities come first, while the positions still differ.
  for (let k = 5; k >= 0; k--) {
    const drift = k < 3 ? 0 : weightRate * (earlier[k - 3]! - later[k - 3]!);
    later[k] = later[k]! + weight * (earlier[k]! - later[k]!) + drift;
  }
}
