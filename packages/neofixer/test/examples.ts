import { writeFileSync } from "node:fs";
import { KEY, OBSERVATION, serveNeofixer } from "./stand-in.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  writeFileSync("astrometry.txt", OBSERVATION);
  const { url } = await serveNeofixer();
  return { AEON_NEOFIXER_API_ROOT: url, AEON_NEOFIXER_TOKEN: KEY };
}
