import {
  DAY_MS,
  InputError,
  type OrbitalTarget,
  orbitalTarget,
  type TimeInput,
  toMjd,
  wrapDeg,
} from "@aeon/core";
import { HelioState, RotateState, Rotation_EQJ_ECL } from "astronomy-engine";
import { instantMs } from "../limits.ts";
import { DEG, dot, length } from "../math/vector.ts";
import { engineDays, terrestrialMs } from "./ephemeris.ts";
import { engineBody, type MajorBody } from "./major.ts";
import { GAUSS } from "./orbit.ts";

/**
 * A planet's osculating orbit at a time, which a request can carry. It is good to about 1′ for a
 * few months around that time. For a slit, take the elements from Horizons.
 * @throws InputError for the Sun and the Moon, which are on no such orbit.
 */
export function planetOrbit(planet: MajorBody, time: TimeInput): OrbitalTarget {
  const { name } = planet;
  if (name === "Sun" || name === "Moon") {
    throw new InputError(
      `The ${name} has neither a fixed position nor an orbit around the Sun, so it can be planned for but not put in a request or a list.`,
    );
  }
  const ms = instantMs(time);
  const state = RotateState(Rotation_EQJ_ECL(), HelioState(engineBody(planet), engineDays(ms)));
  const { x, y, z } = state;
  // In these units the Sun's gravitational parameter is 1.
  const velocity = { x: state.vx / GAUSS, y: state.vy / GAUSS, z: state.vz / GAUSS };
  const pole = {
    x: y * velocity.z - z * velocity.y,
    y: z * velocity.x - x * velocity.z,
    z: x * velocity.y - y * velocity.x,
  };
  const axisAu = 1 / (2 / length(state) - dot(velocity, velocity));
  const [eCos, eSin] = [1 - length(state) / axisAu, dot(state, velocity) / Math.sqrt(axisAu)];
  const eccentricity = Math.hypot(eCos, eSin);
  const trueAnomaly = Math.atan2(Math.sqrt(1 - eccentricity ** 2) * eSin, eCos - eccentricity ** 2);
  const inclination = Math.acos(pole.z / length(pole));
  const node = Math.atan2(pole.x, -pole.y);
  const fromNode = Math.atan2(z / Math.sin(inclination), x * Math.cos(node) + y * Math.sin(node));
  return orbitalTarget({
    name,
    epochMjdTt: toMjd(new Date(0)) + terrestrialMs(ms) / DAY_MS,
    eccentricity,
    inclinationDeg: inclination / DEG,
    ascendingNodeDeg: wrapDeg(node / DEG),
    argPerihelionDeg: wrapDeg((fromNode - trueAnomaly) / DEG),
    semiMajorAxisAu: axisAu,
    meanAnomalyDeg: (Math.atan2(eSin, eCos) - eSin) / DEG,
  });
}
