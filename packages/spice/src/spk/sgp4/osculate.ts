import { type Earth, type Elements, TURN } from "./elements.ts";

const MOST_STEPS = 10;
const LONGEST_STEP = 0.95;

/** Solves Kepler's equation for the eccentric anomaly plus the argument of perigee. */
function solveKepler(mean: number, ex: number, ey: number): number {
  let angle = mean;
  for (let step = 0, change = 1; step < MOST_STEPS && Math.abs(change) >= 1e-12; step++) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    change = (mean - ey * cos + ex * sin - angle) / (1 - ex * cos - ey * sin);
    angle += Math.max(-LONGEST_STEP, Math.min(change, LONGEST_STEP));
  }
  return angle;
}

/**
 * Adds the long periods of J3 and the short ones of J2 to mean elements, and writes km and km/s.
 * @returns False if the orbit has ended: it is no ellipse, or the satellite is under ground.
 */
export function osculate(earth: Earth, mean: Elements, axis: number, state: Float64Array): boolean {
  const { eccentricity: e, inclination, node, perigee, meanAnomaly } = mean;
  const [cos, sin] = [Math.cos(inclination), Math.sin(inclination)];
  const pear = (-0.5 * (earth.j3 / earth.j2) * sin) / (axis * (1 - e * e));
  const ex = e * Math.cos(perigee);
  const ey = e * Math.sin(perigee) + pear;
  const shift = (0.5 * pear * ex * (3 + 5 * cos)) / Math.max(1 + cos, 1.5e-12);
  const eccentric = solveKepler((meanAnomaly + perigee + shift) % TURN, ex, ey);

  const [cosE, sinE] = [Math.cos(eccentric), Math.sin(eccentric)];
  const eSin = ex * sinE - ey * cosE;
  const beta = Math.sqrt(1 - ex * ex - ey * ey);
  const latus = axis * beta * beta;
  const distance = axis * (1 - ex * cosE - ey * sinE);
  const bent = eSin / (1 + beta);
  const latitude = Math.atan2(sinE - ey - ex * bent, cosE - ex + ey * bent);

  const [cos2u, sin2u] = [Math.cos(2 * latitude), Math.sin(2 * latitude)];
  const k1 = earth.j2 / (2 * latus);
  const k2 = k1 / latus;
  const zonal = 3 * cos * cos - 1;
  const wobble = k1 / axis ** 1.5;
  const radius = distance * (1 - 1.5 * k2 * beta * zonal) + 0.5 * k1 * sin * sin * cos2u;
  const outward = (Math.sqrt(axis) * eSin) / distance - wobble * sin * sin * sin2u;
  const onward = Math.sqrt(latus) / distance + wobble * (sin * sin * cos2u + 1.5 * zonal);
  const u = latitude - 0.25 * k2 * (7 * cos * cos - 1) * sin2u;
  const crossing = node + 1.5 * k2 * cos * sin2u;
  const tilt = inclination + 1.5 * k2 * cos * sin * cos2u;

  const [cosU, sinU] = [Math.cos(u), Math.sin(u)];
  const [cosNode, sinNode] = [Math.cos(crossing), Math.sin(crossing)];
  const put = (at: number, radial: number, transverse: number, unit: number): void => {
    const x = unit * (radial * cosU - transverse * sinU);
    const y = unit * (radial * sinU + transverse * cosU);
    state[at] = x * cosNode - y * Math.cos(tilt) * sinNode;
    state[at + 1] = x * sinNode + y * Math.cos(tilt) * cosNode;
    state[at + 2] = y * Math.sin(tilt);
  };
  put(0, radius, 0, earth.radiusKm);
  put(3, outward, onward, (earth.radiusKm * earth.ke) / 60);
  return radius >= 1;
}
