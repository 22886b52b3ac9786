// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/**
 * The value and the slope of the Chebyshev series at `record[at…]`, by Clenshaw's recurrence.
 * Of the ways to group its sums, this is the one whose rounding agrees with CSPICE's results.
 */
export function clenshaw(
  record: Float64Array,
  at: number,
  terms: number,
  s: number,
): [value: number, slope: number] {
  let [sum, sumBefore, slope, slopeBefore] = [0, 0, 0, 0];
  for (let k = terms - 1; k > 0; k--) {
    [slope, slopeBefore] = [2 * sum + 2 * s * slope - slopeBefore, slope];
    [sum, sumBefore] = [record[at + k]! + (2 * s * sum - sumBefore), sum];
  }
  return [record[at]! + (s * sum - sumBefore), sum + s * slope - slopeBefore];
}
