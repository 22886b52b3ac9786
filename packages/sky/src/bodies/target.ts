import { InputError, quote } from "@aeon/core";
import { length, scaled, type Vector } from "../math/vector.ts";
import { apparentDirection, type Earth, earthAt, type Track } from "./ephemeris.ts";
import { bodyFromEarth, engineBody, type SkyTarget } from "./major.ts";
import { orbitFromEarth, toOrbit } from "./orbit.ts";
import { starFromEarth, toStar } from "./star.ts";

/** Far enough that the Earth's radius is nothing. */
export const STAR_DISTANCE_AU = 1e9;

/** A target's astrometric position from the Earth's centre, in au. */
export function astrometricTrack(target: SkyTarget): (earth: Earth, ms: number) => Vector {
  if (target.kind === "sidereal") {
    const star = toStar(target);
    return (earth, ms) => scaled(starFromEarth(star, earth, ms), STAR_DISTANCE_AU);
  }
  if (target.kind === "orbital") {
    const orbit = toOrbit(target);
    return (earth, ms) => orbitFromEarth(orbit, earth, ms);
  }
  if (target.kind === "body") {
    const body = engineBody(target);
    return (earth, ms) => bodyFromEarth(body, earth, ms);
  }
  throw new InputError(
    `${quote(target)} is not a target. Make one with siderealTarget or orbitalTarget.`,
  );
}

export function trackOf(target: SkyTarget): Track {
  const astrometric = astrometricTrack(target);
  return (ms) => {
    const earth = earthAt(ms);
    const position = astrometric(earth, ms);
    return scaled(apparentDirection(earth, position), length(position));
  };
}
