import { writeFileSync } from "node:fs";
import { serve } from "@aeon/test-kit";
import { moving, writeSpk } from "./spk.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const places = Object.entries({ 301: 100_384_400, 399: 1e8 });
  const body = writeSpk(places.map(([id, x]) => moving({ target: +id, x, end: 2e9 })));
  writeFileSync("de440s.bsp", body);
  return { AEON_SPICE_API_ROOT: (await serve(() => ({ body }))).url };
}
