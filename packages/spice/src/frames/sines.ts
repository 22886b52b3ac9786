// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/** π/2 in two parts. The first is short, so that whole multiples of it are exact. */
const QUARTER_HIGH = Math.fround(Math.PI / 2);
const QUARTER_LOW = Math.PI / 2 - QUARTER_HIGH + Math.cos(Math.PI / 2);
const LARGEST_ANGLE = 8e8;
/** The sine of each multiple of π/2, and one more for its cosine. */
const QUARTER_SINES = Float64Array.of(0, 1, 0, -1, 0);

/**
 * Writes the sine and the cosine of each angle side by side, to within 3e-16. Bodies turn through
 * thousands of radians, where this is several times as fast as `Math.sin` with `Math.cos`.
 */
export function sinesAndCosines(angles: Float64Array, count: number, pairs: Float64Array): void {
  for (let k = 0; k < count; k++) {
    const angle = angles[k]!;
    if (!(Math.abs(angle) < LARGEST_ANGLE)) {
      pairs[2 * k] = Math.sin(angle);
      pairs[2 * k + 1] = Math.cos(angle);
      continue;
    }
    const quarters = Math.floor(angle * (2 / Math.PI) + 0.5);
    const x = angle - quarters * QUARTER_HIGH - quarters * QUARTER_LOW;
    // Taylor's series, in pairs of terms so that few steps wait for each other.
    const x2 = x * x;
    const x4 = x2 * x2;
    const x8 = x4 * x4;
    const sinHead = -1 / 6 + x2 * (1 / 120) + x4 * (-1 / 5040 + x2 * (1 / 362_880));
    const sinTail = -1 / 39_916_800 + x2 * (1 / 6_227_020_800) - x4 * (1 / 1_307_674_368_000);
    const cosHead = -1 / 2 + x2 * (1 / 24) + x4 * (-1 / 720 + x2 * (1 / 40_320));
    const cosEnd = -1 / 87_178_291_200 + x2 * (1 / 20_922_789_888_000);
    const cosTail = -1 / 3_628_800 + x2 * (1 / 479_001_600) + x4 * cosEnd;
    const sin = x + x * x2 * (sinHead + x8 * sinTail);
    const cos = 1 + x2 * (cosHead + x8 * cosTail);
    const quarterSin = QUARTER_SINES[quarters & 3]!;
    const quarterCos = QUARTER_SINES[(quarters & 3) + 1]!;
    pairs[2 * k] = sin * quarterCos + cos * quarterSin;
    pairs[2 * k + 1] = cos * quarterCos - sin * quarterSin;
  }
}
