import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, python, root } from "@aeon/harness";
import { type AttitudeTrial, compareAttitudes } from "./attitudes.ts";
import { type ClockTrial, compareClocks } from "./clocks.ts";

const REFERENCE = join(root, "../shared/reference");
const BEPICOLOMBO = join(REFERENCE, "spice/bepicolombo/kernels");

/** Each real CK, after its frames and its clock. */
const REAL_ATTITUDES = [
  "ck/bc_mpo_sc_fmp_Venus1SwingbyMTP_00001_f20181127_v01.bc",
  "ck/bc_mpo_sc_slt_50028_20270609_20270614_s20200713_v01.bc",
].map((ck) =>
  ["fk/bc_mpo_v23.tf", "sclk/bc_mpo_fict_20181127.tsc", "sclk/bc_mpo_step_20200713.tsc", ck].map(
    (file) => join(BEPICOLOMBO, file),
  ),
);

function realClocks(): string[] {
  const files = existsSync(REFERENCE) ? readdirSync(REFERENCE, { recursive: true }) : [];
  return files.map((file) => join(REFERENCE, `${file}`)).filter((path) => /\.tsc$/i.test(path));
}

function byGroup<Trial extends { group: string }>(trials: Trial[]): [string, Trial[]][] {
  const groups = [...new Set(trials.map(({ group }) => group))];
  return groups.map((name) => [name, trials.filter(({ group }) => group === name)]);
}

export default async function* (): AsyncIterable<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "../spice/spiceypy.txt"));
  const folder = mkdtempSync(join(tmpdir(), "aeon-attitude-"));
  try {
    const request = {
      folder,
      clocks: realClocks(),
      attitudes: existsSync(BEPICOLOMBO) ? REAL_ATTITUDES : [],
    };
    type Answers = { clocks: ClockTrial[]; attitudes: AttitudeTrial[] };
    const answers = await peer.run<Answers>(join(import.meta.dirname, "cspice.py"), request);
    for (const group of byGroup(answers.clocks)) yield await compareClocks(...group);
    for (const group of byGroup(answers.attitudes)) yield await compareAttitudes(...group);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
