import {
  type Earth,
  type Elements,
  polynomial,
  type Rates,
  semiMajorAxis,
  TURN,
} from "./elements.ts";

/** Adds `size` × sin(`perigees` × perigee + `longitudes` × longitude − `phase`) to dn/dt. */
type Term = [size: number, perigees: number, longitudes: number, phase: number];

const EARTH_RATE = 4.3752690880113e-3;
const STEP_MINUTES = 720;

/** Greenwich sidereal time, by Space Command's formula, which counts from 1970 January 0. */
function siderealAngle(jd: number): number {
  const days = jd - 2_440_586.5;
  const turned = 1.7202791694070362e-2 * days + TURN * (days % 1);
  return (1.7321343856509375 + turned + 5.075514194322695e-15 * days ** 2) % TURN;
}

/** The harmonics that an orbit of one day feels. */
function dailyTerms({ eccentricity, inclination }: Elements, axis: number): Term[] {
  const [e2, cos, sin] = [eccentricity ** 2, Math.cos(inclination), Math.sin(inclination)];
  const f311 = 0.9375 * sin ** 2 * (1 + 3 * cos) - 0.75 * (1 + cos);
  const [f220, f330] = [0.75 * (1 + cos) ** 2, 1.875 * (1 + cos) ** 3];
  return [
    [(2.1460748e-6 * f311 * (1 + 2 * e2)) / axis, 0, 1, 0.13130908],
    [2 * 1.7891679e-6 * f220 * polynomial(e2, 1, -2.5, 0.8125), 0, 2, 2 * 2.8843198],
    [(3 * 2.2123015e-7 * f330 * polynomial(e2, 1, -6, 6.60937)) / axis, 0, 3, 3 * 0.37448087],
  ];
}

/** The harmonics that an eccentric orbit of half a day feels, with the report's fits in e. */
function halfDailyTerms({ eccentricity: e, inclination }: Elements, axis: number): Term[] {
  const fit = (isLow: boolean, low: number[], high: number[]): number =>
    polynomial(e, ...(isLow ? low : high));
  const [mild, moderate] = [e <= 0.65, e < 0.7];
  const g201 = -0.306 - 0.44 * (e - 0.64);
  const g211 = fit(mild, [3.616, -13.247, 16.29], [-72.099, 331.819, -508.738, 266.724]);
  const g310 = fit(
    mild,
    [-19.302, 117.39, -228.419, 156.591],
    [-346.844, 1582.851, -2415.925, 1246.113],
  );
  const g322 = fit(
    mild,
    [-18.9068, 109.7927, -214.6334, 146.5816],
    [-342.585, 1554.908, -2366.899, 1215.972],
  );
  const g410 = fit(
    mild,
    [-41.122, 242.694, -471.094, 313.953],
    [-1052.797, 4758.686, -7193.992, 3651.957],
  );
  const g422 = fit(
    mild,
    [-146.407, 841.88, -1629.014, 1083.435],
    [-3581.69, 16178.11, -24462.77, 12422.52],
  );
  const high520 =
    e > 0.715 ? [-5149.66, 29936.92, -54087.36, 31324.56] : [1464.74, -4664.75, 3763.64];
  const g520 = fit(mild, [-532.114, 3017.977, -5740.032, 3708.276], high520);
  const g521 = fit(
    moderate,
    [-822.71072, 4568.6173, -8491.4146, 5337.524],
    [-51752.104, 218913.95, -309468.16, 146349.42],
  );
  const g532 = fit(
    moderate,
    [-853.666, 4690.25, -8624.77, 5341.4],
    [-40023.88, 170470.89, -242699.48, 115605.82],
  );
  const g533 = fit(
    moderate,
    [-919.2277, 4988.61, -9064.77, 5542.21],
    [-37995.78, 161616.52, -229838.2, 109377.94],
  );

  const [cos, sin] = [Math.cos(inclination), Math.sin(inclination)];
  const sin2 = sin * sin;
  const inCos = (...terms: number[]): number => polynomial(cos, ...terms);
  const f220 = 0.75 * (1 + cos) ** 2;
  const f522 = 9.84375 * sin * (sin2 * inCos(1, -2, -5) + 0.33333333 * inCos(-2, 4, 6));
  const f523 = sin * (4.92187512 * sin2 * inCos(-2, -4, 10) + 6.56250012 * inCos(1, 2, -3));
  const [q22, q32, q44] = [1.7891679e-6, 3.7393792e-7 / axis, (2 * 7.3636953e-9) / axis ** 2];
  const [q52, q54] = [1.1428639e-7 / axis ** 3, (2 * 2.1765803e-9) / axis ** 3];
  return [
    [q22 * f220 * g201, 2, 1, 5.7686396],
    [q22 * 1.5 * sin2 * g211, 0, 1, 5.7686396],
    [q32 * 1.875 * sin * inCos(1, -2, -3) * g310, 1, 1, 0.95240898],
    [q32 * -1.875 * sin * inCos(1, 2, -3) * g322, -1, 1, 0.95240898],
    [q44 * 35 * sin2 * f220 * g410, 2, 2, 1.8014998],
    [q44 * 39.375 * sin2 * sin2 * g422, 0, 2, 1.8014998],
    [q52 * f522 * g520, 1, 1, 1.050833],
    [q52 * f523 * g532, -1, 1, 1.050833],
    [q54 * 29.53125 * sin * inCos(2, -8, -12, 8, 10) * g521, 1, 2, 4.4108898],
    [q54 * 29.53125 * sin * inCos(-2, -8, 12, 8, -10) * g533, -1, 2, 4.4108898],
  ];
}

/**
 * The resonance of an orbit of a day or half a day with the Earth's gravity field, if it has one.
 * @param rates - All secular rates. `perigeeRate` is the part that the Earth alone causes.
 * @returns What sets the mean motion and mean anomaly of the elements after some minutes.
 */
export function resonance(
  earth: Earth,
  start: Elements,
  epochJd: number,
  rates: Rates,
  perigeeRate: number,
): ((minutes: number, elements: Elements) => void) | undefined {
  const n = start.meanMotion;
  const isDaily = n > 0.0034906585 && n < 0.0052359877;
  if (!isDaily && !(n >= 8.26e-3 && n <= 9.24e-3 && start.eccentricity >= 0.5)) return undefined;
  const axis = semiMajorAxis(earth, n);
  const terms = (isDaily ? dailyTerms : halfDailyTerms)(start, axis);
  const scale = 3 * (n / axis) ** 2;
  const greenwich = siderealAngle(epochJd);
  /** The resonant longitude less the mean anomaly. It is linear, and so serves for rates too. */
  const lead = ({ node, perigee }: Rates, sidereal: number): number =>
    isDaily ? node + perigee - sidereal : 2 * (node - sidereal);
  const drift = rates.meanAnomaly + lead(rates, EARTH_RATE) - n;
  const longitude = (start.meanAnomaly + lead(start, greenwich)) % TURN;
  const origin = { t: 0, longitude, motion: n };

  function advance({ t, longitude, motion }: typeof origin, step: number): typeof origin {
    let [pull, pullSlope] = [0, 0];
    for (const [size, perigees, longitudes, phase] of terms) {
      const angle = perigees * (start.perigee + perigeeRate * t) + longitudes * longitude - phase;
      pull += scale * size * Math.sin(angle);
      pullSlope += scale * size * longitudes * Math.cos(angle);
    }
    const speed = motion + drift;
    return {
      t: t + step,
      longitude: longitude + speed * step + (pull * step * step) / 2,
      motion: motion + pull * step + (pullSlope * speed * step * step) / 2,
    };
  }

  // Steps always lead away from the epoch, so a result does not depend on the one before it.
  let reached = origin;
  return (minutes, elements) => {
    if (!(minutes / reached.t >= 1)) reached = origin;
    while (Math.abs(minutes - reached.t) >= STEP_MINUTES) {
      reached = advance(reached, Math.sign(minutes) * STEP_MINUTES);
    }
    const now = advance(reached, minutes - reached.t);
    elements.meanMotion = now.motion;
    elements.meanAnomaly =
      now.longitude - lead(elements, (greenwich + EARTH_RATE * minutes) % TURN);
  };
}
