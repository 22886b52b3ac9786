// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/** Three components, then their rates. Each operation here carries the rates along. */
export type MovingVector = readonly number[];

/** Of the components alone, or from `at` 3 on, of the rates of `b`. */
export const dot = (a: MovingVector, b: MovingVector, at = 0): number =>
  a[0]! * b[at]! + a[1]! * b[at + 1]! + a[2]! * b[at + 2]!;

export const scaled = (a: MovingVector, factor: number): MovingVector => a.map((x) => x * factor);

export function cross(a: MovingVector, b: MovingVector): MovingVector {
  const product = (i: number, j: number): number[] => [
    a[i + 1]! * b[j + 2]! - a[i + 2]! * b[j + 1]!,
    a[i + 2]! * b[j]! - a[i]! * b[j + 2]!,
    a[i]! * b[j + 1]! - a[i + 1]! * b[j]!,
  ];
  const other = product(0, 3);
  return [...product(0, 0), ...product(3, 0).map((rate, k) => rate + other[k]!)];
}

export function unit(a: MovingVector): MovingVector {
  const u = scaled(a, 1 / Math.hypot(a[0]!, a[1]!, a[2]!));
  const stretch = dot(u, u, 3);
  return u.map((x, k) => (k < 3 ? x : x - stretch * u[k - 3]!));
}

/** The vector in the frame to which a transform leads. */
export function transformed(transform: Float64Array, a: MovingVector): MovingVector {
  const row = (at: number): number[] => [transform[at]!, transform[at + 1]!, transform[at + 2]!];
  const rows = [0, 3, 6];
  const rates = rows.map((at) => dot(row(at), a, 3) + dot(row(at + 9), a));
  return [...rows.map((at) => dot(row(at), a)), ...rates];
}
