// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { BLOCK } from "../route.ts";
import { DEGREE, setRateFromSpin } from "./matrix.ts";
import { sinesAndCosines } from "./sines.ts";

const pairs = new Float64Array(6 * BLOCK);
const spin = new Float64Array(3);

/**
 * Writes from `output[at]` on the matrices from a body's frame to an inertial one.
 * @param angles - For each, the turns that lead from the inertial axes to the body's, in rad: about
 * z to the node, about x by the tilt, and about z to the prime meridian.
 */
export function setBodyMatrices(
  angles: Float64Array,
  count: number,
  output: Float64Array,
  at: number,
): void {
  sinesAndCosines(angles, 3 * count, pairs);
  for (let k = 0; k < 6 * count; k += 6, at += 9) {
    const sinNode = pairs[k]!;
    const cosNode = pairs[k + 1]!;
    const sinTilt = pairs[k + 2]!;
    const cosTilt = pairs[k + 3]!;
    const sinMeridian = pairs[k + 4]!;
    const cosMeridian = pairs[k + 5]!;
    output[at] = cosNode * cosMeridian - sinNode * cosTilt * sinMeridian;
    output[at + 1] = -cosNode * sinMeridian - sinNode * cosTilt * cosMeridian;
    output[at + 2] = sinNode * sinTilt;
    output[at + 3] = sinNode * cosMeridian + cosNode * cosTilt * sinMeridian;
    output[at + 4] = cosNode * cosTilt * cosMeridian - sinNode * sinMeridian;
    output[at + 5] = -cosNode * sinTilt;
    output[at + 6] = sinTilt * sinMeridian;
    output[at + 7] = sinTilt * cosMeridian;
    output[at + 8] = cosTilt;
  }
}

/** Sets the transform from three such angles, which their rates follow. */
export function setBodyAngles(
  angles: Float64Array,
  withRate: boolean,
  transform: Float64Array,
): void {
  setBodyMatrices(angles, 1, transform, 0);
  if (!withRate) return;
  const sinNode = pairs[0]!;
  const cosNode = pairs[1]!;
  spin[0] = angles[4]! * cosNode + angles[5]! * transform[2]!;
  spin[1] = angles[4]! * sinNode + angles[5]! * transform[5]!;
  spin[2] = angles[3]! + angles[5]! * transform[8]!;
  setRateFromSpin(spin, 0, transform);
}

/** Sets the transform from a pole and a meridian in degrees, then a spin in the body's axes in deg/s. */
export function setPoleAndSpin(numbers: Float64Array, transform: Float64Array): void {
  const x = numbers[3]! * DEGREE;
  const y = numbers[4]! * DEGREE;
  const z = numbers[5]! * DEGREE;
  numbers[0] = Math.PI / 2 + numbers[0]! * DEGREE;
  numbers[1] = Math.PI / 2 - numbers[1]! * DEGREE;
  numbers[2]! *= DEGREE;
  setBodyAngles(numbers, false, transform);
  for (let k = 0; k < 3; k++) {
    spin[k] = transform[3 * k]! * x + transform[3 * k + 1]! * y + transform[3 * k + 2]! * z;
  }
  setRateFromSpin(spin, 0, transform);
}
