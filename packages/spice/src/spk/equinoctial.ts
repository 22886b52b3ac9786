// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { type Evaluator, type SegmentData, trailer } from "./evaluator.ts";

const TURN = 2 * Math.PI;
const MOST_STEPS = 50;
const state = new Float64Array(6);

/** Turns the state about an axis (0 for x, 2 for z) by an angle that changes at a rate. */
function turn(axis: 0 | 2, angle: number, rate: number): void {
  const a = (axis + 1) % 3;
  const b = (axis + 2) % 3;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const pa = state[a]!;
  const pb = state[b]!;
  const va = state[a + 3]! - rate * pb;
  const vb = state[b + 3]! + rate * pa;
  state[a] = cos * pa - sin * pb;
  state[b] = sin * pa + cos * pb;
  state[a + 3] = cos * va - sin * vb;
  state[b + 3] = sin * va + cos * vb;
}

function eccentricAnomaly(meanAnomaly: number, eccentricity: number): number {
  let anomaly = meanAnomaly + 0.85 * eccentricity * Math.sign(Math.sin(meanAnomaly));
  for (let step = 0, change = 1; step < MOST_STEPS && Math.abs(change) > 1e-14; step++) {
    const excess = anomaly - eccentricity * Math.sin(anomaly) - meanAnomaly;
    change = excess / (1 - eccentricity * Math.cos(anomaly));
    anomaly -= change;
  }
  return anomaly;
}

/** Type 17: an ellipse whose node and periapsis precess about a planet's pole. */
export function equinoctialElements(data: SegmentData): Evaluator {
  const [epochEt = 0, axisKm = 0, h = 0, k = 0, longitude = 0, p = 0, q = 0, ...rest] = trailer(
    data,
    12,
  );
  const [periapsisRate = 0, longitudeRate = 0, nodeRate = 0, poleRa = 0, poleDec = 0] = rest;
  const eccentricity = Math.hypot(h, k);
  if (data.length !== 12 || !(axisKm > 0 && eccentricity < 1)) throw data.damaged();
  const minorKm = axisKm * Math.sqrt(1 - eccentricity ** 2);
  const inclination = 2 * Math.atan(Math.hypot(p, q));

  return {
    add(times, first, end, sign, states) {
      for (let i = first; i < end; i++) {
        const elapsedS = times[i]! - epochEt;
        const periapsis = Math.atan2(h, k) + ((periapsisRate * elapsedS) % TURN);
        const node = Math.atan2(p, q) + ((nodeRate * elapsedS) % TURN);
        const meanAnomaly = longitude + ((longitudeRate * elapsedS) % TURN) - periapsis;
        const anomaly = eccentricAnomaly(meanAnomaly, eccentricity);
        const cos = Math.cos(anomaly);
        const sin = Math.sin(anomaly);
        const anomalyRate = (longitudeRate - periapsisRate) / (1 - eccentricity * cos);
        state.fill(0);
        state[0] = axisKm * (cos - eccentricity);
        state[1] = minorKm * sin;
        state[3] = -axisKm * sin * anomalyRate;
        state[4] = minorKm * cos * anomalyRate;

        // From the orbit's plane to the planet's equator, and on to the segment's frame.
        turn(2, periapsis - node, periapsisRate - nodeRate);
        turn(0, inclination, 0);
        turn(2, node, nodeRate);
        turn(0, Math.PI / 2 - poleDec, 0);
        turn(2, Math.PI / 2 + poleRa, 0);
        for (let c = 0; c < 6; c++) states[6 * i + c]! += sign * state[c]!;
      }
    },
  };
}
