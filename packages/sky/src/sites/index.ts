/**
 * Observatories by everyday name or by code, offline. The 2,700 ground sites are those of the IAU
 * Minor Planet Center. They have this entry to themselves, so that only who asks for them loads them.
 * @module @aeon/sky/sites
 */
export { withTimeZone } from "./catalogue.ts";
export { findSite, type SiteOptions, searchSites } from "./find.ts";
export { SITES_CREDIT } from "./mpc.generated.ts";
