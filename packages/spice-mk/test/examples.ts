import { mkdirSync, writeFileSync } from "node:fs";

/** The files that the examples of the reference read. */
export function standIns() {
  mkdirSync("kernels");
  writeFileSync("kernels/earth.tpc", "KPL/PCK\n\\begindata\nBODY399_RADII = ( 6378 6378 6357 )\n");
  const lines = [
    "KPL/MK",
    "\\begindata",
    "PATH_SYMBOLS = 'KERNELS'",
    "PATH_VALUES = 'kernels'",
    "KERNELS_TO_LOAD = '$KERNELS/earth.tpc'",
  ];
  writeFileSync("plan.tm", `${lines.join("\n")}\n`);
  return {};
}
