import { InputError } from "@aeon/core";
import { chooseInstrument, type Wishes, wishedExposures } from "@aeon/core/requests";
import { findPackage, type InstrumentPackage } from "../facts/instrument-package.ts";
import { SETUPS, type Setup } from "../facts/setups.ts";
import { INSTRUMENT_NAMES } from "../facts/sites.ts";
import { esoRequest } from "./build.ts";
import type { EsoRequest, EsoTemplate, ParameterValue } from "./types.ts";

/** So near the pole that it is always below an airmass of 2.5. */
const ALWAYS_UP = { name: "NGC 2573", ra: "01:41:37.000", dec: "-89:20:04.000" };

const WISH_WORDS = { filter: "a filter", time: "an exposure time", count: "a number of exposures" };

/** What a starter is made from, beside the user's wishes. */
export interface StarterOptions extends Wishes {
  /** Where the names of its templates are looked up. Default: none. */
  packages?: readonly InstrumentPackage[] | undefined;
  /** What the windows of an orbit count from. Default: the clock. */
  now?: Date | undefined;
}

/** A package overrules the usual setup. */
function setupOf(instrument: string, known: InstrumentPackage | undefined): Partial<Setup> {
  const usual = SETUPS[instrument];
  if (!known) return usual ?? {};
  const names = known.templates.map(({ templateName }) => templateName);
  if (usual && names.includes(usual.acquisition) && names.includes(usual.science)) return usual;
  const acquisition = known.templates.find(({ type }) => type === "acquisition")?.templateName;
  const science = names.find((name) => name.includes("_obs"));
  return { ...(acquisition && { acquisition }), ...(science && { science }) };
}

/** The acquisition, and a science template for each filter or exposure time. */
function templatesOf(instrument: string, options: StarterOptions): EsoTemplate[] {
  const known = findPackage(options.packages ?? [], instrument);
  const { acquisition, science, keywords = {} } = setupOf(instrument, known);
  const exposures = wishedExposures(options).map(({ filter, exposureTimeS: time }) => {
    const wished = { filter, time, count: options.exposureCount };
    const parameters: Record<string, ParameterValue> = {};
    for (const wish of ["filter", "time", "count"] as const) {
      const [keyword, value] = [keywords[wish], wished[wish]];
      if (value === undefined) continue;
      if (!keyword) {
        throw new InputError(
          `Aeon does not know where ${instrument} takes ${WISH_WORDS[wish]}. Leave it out, and fill in the template: \`aeon eso instrument ${instrument} ${science ?? "TEMPLATE"}\` lists its parameters.`,
        );
      }
      parameters[keyword] = value;
    }
    return parameters;
  });
  return [
    ...(acquisition ? [{ templateName: acquisition, parameters: {} }] : []),
    ...(science ? exposures.map((parameters) => ({ templateName: science, parameters })) : []),
  ];
}

/**
 * A request to start from, whose templates hold only what is wished. Without wishes, it passes the
 * check at any date.
 * @throws InputError if a wish cannot be met.
 */
export function starterRequest(name: string, options: StarterOptions = {}): EsoRequest {
  const { packages = [], target = ALWAYS_UP, window } = options;
  const fetched = packages.map((one) => one.instrument.toUpperCase());
  const instrument = chooseInstrument(name, [...new Set([...INSTRUMENT_NAMES, ...fetched])]);
  const windows = options.windows ?? [{ start: window?.start ?? "now", end: window?.end ?? "+7d" }];
  const prefix = "kind" in target && target.kind === "orbital" ? "MOV_" : "";
  return esoRequest(
    {
      run: options.proposal ?? "YOUR-RUN",
      instrument,
      name: (prefix + target.name.replace(/[^\w +.-]/g, "_")).slice(0, 64),
      target,
      constraints: { airmass: options.maxAirmass ?? (options.target ? 2 : 2.5) },
      templates: templatesOf(instrument, options),
      absoluteTimeConstraints: windows.map(({ start, end }) => ({ from: start, to: end })),
    },
    options.now,
  );
}
