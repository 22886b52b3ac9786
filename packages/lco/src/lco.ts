import { type Observatory, type OcsFacility, type OcsOptions, ocs } from "@aeon/ocs";
import { catalogue } from "./instruments.generated.ts";
import { overheads } from "./overheads.ts";
import { retired } from "./retired.ts";
import { rules } from "./rules.ts";
import { sites } from "./sites.ts";
import { telescopes } from "./telescopes.ts";

/** Options of {@link lco}. */
export type LcoOptions = OcsOptions;

/** Las Cumbres Observatory. Its portal also takes requests for SOAR and Blanco. */
export type LcoFacility = OcsFacility;

const observatory: Observatory = {
  id: "lco",
  name: "Las Cumbres Observatory",
  defaultRoot: "https://observe.lco.global/api/",
  catalogue,
  overheads,
  sites: sites.lco,
  telescopes,
  retired,
  rules,
};

/** Makes a client of Las Cumbres Observatory. Checking a request needs no token or network. */
export function lco(options: LcoOptions = {}): LcoFacility {
  return ocs(observatory, options);
}
