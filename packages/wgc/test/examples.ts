import { standIn } from "./server.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  return { AEON_WGC_API_ROOT: (await standIn()).url };
}
