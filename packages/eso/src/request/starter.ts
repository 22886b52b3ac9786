import { chooseInstrument, type Wishes } from "@aeon/core/requests";
import { findPackage, type InstrumentPackage } from "../facts/instrument-package.ts";
import { INSTRUMENT_NAMES } from "../facts/sites.ts";
import { esoRequest } from "./build.ts";
import type { EsoRequest } from "./types.ts";

/** So near the pole that it is always below an airmass of 2.5. */
const ALWAYS_UP = { name: "NGC 2573", ra: "01:41:37.000", dec: "-89:20:04.000" };

/** An acquisition and a science template to start from. A package overrules them. */
const USUAL_TEMPLATES: Record<string, string[]> = {
  FORS2: ["FORS2_img_acq", "FORS2_img_obs_crsplit"],
  UVES: ["UVES_blue_acq_slit", "UVES_blue_obs_exp"],
  EFOSC2: ["EFOSC_img_acq_MoveToPixel", "EFOSC_img_obs_Image"],
  GRAVITY: ["GRAVITY_single_acq", "GRAVITY_single_obs_exp"],
  PIONIER: ["PIONIER_acq", "PIONIER_obs_science"],
};

/** What a starter is made from, beside the user's wishes. */
export interface StarterOptions extends Wishes {
  /** Where the names of its templates are looked up. Default: none. */
  packages?: readonly InstrumentPackage[] | undefined;
  /** What the windows of an orbit count from. Default: the clock. */
  now?: Date | undefined;
}

function templateNames(instrument: string, known: InstrumentPackage | undefined): string[] {
  const usual = USUAL_TEMPLATES[instrument] ?? [];
  if (!known) return usual;
  const names = known.templates.map(({ templateName }) => templateName);
  if (usual.length > 0 && usual.every((name) => names.includes(name))) return usual;
  const acquisition = known.templates.find(({ type }) => type === "acquisition")?.templateName;
  return [acquisition, names.find((name) => name.includes("_obs"))].flatMap((name) => name ?? []);
}

/**
 * A request to start from, whose templates are still to be filled in. Without wishes, it passes the
 * check at any date.
 * @throws InputError if a wish cannot be met.
 */
export function starterRequest(name: string, options: StarterOptions = {}): EsoRequest {
  const { packages = [], target = ALWAYS_UP, window } = options;
  const fetched = packages.map((one) => one.instrument.toUpperCase());
  const instrument = chooseInstrument(name, [...new Set([...INSTRUMENT_NAMES, ...fetched])]);
  const windows = options.windows ?? [{ start: window?.start ?? "now", end: window?.end ?? "+7d" }];
  const prefix = "kind" in target && target.kind === "orbital" ? "MOV_" : "";
  const templates = templateNames(instrument, findPackage(packages, instrument));
  return esoRequest(
    {
      run: options.proposal ?? "YOUR-RUN",
      instrument,
      name: (prefix + target.name.replace(/[^\w +.-]/g, "_")).slice(0, 64),
      target,
      constraints: { airmass: options.maxAirmass ?? (options.target ? 2 : 2.5) },
      templates: templates.map((templateName) => ({ templateName, parameters: {} })),
      absoluteTimeConstraints: windows.map(({ start, end }) => ({ from: start, to: end })),
    },
    options.now,
  );
}
