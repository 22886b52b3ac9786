import { drag } from "./drag.ts";
import {
  type Earth,
  type Elements,
  secularRates,
  semiMajorAxis,
  TURN,
  toBrouwer,
} from "./elements.ts";
import { osculate } from "./osculate.ts";
import { resonance } from "./resonance.ts";
import { thirdBodies } from "./third-bodies.ts";

/**
 * Writes the state, in km and km/s along the true equator and mean equinox of date.
 * @returns False if the elements lead to no orbit at that time.
 */
export type Propagator = (minutes: number, state: Float64Array) => boolean;

const DEEP_SPACE_MINUTES = 225;
const LEAST_ECCENTRICITY = 1e-6;

/** @param epochJd - Gives the epoch in UTC, which only an orbit in deep space needs. */
export function sgp4(
  earth: Earth,
  given: Elements,
  bStar: number,
  epochJd: () => number,
): Propagator {
  const start = toBrouwer(earth, given);
  const own = secularRates(earth, start);
  const isDeep = TURN / start.meanMotion >= DEEP_SPACE_MINUTES;
  const decayAt = drag(earth, start, bStar, isDeep);
  const bodies = isDeep ? thirdBodies(start, epochJd()) : undefined;
  const { eccentricity = 0, inclination = 0, ...pulled } = { ...bodies?.rates };
  const rates = {
    node: own.node + (pulled.node ?? 0),
    perigee: own.perigee + (pulled.perigee ?? 0),
    meanAnomaly: own.meanAnomaly + (pulled.meanAnomaly ?? 0),
  };
  const resonate = isDeep ? resonance(earth, start, epochJd(), rates, own.perigee) : undefined;

  return (minutes, state) => {
    const meanAnomaly = start.meanAnomaly + rates.meanAnomaly * minutes;
    const decay = decayAt(minutes, meanAnomaly);
    const mean: Elements = {
      eccentricity: start.eccentricity + eccentricity * minutes + decay.eccentricity,
      inclination: start.inclination + inclination * minutes,
      node: start.node + rates.node * minutes + decay.node,
      perigee: start.perigee + rates.perigee * minutes - decay.exchange,
      meanAnomaly: meanAnomaly + decay.exchange,
      meanMotion: start.meanMotion,
    };
    resonate?.(minutes, mean);
    const axis = semiMajorAxis(earth, mean.meanMotion) * decay.shrinkage;
    if (!(mean.eccentricity < 1 && mean.eccentricity >= -0.001 && axis >= 0.95)) return false;
    mean.eccentricity = Math.max(mean.eccentricity, LEAST_ECCENTRICITY);
    mean.meanAnomaly += decay.meanAnomaly;
    bodies?.addPeriodic(minutes, mean);
    return mean.eccentricity >= 0 && osculate(earth, mean, axis, state);
  };
}
