import { writeFileSync } from "node:fs";
import { serve } from "@aeon/test-kit";
import { moving, writeSpk } from "./spk.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const places = Object.entries({ 301: 100_384_400, 399: 1e8 });
  const body = writeSpk(places.map(([id, x]) => moving({ target: +id, x, end: 2e9 })));
  writeFileSync("de440s.bsp", body);
  const constants = [399, 499].map(
    (id) =>
      `BODY${id}_RADII = ( 3 3 2 )\nBODY${id}_POLE_RA = ( 0 0 0 )\nBODY${id}_POLE_DEC = ( 90 0 0 )\nBODY${id}_PM = ( 0 360 0 )\n`,
  );
  writeFileSync("pck00011.tpc", `KPL/PCK\n\\begindata\n${constants.join("")}`);
  return { AEON_SPICE_API_ROOT: (await serve(() => ({ body }))).url };
}
