// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
// A transform is 18 numbers: a rotation matrix row by row, then its derivative. Nothing here allocates.
import { TRANSFORM_SIZE } from "./link.ts";

export const ARCSECOND = Math.PI / 648_000;
export const DEGREE = Math.PI / 180;

export function setIdentity(transform: Float64Array): Float64Array {
  for (let k = 0; k < TRANSFORM_SIZE; k++) transform[k] = 0;
  transform[0] = transform[4] = transform[8] = 1;
  return transform;
}

/** A transform that changes nothing. */
export const newTransform = (): Float64Array => setIdentity(new Float64Array(TRANSFORM_SIZE));

/** Transposes `count` matrices that lie side by side from `matrices[at]` on. */
export function transpose(matrices: Float64Array, at: number, count: number): void {
  for (const end = at + 9 * count; at < end; at += 9) {
    const xy = matrices[at + 1]!;
    const xz = matrices[at + 2]!;
    const yz = matrices[at + 5]!;
    matrices[at + 1] = matrices[at + 3]!;
    matrices[at + 2] = matrices[at + 6]!;
    matrices[at + 5] = matrices[at + 7]!;
    matrices[at + 3] = xy;
    matrices[at + 6] = xz;
    matrices[at + 7] = yz;
  }
}

/** Makes a transform its own inverse. */
export function invert(transform: Float64Array, withRate: boolean): void {
  transpose(transform, 0, withRate ? 2 : 1);
}

/** Sets `product` to `first` followed by `second`. It may be `first` itself, but not `second`. */
export function compose(
  second: Float64Array,
  first: Float64Array,
  withRate: boolean,
  product: Float64Array,
): void {
  for (let column = 0; column < 3; column++) {
    const x = first[column]!;
    const y = first[column + 3]!;
    const z = first[column + 6]!;
    for (let row = 0; row < 9; row += 3) {
      product[row + column] = second[row]! * x + second[row + 1]! * y + second[row + 2]! * z;
    }
    if (!withRate) continue;
    const dx = first[column + 9]!;
    const dy = first[column + 12]!;
    const dz = first[column + 15]!;
    for (let row = 0; row < 9; row += 3) {
      const turning = second[row + 9]! * x + second[row + 10]! * y + second[row + 11]! * z;
      const carried = second[row]! * dx + second[row + 1]! * dy + second[row + 2]! * dz;
      product[row + 9 + column] = turning + carried;
    }
  }
}

/**
 * Sets the matrix to that of the SPICE quaternion at `quaternion[at…at+3]`, whose scalar comes
 * first. Its length need not be 1. A CK's quaternion gives the matrix from parent to frame.
 */
export function setQuaternion(quaternion: Float64Array, at: number, transform: Float64Array): void {
  const w = quaternion[at]!;
  const x = quaternion[at + 1]!;
  const y = quaternion[at + 2]!;
  const z = quaternion[at + 3]!;
  const scale = 2 / (w * w + x * x + y * y + z * z || 1);
  transform[0] = 1 - scale * (y * y + z * z);
  transform[1] = scale * (x * y - w * z);
  transform[2] = scale * (x * z + w * y);
  transform[3] = scale * (x * y + w * z);
  transform[4] = 1 - scale * (x * x + z * z);
  transform[5] = scale * (y * z - w * x);
  transform[6] = scale * (x * z - w * y);
  transform[7] = scale * (y * z + w * x);
  transform[8] = 1 - scale * (x * x + y * y);
}

/**
 * Given the matrix from a frame to its parent, sets its derivative.
 * @param spin - At `at…at+2`, the frame's angular velocity in rad/s, along the parent's axes.
 */
export function setRateFromSpin(spin: Float64Array, at: number, transform: Float64Array): void {
  const wx = spin[at]!;
  const wy = spin[at + 1]!;
  const wz = spin[at + 2]!;
  for (let column = 0; column < 3; column++) {
    const x = transform[column]!;
    const y = transform[column + 3]!;
    const z = transform[column + 6]!;
    transform[column + 9] = wy * z - wz * y;
    transform[column + 12] = wz * x - wx * z;
    transform[column + 15] = wx * y - wy * x;
  }
}

/** Follows a transform by a turn of the axes about one of them (0 for x), in rad and rad/s. */
export function turn(transform: Float64Array, axis: number, angle: number, rate = 0): void {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let column = 0; column < 3; column++) {
    const a = 3 * ((axis + 1) % 3) + column;
    const b = 3 * ((axis + 2) % 3) + column;
    const upper = cos * transform[a]! + sin * transform[b]!;
    const lower = cos * transform[b]! - sin * transform[a]!;
    const upperRate = cos * transform[a + 9]! + sin * transform[b + 9]! + rate * lower;
    transform[b + 9] = cos * transform[b + 9]! - sin * transform[a + 9]! - rate * upper;
    transform[a + 9] = upperRate;
    transform[a] = upper;
    transform[b] = lower;
  }
}
