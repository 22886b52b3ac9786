/** `UT` is UTC since 1962, and UT1 before. TT and TDB are about 69 s ahead of it today. */
export type TimeScale = "UT" | "TT" | "TDB";

/** Units of length and time in vectors and elements. */
export type OutputUnits = "KM-S" | "AU-D" | "KM-D";

/**
 * What a vector table holds: 1 position, 2 state, 3 state and range, 4 position and range,
 * 5 velocity, 6 range. After 1 or 2, the letters x, a, r and p add uncertainties.
 */
export type VectorParts = 1 | 2 | 3 | 4 | 5 | 6 | `${1 | 2}${"x" | "a" | "r" | "p"}${string}`;
