// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { type Evaluator, type SegmentData, trailer } from "./evaluator.ts";
import { propagate } from "./kepler.ts";

const TURN = 2 * Math.PI;
/** Values of the segment's flag that leave out a part of the precession. Any other keeps both. */
const [NODE_ONLY, APSIDES_ONLY, NEITHER] = [1, 2, 3];
const orbit = new Float64Array(8);

type Vector = ArrayLike<number>;

const dot = (a: Vector, b: Vector): number => a[0]! * b[0]! + a[1]! * b[1]! + a[2]! * b[2]!;
const unit = (vector: number[]): number[] => vector.map((x) => x / Math.hypot(...vector));

/** Turns the position and the velocity of `orbit` about a unit vector. */
function turnAbout(axis: Vector, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < 6; at += 3) {
    const [x, y, z] = [orbit[at]!, orbit[at + 1]!, orbit[at + 2]!];
    const along = (1 - cos) * (axis[0]! * x + axis[1]! * y + axis[2]! * z);
    orbit[at] = cos * x + sin * (axis[1]! * z - axis[2]! * y) + along * axis[0]!;
    orbit[at + 1] = cos * y + sin * (axis[2]! * x - axis[0]! * z) + along * axis[1]!;
    orbit[at + 2] = cos * z + sin * (axis[0]! * y - axis[1]! * x) + along * axis[2]!;
  }
}

/** Type 15: a conic whose node and apsides move with the true anomaly, under the planet's J2. */
export function precessingConic(data: SegmentData): Evaluator {
  const words = trailer(data, 16);
  const vectorAt = (at: number): number[] => unit(words.slice(at, at + 3));
  const [normal, periapsis, pole] = [vectorAt(1), vectorAt(4), vectorAt(10)];
  const [periapsisEt = 0] = words;
  const [latusKm = 0, eccentricity = 0, flag = 0] = words.slice(7);
  const [gm = 0, j2 = 0, radiusKm = 0] = words.slice(13);
  const isSound = latusKm > 0 && eccentricity >= 0 && gm > 0 && radiusKm >= 0;
  if (data.length !== 16 || !isSound || !(Math.abs(dot(normal, periapsis)) <= 1e-5)) {
    throw data.damaged();
  }

  const ahead = [1, 2, 3].map(
    (k) => normal[k % 3]! * periapsis[(k + 1) % 3]! - normal[(k + 1) % 3]! * periapsis[k % 3]!,
  );
  const nearestKm = latusKm / (1 + eccentricity);
  const speedKmS = Math.sqrt(gm / latusKm) * (1 + eccentricity);
  const start = [...periapsis.map((x) => nearestKm * x), ...ahead.map((x) => speedKmS * x), gm];
  const precesses = flag !== NEITHER && eccentricity < 1 && nearestKm > radiusKm;
  const meanMotion = Math.sqrt(gm * ((1 - eccentricity ** 2) / latusKm) ** 3);
  const strength = 1.5 * j2 * (radiusKm / latusKm) ** 2;
  const cosTilt = dot(normal, pole);

  return {
    add(times, first, end, sign, states) {
      for (let i = first; i < end; i++) {
        const elapsedS = times[i]! - periapsisEt;
        orbit.set(start);
        orbit[7] = elapsedS;
        propagate(orbit);
        if (precesses) {
          // The true anomaly is never half a turn from the mean one, which counts the revolutions.
          const within = Math.atan2(dot(orbit, ahead), dot(orbit, periapsis));
          const anomaly = within + TURN * Math.round((meanMotion * elapsedS - within) / TURN);
          const drift = strength * anomaly;
          if (flag !== NODE_ONLY) turnAbout(normal, drift * (2.5 * cosTilt ** 2 - 0.5));
          if (flag !== APSIDES_ONLY) turnAbout(pole, -drift * cosTilt);
        }
        for (let c = 0; c < 6; c++) states[6 * i + c]! += sign * orbit[c]!;
      }
    },
  };
}
