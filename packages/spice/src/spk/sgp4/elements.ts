// SGP4 as Spacetrack Report 3 (Hoots and Roehrich 1980) defines it, with the corrections of Vallado
// and others (AIAA 2006-6753). Lengths are in Earth radii, times in minutes, angles in radians.

export const TURN = 2 * Math.PI;

/** The Earth of a segment. Producers differ: most give WGS 72, and some WGS 84. */
export interface Earth {
  j2: number;
  j3: number;
  j4: number;
  /** The square root of GM. */
  ke: number;
  /** The two heights that shape the model of the atmosphere. */
  upperKm: number;
  lowerKm: number;
  radiusKm: number;
}

/** Mean elements. */
export interface Elements {
  eccentricity: number;
  inclination: number;
  node: number;
  /** The argument of perigee. */
  perigee: number;
  meanAnomaly: number;
  meanMotion: number;
}

/** How fast the Earth's shape turns the three angles. */
export type Rates = Pick<Elements, "node" | "perigee" | "meanAnomaly">;

/** The value at `x` of a polynomial, whose constant term comes first. */
export const polynomial = (x: number, ...terms: number[]): number =>
  terms.reduceRight((sum, term) => sum * x + term, 0);

export const semiMajorAxis = ({ ke }: Earth, meanMotion: number): number =>
  (ke / meanMotion) ** (2 / 3);

/** Two-line elements give Kozai's mean motion, and the theory needs Brouwer's. */
export function toBrouwer(earth: Earth, elements: Elements): Elements {
  const { eccentricity, inclination, meanMotion } = elements;
  const oblateness =
    (0.75 * earth.j2 * (3 * Math.cos(inclination) ** 2 - 1)) / (1 - eccentricity ** 2) ** 1.5;
  const rough = semiMajorAxis(earth, meanMotion);
  const axis = rough * polynomial(oblateness / rough ** 2, 1, -1 / 3, -1, -134 / 81);
  return { ...elements, meanMotion: meanMotion / (1 + oblateness / axis ** 2) };
}

/** The secular effects of J2, to second order, and of J4. */
export function secularRates(earth: Earth, elements: Elements): Rates {
  const { eccentricity, inclination, meanMotion } = elements;
  const cos = Math.cos(inclination);
  const cos2 = cos * cos;
  const beta = Math.sqrt(1 - eccentricity ** 2);
  const latus2 = (semiMajorAxis(earth, meanMotion) * beta ** 2) ** 2;
  const first = (1.5 * earth.j2 * meanMotion) / latus2;
  const second = (0.5 * first * earth.j2) / latus2;
  const fourth = (-15 / 32) * (earth.j4 / latus2 ** 2) * meanMotion;
  return {
    meanAnomaly:
      meanMotion +
      (first / 2) * beta * (3 * cos2 - 1) +
      (second / 16) * beta * polynomial(cos2, 13, -78, 137),
    perigee:
      (first / 2) * (5 * cos2 - 1) +
      (second / 16) * polynomial(cos2, 7, -114, 395) +
      fourth * polynomial(cos2, 3, -36, 49),
    node: cos * (-first + (second / 2) * (4 - 19 * cos2) + 2 * fourth * (3 - 7 * cos2)),
  };
}
