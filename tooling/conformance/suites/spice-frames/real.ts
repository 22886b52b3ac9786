import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aeon/harness";
import type { Segment } from "@aeon/spice";
import { openSpice } from "@aeon/spice/node";

const REFERENCE = join(root, "../shared/reference");
const BEPI = "spice/bepicolombo/kernels";
const PCK = "spice/text/pck00011.tpc";
const EARTH = ["field/spice/earth_000101_060525_060303.bpc", "field/spice/earth_topo_201023.tf"];
const MPO = [`${BEPI}/fk/bc_mpo_v23.tf`, `${BEPI}/fk/bc_sci_v06.tf`, `${BEPI}/pck/pck00010.tpc`];
const FLIGHT = [
  "lsk/naif0012.tls",
  "sclk/bc_mpo_step_20200713.tsc",
  "sclk/bc_mpo_fict_20181127.tsc",
  "ck/bc_mpo_sc_slt_50028_20270609_20270614_s20200713_v01.bc",
  "spk/bc_mpo_mlt_50037_20270609_20270614_v01.bsp",
  "spk/bc_mpo_cog_v01.bsp",
  "spk/bc_mpo_struct_v05.bsp",
].map((file) => `${BEPI}/${file}`);
const MOON = "field/spice/moon_080317.tf";

const paths = (files: string[]): string[] => files.map((file) => join(REFERENCE, file));

/** Kernels that define frames, each set with the stretch of ET in which to try them. */
export function realSets(): { kernels: string[]; span: number[] }[] {
  const sets: [string[], number, number][] = [
    [[PCK], -4.7e9, 4.7e9],
    [EARTH, 0, 2e8],
    [[MOON, "field/spice/moon_pa_de421_1900-2050.bpc"], -3.2e9, 1.6e9],
    [["field/spice/codes_300ast_20100725.tf"], -1e9, 1e9],
    [[...MPO, ...FLIGHT], 8.659e8, 8.661e8],
  ];
  if (!existsSync(REFERENCE)) return [];
  return sets.map(([files, ...span]) => ({ kernels: paths(files), span }));
}

/** Ephemerides whose segments are not in J2000, after the kernels that they need. */
export function realEphemerides(): Promise<{ kernels: string[]; segments: Segment[] }[]> {
  const sets = [
    [...EARTH, "spice/spk/earthstns_itrf93_050714.bsp"],
    ["spice/spk/m2020_surf_rover_loc_0000_0089_v1.big.bsp"],
    ["field/spice/codes_300ast_20100725.tf", "field/spice/ceres-eclipj2000_de405.bsp"],
    ["field/spice/galileo-de143.bsp"],
    ["field/spice/viking-de200.bsp"],
  ];
  return Promise.all(
    (existsSync(REFERENCE) ? sets : []).map(async (files) => {
      const kernels = paths([PCK, ...files]);
      return { kernels, segments: (await openSpice(kernels)).segments() };
    }),
  );
}
