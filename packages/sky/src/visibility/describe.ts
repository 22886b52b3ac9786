import type { Site } from "@aeon/core";
import type { Constraints } from "./query.ts";
import { describeDeclinations } from "./reach.ts";

const figure = (value: number): string => `${Number(value.toFixed(2))}`.replace("-", "−");

const listed = (phrases: (string | false | undefined)[]): string =>
  phrases.filter(Boolean).join(", ");

/** A site for people: `Cerro Tololo (lsc)`. */
export const describeSite = ({ name, code }: Site): string => (name ? `${name} (${code})` : code);

/** A site's pointing limits for people: `above 15°, hour angle −4.6 to 4.6 h`. Empty if it has none. */
export function describeLimits(site: Site): string {
  const { horizonDeg = 0, horizonMask = [], zenithBlindSpotDeg = 0 } = site;
  const [east, west] = site.hourAngleLimitsH ?? [-12, 12];
  return listed([
    horizonDeg !== 0 && `above ${figure(horizonDeg)}°`,
    horizonMask.length > 0 && "above its horizon mask",
    west - east < 24 && `hour angle ${figure(east)} to ${figure(west)} h`,
    zenithBlindSpotDeg > 0 && `≥ ${figure(zenithBlindSpotDeg)}° from the zenith`,
    site.reach &&
      `its reach at declinations ${describeDeclinations(site.reach).replaceAll("-", "−")}`,
  ]);
}

function limitsOf(sites: readonly Site[]): string {
  const [limits, ...others] = new Set(sites.map(describeLimits));
  if (others.length > 0) return "within each site's limits";
  return limits ? `within the site's limits (${limits})` : "";
}

function darkness({ twilight = "nautical", maxSunAltitudeDeg }: Constraints): string {
  if (maxSunAltitudeDeg !== undefined) return `Sun below ${figure(maxSunAltitudeDeg)}°`;
  if (twilight === "none") return "day or night";
  return twilight === "sunset" ? "sunset to sunrise" : `${twilight} twilight`;
}

/**
 * Constraints for people: `airmass ≤ 2, nautical twilight, Moon ≥ 30° away`.
 * @param sites - Where they apply. If any of these has pointing limits, the words say so.
 */
export function describeConstraints(constraints: Constraints, sites: readonly Site[] = []): string {
  const { maxAirmass, minAltitudeDeg, minMoonDeg = 0, maxMoonPhase = 1 } = constraints;
  const height = listed([
    maxAirmass !== undefined && `airmass ≤ ${maxAirmass}`,
    minAltitudeDeg !== undefined && `altitude ≥ ${figure(minAltitudeDeg)}°`,
    limitsOf(sites),
  ]);
  return listed([
    height || "any airmass",
    darkness(constraints),
    minMoonDeg > 0 && `Moon ≥ ${minMoonDeg}° away`,
    maxMoonPhase < 1 && `Moon down or ≤ ${Math.round(maxMoonPhase * 100)}% lit`,
  ]);
}
