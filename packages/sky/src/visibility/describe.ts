import type { Site } from "@aeon/core";
import type { Constraints } from "./query.ts";

/** A site for people: `Cerro Tololo (lsc)`. */
export const describeSite = ({ name, code }: Site): string => (name ? `${name} (${code})` : code);

/** Constraints for people: `airmass ≤ 2, nautical twilight, Moon ≥ 30° away`. */
export function describeConstraints(constraints: Constraints): string {
  const { maxAirmass, twilight = "nautical", minMoonDeg = 0, maxMoonPhase = 1 } = constraints;
  const darkness = { none: "day or night", sunset: "sunset to sunrise" };
  return [
    maxAirmass === undefined ? "any airmass" : `airmass ≤ ${maxAirmass}`,
    twilight === "none" || twilight === "sunset" ? darkness[twilight] : `${twilight} twilight`,
    minMoonDeg > 0 && `Moon ≥ ${minMoonDeg}° away`,
    maxMoonPhase < 1 && `Moon down or ≤ ${Math.round(maxMoonPhase * 100)}% lit`,
  ]
    .filter(Boolean)
    .join(", ");
}
