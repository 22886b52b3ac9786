import { DAY_MS, parseTime, type SiderealTarget, toJd } from "@aeon/core";
import { BaryState, Body, C_AUDAY } from "astronomy-engine";
import { earthAt } from "../bodies/ephemeris.ts";
import { starFromEarth, toStar } from "../bodies/star.ts";
import { dot, unit } from "../math/vector.ts";

/**
 * Where the clock of an ephemeris stands. `JD` is UTC on the Earth, `HJD` is UTC at the Sun, and
 * `BJD_TDB` is TDB at the solar system's barycentre. They differ by up to 9.5 minutes.
 */
export type EpochScale = "JD" | "HJD" | "BJD_TDB";

export const EPOCH_SCALES: readonly EpochScale[] = ["JD", "HJD", "BJD_TDB"];

const UNIX_EPOCH_JD = toJd(new Date(0));

/**
 * When the light of a Julian date reaches the Earth's centre, in Unix milliseconds (Eastman, Siverd
 * and Gaudi 2010, PASP 122, 935). The site's own 21 ms are left out.
 */
export function arrivalMs(target: SiderealTarget, jd: number, scale: EpochScale): number {
  const clockMs =
    scale === "BJD_TDB" ? parseTime(`JD ${jd} TDB`).getTime() : (jd - UNIX_EPOCH_JD) * DAY_MS;
  if (scale === "JD") return Math.round(clockMs);
  const star = toStar(target);
  const leadMs = (ms: number): number => {
    const earth = earthAt(ms);
    const place = scale === "HJD" ? earth.position : BaryState(Body.Earth, new Date(ms));
    return (dot(place, unit(starFromEarth(star, earth, ms))) / C_AUDAY) * DAY_MS;
  };
  return Math.round(clockMs - leadMs(clockMs - leadMs(clockMs)));
}
