// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { DEGREE, setRateFromSpin } from "./matrix.ts";
import { sinesAndCosines } from "./sines.ts";

const pairs = new Float64Array(6);
const spin = new Float64Array(3);

/**
 * Sets the transform from a body's frame to an inertial one.
 * @param angles - The turns that lead from the inertial axes to the body's, in rad: about z to the
 * node, about x by the tilt, and about z to the prime meridian. Then their rates.
 */
export function setBodyAngles(
  angles: Float64Array,
  withRate: boolean,
  transform: Float64Array,
): void {
  sinesAndCosines(angles, 3, pairs);
  const sinNode = pairs[0]!;
  const cosNode = pairs[1]!;
  const sinTilt = pairs[2]!;
  const cosTilt = pairs[3]!;
  const sinMeridian = pairs[4]!;
  const cosMeridian = pairs[5]!;
  transform[0] = cosNode * cosMeridian - sinNode * cosTilt * sinMeridian;
  transform[1] = -cosNode * sinMeridian - sinNode * cosTilt * cosMeridian;
  transform[2] = sinNode * sinTilt;
  transform[3] = sinNode * cosMeridian + cosNode * cosTilt * sinMeridian;
  transform[4] = cosNode * cosTilt * cosMeridian - sinNode * sinMeridian;
  transform[5] = -cosNode * sinTilt;
  transform[6] = sinTilt * sinMeridian;
  transform[7] = sinTilt * cosMeridian;
  transform[8] = cosTilt;
  if (!withRate) return;
  spin[0] = angles[4]! * cosNode + angles[5]! * transform[2];
  spin[1] = angles[4]! * sinNode + angles[5]! * transform[5];
  spin[2] = angles[3]! + angles[5]! * cosTilt;
  setRateFromSpin(spin, 0, transform);
}

/** Turns the RA and Dec of a pole and the prime meridian, in degrees with rates, into those angles. */
export function fromPoleDegrees(angles: Float64Array): void {
  angles[0] = Math.PI / 2 + angles[0]! * DEGREE;
  angles[1] = Math.PI / 2 - angles[1]! * DEGREE;
  angles[2]! *= DEGREE;
  angles[3]! *= DEGREE;
  angles[4]! *= -DEGREE;
  angles[5]! *= DEGREE;
}

/** Sets the transform from a pole and a meridian in degrees, then a spin in the body's axes in deg/s. */
export function setPoleAndSpin(numbers: Float64Array, transform: Float64Array): void {
  const x = numbers[3]! * DEGREE;
  const y = numbers[4]! * DEGREE;
  const z = numbers[5]! * DEGREE;
  fromPoleDegrees(numbers);
  setBodyAngles(numbers, false, transform);
  for (let k = 0; k < 3; k++) {
    spin[k] = transform[3 * k]! * x + transform[3 * k + 1]! * y + transform[3 * k + 2]! * z;
  }
  setRateFromSpin(spin, 0, transform);
}
