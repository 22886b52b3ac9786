import { DAY_MS, toMjd, wrapDeg } from "@aeon/core";
import type { Random } from "./random.ts";

export type Fields = Record<string, unknown>;

const MARCH_EQUINOX_MS = Date.UTC(2000, 2, 20);

const angle = (degrees: number): number => Number(wrapDeg(degrees).toFixed(4));

/** Mostly a longitude that is up at night, so that visibility is worth comparing. */
function nightLongitude(random: Random, time: Date): number {
  const sunDeg = ((time.getTime() - MARCH_EQUINOX_MS) / DAY_MS / 365.2422) * 360;
  return angle(sunDeg + 180 + random.real(-1, 1) * (random.chance(0.9) ? 75 : 180));
}

export function star(random: Random, time: Date): Fields {
  return {
    type: "ICRS",
    name: "star",
    ra: nightLongitude(random, time),
    dec: random.chance(0.85) ? random.real(-60, 15) : random.real(-90, 90),
    ...random.maybe(0.15, {
      proper_motion_ra: random.real(-4000, 4000, 1),
      proper_motion_dec: random.real(-4000, 4000, 1),
      parallax: random.real(0, 700, 1),
    }),
    ...random.maybe(0.2, { epoch: random.pick([2000, 2015.5, 2016, 1950]) }),
  };
}

export function orbit(random: Random, time: Date, scheme: string): Fields {
  const epochofel = Math.round(toMjd(time)) - random.whole(0, 60);
  const [longascnode, anomaly] = [random.real(0, 360), random.real(0, 360)];
  const common = {
    type: "ORBITAL_ELEMENTS",
    name: "orbit",
    scheme,
    epochofel,
    longascnode,
    orbinc: random.real(0, random.chance(0.9) ? 30 : 180),
  };
  const fromNode = nightLongitude(random, time) - longascnode;
  if (scheme.endsWith("COMET")) {
    return {
      ...common,
      argofperih: angle(fromNode),
      eccentricity: random.pick([random.real(0.2, 0.99), 1, random.real(1, 3)]),
      perihdist: random.real(0.8, 5),
      epochofperih: epochofel + random.real(-60, 100),
    };
  }
  const isPlanet = scheme.endsWith("MAJOR_PLANET");
  const meandist = random.real(1.2, isPlanet ? 30 : 5);
  return {
    ...common,
    argofperih: angle(fromNode - anomaly),
    eccentricity: random.real(0, isPlanet ? 0.1 : 0.45),
    meandist,
    meananom: anomaly,
    ...(isPlanet && { dailymot: Number((0.9856 / meandist ** 1.5).toFixed(5)) }),
  };
}

function satellite(random: Random, time: Date): Fields {
  return {
    type: "SATELLITE",
    name: "satellite",
    altitude: random.real(0, 90),
    azimuth: random.real(0, 360),
    diff_altitude_rate: random.real(-9, 9),
    diff_azimuth_rate: random.real(-9, 9),
    diff_altitude_acceleration: 0,
    diff_azimuth_acceleration: 0,
    diff_epoch: Math.round(toMjd(time)),
  };
}

/** A target of any type that can be scheduled. */
export function anyTarget(random: Random, time: Date): Fields {
  if (random.chance(0.7)) return star(random, time);
  if (random.chance(0.2)) return satellite(random, time);
  return orbit(random, time, random.pick(["MPC_MINOR_PLANET", "MPC_COMET", "JPL_MAJOR_PLANET"]));
}
