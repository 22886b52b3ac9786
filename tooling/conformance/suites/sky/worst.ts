import type { Figure } from "@aeon/harness";

/** The largest of some errors, beside its limit. */
export function worst(
  what: string,
  errors: number[],
  limit: number,
  unit: string,
  decimals = 2,
): Figure {
  const largest = Math.max(...errors);
  const median = errors.toSorted((a, b) => a - b)[errors.length >> 1];
  return {
    what: `${what} (${errors.length})`,
    measured: `worst ${largest.toFixed(decimals)}${unit}, median ${median?.toFixed(decimals)}${unit}`,
    target: `${limit}${unit}`,
    met: errors.length > 0 && largest <= limit,
  };
}
