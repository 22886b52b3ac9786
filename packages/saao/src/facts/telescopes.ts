import type { Site } from "@aeon/core";
import type { Telescope } from "@aeon/ocs";

const SUTHERLAND = {
  latitudeDeg: -32.379_444,
  longitudeDeg: 20.810_556,
  heightM: 1798,
  timeZone: "Africa/Johannesburg",
};

/** The 1 m alt-azimuth telescope, which reaches from 30° to 89° at any azimuth. */
export const lesedi: Site = {
  code: "lesedi",
  name: "Lesedi, Sutherland",
  ...SUTHERLAND,
  horizonDeg: 30,
  zenithBlindSpotDeg: 1,
};

/** The limits of the other telescopes are not known. */
const plateau: Site = { code: "saao", name: "Sutherland", ...SUTHERLAND };

/** The portal's own codes for sites and enclosures are not known either. */
export const telescopes: readonly Telescope[] = [
  {
    site: lesedi,
    code: "1m0a",
    instruments: ["1M0A_MOOKODI-IMG", "1M0A_MOOKODI_SPEC", "SIBONISE_IMG"],
  },
  { site: plateau, code: "1m8a", instruments: ["1M8A_PRIME-IMG"] },
  { site: plateau, code: "1m9a", instruments: ["1M9A_SHOCNWONDER-IMG", "1M9A_SPUPNIC-SPEC"] },
].map((telescope) => ({ ...telescope, enclosure: "" }));
