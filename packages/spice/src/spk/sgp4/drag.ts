import { type Earth, type Elements, polynomial, semiMajorAxis } from "./elements.ts";

/** What the atmosphere has done since the epoch. */
export interface Decay {
  /** The factor on the semi-major axis. */
  shrinkage: number;
  /** These are added to their elements. */
  eccentricity: number;
  node: number;
  meanAnomaly: number;
  /** Passes from the perigee to the mean anomaly. */
  exchange: number;
}

/** Below this height of perigee, and in deep space, the terms of higher order are left out. */
const SIMPLE_BELOW_KM = 220;
const NEARLY_CIRCULAR = 1e-4;

/**
 * Drag in an atmosphere whose density falls as a fourth power. The symbols are those of the report.
 * @returns The decay after some minutes, given the mean anomaly that gravity alone would give.
 */
export function drag(
  earth: Earth,
  elements: Elements,
  bStar: number,
  isDeep: boolean,
): (minutes: number, meanAnomaly: number) => Decay {
  const { j2, j3, radiusKm } = earth;
  const { eccentricity: e, inclination, perigee, meanMotion: n } = elements;
  const a = semiMajorAxis(earth, n);
  const perigeeKm = (a * (1 - e) - 1) * radiusKm;
  const floorKm = perigeeKm < 156 ? Math.max(perigeeKm - 78, 20) : earth.lowerKm;
  const s = 1 + floorKm / radiusKm;
  const xi = 1 / (a - s);
  const eta = a * e * xi;
  const [eta2, beta2, cos2] = [eta * eta, 1 - e * e, Math.cos(inclination) ** 2];
  const psi2 = Math.abs(1 - eta2);
  const density = (((earth.upperKm - floorKm) / radiusKm) * xi) ** 4;
  const scale = (bStar * density) / psi2 ** 3.5;
  const flattening = (j2 * xi) / psi2;

  const spherical = a * (1 + 1.5 * eta2 + e * eta * (4 + eta2));
  const c1 =
    scale * n * (spherical + 0.375 * flattening * (3 * cos2 - 1) * polynomial(eta2, 8, 24, 3));
  const zonal =
    3 * (1 - 3 * cos2) * (1 - 2 * e * eta + eta2 * (1.5 - 0.5 * e * eta)) +
    0.75 * (1 - cos2) * (2 * eta2 - e * eta * (1 + eta2)) * Math.cos(2 * perigee);
  const c4 =
    2 *
    n *
    scale *
    beta2 *
    (a * (eta * (2 + eta2 / 2) + e * (0.5 + 2 * eta2)) - flattening * zonal);
  const nodeDrag = (-5.25 * j2 * n * Math.cos(inclination) * c1) / (a * a * beta2);

  const simple = (t: number): Decay => ({
    shrinkage: (1 - c1 * t) ** 2,
    eccentricity: -c4 * t,
    node: nodeDrag * t * t,
    meanAnomaly: 1.5 * n * c1 * t * t,
    exchange: 0,
  });
  if (isDeep || perigeeKm < SIMPLE_BELOW_KM) return simple;

  const overE = e > NEARLY_CIRCULAR ? (bStar * density) / e : 0;
  const c3 = -2 * overE * xi * (j3 / j2) * n * Math.sin(inclination);
  const c5 = 2 * scale * a * beta2 * (1 + 2.75 * (eta2 + e * eta) + e * eta * eta2);
  const d2 = 4 * a * xi * c1 ** 2;
  const d3 = (4 / 3) * a * xi ** 2 * (17 * a + s) * c1 ** 3;
  const d4 = (2 / 3) * a ** 2 * xi ** 3 * (221 * a + 31 * s) * c1 ** 4;
  const gain3 = d2 + 2 * c1 ** 2;
  const gain4 = (3 * d3 + 12 * c1 * d2 + 10 * c1 ** 3) / 4;
  const gain5 = (3 * d4 + 12 * c1 * d3 + 6 * d2 ** 2 + 30 * c1 ** 2 * d2 + 15 * c1 ** 4) / 5;
  const lag = (anomaly: number): number =>
    overE && ((-2 / 3) * overE * (1 + eta * Math.cos(anomaly)) ** 3) / eta;

  return (t, anomaly) => {
    const exchange = c3 * Math.cos(perigee) * t + lag(anomaly) - lag(elements.meanAnomaly);
    return {
      shrinkage: polynomial(t, 1, -c1, -d2, -d3, -d4) ** 2,
      eccentricity: -c4 * t - c5 * (Math.sin(anomaly + exchange) - Math.sin(elements.meanAnomaly)),
      node: nodeDrag * t * t,
      meanAnomaly: n * t * t * polynomial(t, 1.5 * c1, gain3, gain4, gain5),
      exchange,
    };
  };
}
