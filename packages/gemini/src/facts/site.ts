import type { Site } from "@aeon/core";

export const SERVICE = "gemini";
/** The older system, whose programmes are triggered through a URL. */
export const OCS_SERVICE = "gemini-ocs";

/** When the inputs of GPP were as this package knows them. */
export const FACTS_DATE = "2026-11-01";

/** An airmass of 3, the most that a request can allow. The mounts' own limit is not confirmed. */
const LOWEST_ALTITUDE_DEG = 19.47;

export const NORTH: Site = {
  code: "gn",
  name: "Gemini North, Maunakea",
  latitudeDeg: 19.8238068,
  longitudeDeg: -155.469055,
  heightM: 4213,
  timeZone: "Pacific/Honolulu",
  horizonDeg: LOWEST_ALTITUDE_DEG,
};

export const SOUTH: Site = {
  code: "gs",
  name: "Gemini South, Cerro Pachón",
  latitudeDeg: -30.2407494,
  longitudeDeg: -70.7366867,
  heightM: 2722,
  timeZone: "America/Santiago",
  horizonDeg: LOWEST_ALTITUDE_DEG,
};

/** The declinations that calls for proposals usually admit. */
export const usualDeclinationsDeg = (site: Site): [south: number, north: number] =>
  site === NORTH ? [-37, 90] : [-90, 28];
