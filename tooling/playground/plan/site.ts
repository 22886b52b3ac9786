import { InputError, type Site } from "@aeon/core";
import { describeSite } from "@aeon/sky";

const SITES_OFFERED = 100;

/** The site of a first visit, which so needs no table of sites. A test holds it to that table. */
export const FIRST_SITE: Site = {
  code: "950",
  name: "La Palma",
  latitudeDeg: 28.76022,
  longitudeDeg: -17.8824,
  heightM: 2321,
  timeZone: "Atlantic/Canary",
};

/** @throws InputError */
export async function siteNamed(text: string): Promise<Site> {
  if (text === "") throw new InputError("Choose a site: a name, an MPC code or LAT,LON,METRES.");
  if (text === FIRST_SITE.name) return FIRST_SITE;
  return (await import("@aeon/sky/sites")).findSite(text);
}

export async function suggestSites(words: string): Promise<string[]> {
  const { searchSites } = await import("@aeon/sky/sites");
  return searchSites(words).slice(0, SITES_OFFERED).map(describeSite);
}
