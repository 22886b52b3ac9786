import type { Site } from "@aeon/core";
import { telescopes } from "./telescopes.ts";

const siteOf = (code: string): Site[] =>
  telescopes
    .filter(({ site }) => site.code === code)
    .slice(0, 1)
    .map(({ site }) => site);

/** The sites of each facility, with the limits of their largest telescope. */
export const sites = {
  lco: ["coj", "cpt", "elp", "lsc", "ogg", "tfn", "tlv"].flatMap(siteOf),
  soar: siteOf("sor"),
  blanco: siteOf("bco"),
};
