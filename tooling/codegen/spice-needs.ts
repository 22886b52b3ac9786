import { basename } from "node:path";

const EARTH = "earth_latest_high_prec.bpc";

/** What NAIF's listing does not say: the kernels that hold the frames, or the names, of another. */
const RULES: [path: RegExp, needs: string[]][] = [
  [/\/stations\//, [EARTH]],
  [/\/earth_assoc_itrf93\.tf$/, [EARTH]],
  // It defines EARTH_FIXED, the frame of the second file, and the horizons of the stations in both.
  [/\/earthstns_(?:itrf93|fx)_(\d+)\.bsp$/, ["earth_topo_$1.tf"]],
  [/\/earth_topo_(\d+)\.tf$/, ["earthstns_itrf93_$1.bsp"]],
  [/\/(\w+)\.bsp$/, ["$1.tf", "$1_nameid.tf"]],
  [/\/stations\/(\w+)\.tf$/, ["$1.bsp"]],
  [/\/moon_080317\.tf$/, ["moon_pa_de421_1900-2050.bpc"]],
  [/\/moon_pa_de421_.*\.bpc$/, ["moon_080317.tf"]],
  [/\/moon_de440_\d+\.tf$/, ["moon_pa_de440_200625.bpc"]],
  [/\/moon_pa_de440_.*\.bpc$/, ["moon_de440_250416.tf"]],
  [/\/moon_assoc_\w+\.tf$/, ["moon_de440_250416.tf", "moon_pa_de440_200625.bpc"]],
];

/** The names of the listed kernels that a file needs beside it. */
export function needsOf(path: string, listed: string[]): string[] {
  const names = new Set(listed.map((other) => basename(other)));
  return RULES.flatMap(([pattern, needs]) => {
    const match = pattern.exec(path);
    return match ? needs.map((name) => name.replace("$1", match[1] ?? "")) : [];
  }).filter((name) => names.has(name));
}
