import { type Elements, TURN } from "./elements.ts";

/** Changes of the elements, in a form that holds at any inclination. */
type Change = Record<(typeof PARTS)[number], number>;
/** `along` is perigee + cos i × node, and `across` is sin i × node. */
const PARTS = ["eccentricity", "inclination", "meanAnomaly", "along", "across"] as const;

/** Within 3° of the equator, the node is given no secular motion. */
const EQUATORIAL = 5.2359877e-2;
/** Below this inclination, the periodic terms are applied in Lyddane's way. */
const LOW_INCLINATION = 0.2;
const [COS_OBLIQUITY, SIN_OBLIQUITY] = [0.91744867, 0.39785416];

/** An angle by its cosine and sine. The theory's own pairs are rounded, and so not quite of length 1. */
type Angle = readonly [cos: number, sin: number];
const angle = (radians: number): Angle => [Math.cos(radians), Math.sin(radians)];

/** The Sun or the Moon, on a fixed ellipse about the Earth, referred to the equator. */
interface Orbit extends Pick<Elements, "eccentricity" | "meanAnomaly" | "meanMotion"> {
  strength: number;
  inclination: Angle;
  node: Angle;
  perigee: Angle;
}

/** @param day - Days from 1900 January 0.5. */
function sunAndMoon(day: number): Orbit[] {
  const [cosNode, sinNode] = angle((4.523602 - 9.2422029e-4 * day) % TURN);
  const cosTilt = 0.91375164 - 0.03568096 * cosNode;
  const sinTilt = Math.sqrt(1 - cosTilt ** 2);
  const sinH = (0.089683511 * sinNode) / sinTilt;
  const cosH = Math.sqrt(1 - sinH ** 2);
  const longitude = 5.8351514 + 0.001944368 * day;
  const arc = Math.atan2(
    (SIN_OBLIQUITY * sinNode) / sinTilt,
    cosH * cosNode + COS_OBLIQUITY * sinH * sinNode,
  );
  const sun: Orbit = {
    strength: 2.9864797e-6,
    eccentricity: 0.01675,
    inclination: [COS_OBLIQUITY, SIN_OBLIQUITY],
    node: [1, 0],
    perigee: [0.1945905, -0.98088458],
    meanAnomaly: (6.2565837 + 0.017201977 * day) % TURN,
    meanMotion: 1.19459e-5,
  };
  const moon: Orbit = {
    strength: 4.7968065e-7,
    eccentricity: 0.0549,
    inclination: [cosTilt, sinTilt],
    node: [cosH, sinH],
    perigee: angle(longitude + arc - Math.atan2(sinNode, cosNode)),
    meanAnomaly: (4.7199672 + 0.2299715 * day - longitude) % TURN,
    meanMotion: 1.5835218e-4,
  };
  return [sun, moon];
}

/** A direction along the satellite's perigee, 90° on in its orbit, and its pole. */
type Direction = readonly [p: number, q: number, w: number];

/** The perturber's perigee and the point 90° on, as the satellite's orbit sees them. */
function axesOf(body: Orbit, satellite: Elements): [Direction, Direction] {
  const turned = (x: number, y: number, [cos, sin]: Angle): Angle => [
    cos * x + sin * y,
    cos * y - sin * x,
  ];
  const between = turned(...angle(satellite.node), body.node);
  const seen = (cos: number, sin: number): Direction => {
    const [x, y] = turned(cos, sin * body.inclination[0], between);
    const [up, w] = turned(y, sin * body.inclination[1], angle(satellite.inclination));
    return [...turned(x, up, angle(satellite.perigee)), w];
  };
  const [cos, sin] = body.perigee;
  return [seen(cos, sin), seen(-sin, cos)];
}

/** The tide of a body averaged over the satellite's orbit, which is bilinear in its direction. */
function tide(
  body: Orbit,
  satellite: Elements,
  [p, q, w]: Direction,
  [P, Q, W]: Direction,
): Change {
  const { eccentricity: e, perigee, meanMotion } = satellite;
  const [e2, beta] = [e * e, Math.sqrt(1 - e * e)];
  const [cos, sin] = angle(perigee);
  const size = body.strength / meanMotion;
  const apsidal = 12 * p * P - 3 * q * Q;
  const inPlane = 6 * (p * P + q * Q) + (1 + e2) * apsidal;
  const alongP = (1.5 * (1 + 4 * e2) * (p * W + P * w)) / beta;
  const alongQ = 1.5 * beta * (q * W + Q * w);
  return {
    eccentricity: -7.5 * size * e * beta * (p * Q + P * q),
    inclination: size * (cos * alongP - sin * alongQ),
    meanAnomaly: -size * inPlane,
    along: size * beta * apsidal,
    across: size * (sin * alongP + cos * alongQ),
  };
}

const changeOf = (part: (name: keyof Change) => number): Change =>
  Object.fromEntries(PARTS.map((name) => [name, part(name)])) as Change;

/** The secular rates that one body causes, and its periodic terms after some minutes. */
function pullOf(body: Orbit, satellite: Elements): { rates: Change; at(minutes: number): Change } {
  const [x, y] = axesOf(body, satellite);
  const [xx, xy, yy] = [
    tide(body, satellite, x, x),
    tide(body, satellite, x, y),
    tide(body, satellite, y, y),
  ];
  // The part of the tide that does not depend on the body's direction.
  const size = body.strength / satellite.meanMotion;
  const e2 = satellite.eccentricity ** 2;
  const even: Partial<Change> = {
    meanAnomaly: size * (14 + 6 * e2),
    along: -6 * size * Math.sqrt(1 - e2),
  };
  return {
    rates: changeOf((name) => body.meanMotion * (xx[name] + yy[name] + (even[name] ?? 0))),
    at(minutes) {
      const mean = body.meanAnomaly + body.meanMotion * minutes;
      const [cos, sin] = angle(mean + 2 * body.eccentricity * Math.sin(mean));
      return changeOf(
        (name) =>
          xy[name] * (2 * sin * sin - 1) +
          (xx[name] - yy[name]) * sin * cos +
          3 * (even[name] ?? 0) * body.eccentricity * sin,
      );
    },
  };
}

function addPeriodic(elements: Elements, change: Change): void {
  elements.eccentricity += change.eccentricity;
  elements.inclination += change.inclination;
  elements.meanAnomaly += change.meanAnomaly;
  const [cos, sin] = angle(elements.inclination);
  if (elements.inclination >= LOW_INCLINATION) {
    elements.node += change.across / sin;
    elements.perigee += change.along - (cos * change.across) / sin;
    return;
  }
  // The result depends on which turn the node is counted in. Space Command counts from 0.
  const node = ((elements.node % TURN) + TURN) % TURN;
  const shift = Math.atan2(change.across, sin + change.inclination * cos);
  elements.node = node + shift;
  elements.perigee += change.along - change.inclination * node * sin - cos * shift;
}

/** What the Sun and the Moon do to an orbit of more than 225 minutes. */
export interface ThirdBodies {
  rates: Omit<Elements, "meanMotion">;
  addPeriodic(minutes: number, elements: Elements): void;
}

/** @param epochJd - The epoch of the elements, in UTC. */
export function thirdBodies(satellite: Elements, epochJd: number): ThirdBodies {
  const pulls = sunAndMoon(epochJd - 2_415_020).map((body) => pullOf(body, satellite));
  const total = (changes: Change[]): Change =>
    changeOf((name) => changes.reduce((sum, change) => sum + change[name], 0));
  const { along, across, ...rates } = total(pulls.map((pull) => pull.rates));
  const { inclination } = satellite;
  const isEquatorial = inclination < EQUATORIAL || inclination > Math.PI - EQUATORIAL;
  const node = isEquatorial ? 0 : across / Math.sin(inclination);
  return {
    rates: { ...rates, node, perigee: along - Math.cos(inclination) * node },
    addPeriodic: (minutes, elements) =>
      addPeriodic(elements, total(pulls.map((pull) => pull.at(minutes)))),
  };
}
