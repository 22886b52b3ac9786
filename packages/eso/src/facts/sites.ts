import type { Site } from "@aeon/core";

export const SERVICE = "eso";

/** The API roots: one for each observatory, and a public one for practice. */
export const ROOTS = {
  paranal: "https://www.eso.org/cop/api",
  lasilla: "https://www.eso.org/copls/api",
  demo: "https://www.eso.org/copdemo/api",
};

const site = (code: string, name: string, [latitudeDeg, longitudeDeg, heightM]: Place): Site => ({
  ...{ code, name, latitudeDeg, longitudeDeg, heightM },
  timeZone: "America/Santiago",
});

type Place = [latitudeDeg: number, longitudeDeg: number, heightM: number];

// The lower pointing limits are not confirmed, so none is set: an OB's airmass is the limit.
const PARANAL = {
  ...site("paranal", "Paranal, VLT", [-24.627439, -70.404987, 2635]),
  zenithBlindSpotDeg: 3,
};
const NTT = site("ntt", "La Silla, NTT", [-29.25897, -70.733837, 2384]);
const ESO_3P6 = site("eso-3p6", "La Silla, 3.6 m", [-29.261065, -70.731784, 2420]);
const MPG_2P2 = site("mpg-2p2", "La Silla, 2.2 m", [-29.257896, -70.736642, 2364]);

export const SITES: readonly Site[] = [PARANAL, NTT, ESO_3P6, MPG_2P2];

const INSTRUMENTS: [Site, string][] = [
  [PARANAL, "CRIRES ERIS ESPRESSO FLAMES FORS2 HAWKI KMOS MUSE SPHERE UVES VISIR XSHOOTER"],
  [PARANAL, "GRAVITY MATISSE PIONIER"],
  [NTT, "EFOSC2 SOXS"],
  [ESO_3P6, "HARPS NIRPS"],
  [MPG_2P2, "FEROS WFI"],
];

const HOMES = new Map(
  INSTRUMENTS.flatMap(([home, names]) => names.split(" ").map((name) => [name, home] as const)),
);

/** The instruments whose site is known. Others can be requested too. */
export const INSTRUMENT_NAMES = [...HOMES.keys()];

export const siteOf = (instrument: string): Site | undefined => HOMES.get(instrument.toUpperCase());
