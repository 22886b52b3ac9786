import type { Site } from "@aeon/core";

export const SERVICE = "lt";

/** The limits are those of the telescope's scheduler. */
export const SITE: Site = {
  code: "lt",
  name: "Liverpool Telescope, La Palma",
  latitudeDeg: 28.7624,
  longitudeDeg: -17.8792,
  heightM: 2363,
  horizonDeg: 21,
  zenithBlindSpotDeg: 2,
};
