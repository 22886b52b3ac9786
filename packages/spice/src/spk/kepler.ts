// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

const MOST_STEPS = 200;
const SERIES_TERMS = 12;

/** Stumpff's c2 and c3 of the z in `stumpff[0]`, left in `stumpff[0]` and `stumpff[1]`. */
const stumpff = new Float64Array(2);

function evaluateStumpff(): void {
  const z = stumpff[0]!;
  if (Math.abs(z) < 1) {
    let c2 = 1;
    let c3 = 1;
    for (let k = SERIES_TERMS; k > 1; k--) {
      c2 = 1 - (c2 * z) / ((2 * k - 1) * 2 * k);
      c3 = 1 - (c3 * z) / (2 * k * (2 * k + 1));
    }
    stumpff[0] = c2 / 2;
    stumpff[1] = c3 / 6;
    return;
  }
  const root = Math.sqrt(Math.abs(z));
  stumpff[0] = (1 - (z > 0 ? Math.cos(root) : Math.cosh(root))) / z;
  stumpff[1] = (root - (z > 0 ? Math.sin(root) : Math.sinh(root))) / (z * root);
}

/**
 * Moves a state along its conic, in place, by universal variables.
 * @param orbit - Position in km, velocity in km/s, GM in km³/s², and the time to move by in s.
 */
export function propagate(orbit: Float64Array): void {
  const gm = orbit[6]!;
  const durationS = orbit[7]!;
  let distanceSquared = 0;
  let speedSquared = 0;
  let radial = 0;
  for (let axis = 0; axis < 3; axis++) {
    distanceSquared += orbit[axis]! * orbit[axis]!;
    speedSquared += orbit[axis + 3]! * orbit[axis + 3]!;
    radial += orbit[axis]! * orbit[axis + 3]!;
  }
  const start = Math.sqrt(distanceSquared);
  const energy = (2 * gm) / start - speedSquared;

  // Time grows with the anomaly, so Newton's steps can be kept within a closing bracket.
  let low = durationS < 0 ? -Infinity : 0;
  let high = durationS < 0 ? 0 : Infinity;
  let anomaly = durationS / start;
  let lastStep = Infinity;
  let g1 = 0;
  let g2 = 0;
  let distance = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    stumpff[0] = energy * anomaly * anomaly;
    evaluateStumpff();
    g2 = anomaly * anomaly * stumpff[0]!;
    const g3 = anomaly * anomaly * anomaly * stumpff[1]!;
    g1 = anomaly - energy * g3;
    distance = start * (1 - energy * g2) + radial * g1 + gm * g2;
    const excessS = start * g1 + radial * g2 + gm * g3 - durationS;
    // Far out on a hyperbola the time overflows, which still tells the side.
    if (Number.isFinite(excessS) ? excessS > 0 : anomaly > 0) high = anomaly;
    else low = anomaly;
    let next = anomaly - excessS / distance;
    if (next === anomaly) break;
    const isSound = next > low && next < high && Math.abs(next - anomaly) < lastStep / 2;
    if (!isSound) next = Number.isFinite(high - low) ? (low + high) / 2 : 2 * anomaly;
    if (next === low || next === high) break;
    lastStep = Math.abs(next - anomaly);
    anomaly = next;
  }

  const f = 1 - (gm * g2) / start;
  const g = start * g1 + radial * g2;
  const fRate = (-gm * g1) / (distance * start);
  const gRate = 1 - (gm * g2) / distance;
  for (let axis = 0; axis < 3; axis++) {
    const position = orbit[axis]!;
    const velocity = orbit[axis + 3]!;
    orbit[axis] = f * position + g * velocity;
    orbit[axis + 3] = fRate * position + gRate * velocity;
  }
}
