import { writeFileSync } from "node:fs";
import { serveHorizons, tableFor } from "./stand-in.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const { url } = await serveHorizons();
  const saved = tableFor({ url: new URL("?EPHEM_TYPE=VECTORS&OUT_UNITS=KM-S", url) });
  writeFileSync("horizons_results.txt", saved.json.result);
  return { AEON_HORIZONS_API_ROOT: url };
}
