import { nearestName, type Path } from "@aeon/core";
import { lookUp } from "../../../facts/instrument.ts";
import type { Setting } from "./settings.ts";
import { hasSameWords, isPartOf, isSureSlip, isTypo, squash, wordsOf } from "./words.ts";

/** A key that has no effect where it stands. */
export interface Stray {
  key: string;
  value: unknown;
  /** Of the object that holds it. */
  holder: Path;
}

/** Names from version 2 of the language and from other programs, without their underscores. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  ipp: "ipp_value",
  observationmode: "observation_type",
  rapidresponse: "observation_type",
  timecritical: "observation_type",
  observatory: "enclosure",
  airmass: "max_airmass",
  lunardistance: "min_lunar_distance",
  moondistance: "min_lunar_distance",
  minmoondistance: "min_lunar_distance",
  minmoonseparation: "min_lunar_distance",
  maxmoonphase: "max_lunar_phase",
  pmra: "proper_motion_ra",
  pmdec: "proper_motion_dec",
  exptime: "instrument_configs.exposure_time",
  expcount: "exposure_count",
  readoutmode: "instrument_configs.mode",
  readout: "instrument_configs.mode",
  binning: "bin_x",
  spectraslit: "slit",
  rotmode: "rotator_mode",
  rotangle: "rotator_angle",
  positionangle: "rotator_angle",
  acquiremode: "acquisition_config.mode",
  acquireexptime: "acquisition_config.exposure_time",
  acquireradiusarcsec: "acquire_radius",
  agexptime: "guiding_config.exposure_time",
};

/** Programs put these on any object, so they do not point to a field elsewhere. */
const COMMON_WORDS = ["type", "name", "extra_params"];
/** On a target, these tell how it was found or measured. */
const DISCOVERY_WORDS = ["filter", "mode", "site", "telescope"];
/** A shorter word is too easily two letters away from an unrelated one. */
const SHORTEST_SURE_TYPO = 7;

export const isWithin = (inner: Path, outer: Path): boolean =>
  outer.every((step, depth) => step === inner[depth]);

export const isBeside = (setting: Setting, { holder }: Stray): boolean =>
  setting.holder.length === holder.length && isWithin(setting.holder, holder);

/** The settings around one object, from which to tell what its stray keys were meant to set. */
export class Surroundings {
  readonly #byKind = new Map<string, Setting[]>();
  /** One of each kind, those of the object itself first. */
  readonly #samples: Setting[] = [];

  constructor(settings: readonly Setting[], place: Path) {
    const own = settings.filter(({ holder }) => isWithin(holder, place));
    for (const setting of new Set([...own, ...settings])) {
      const alike = this.#byKind.get(setting.kind);
      if (alike) {
        alike.push(setting);
      } else {
        this.#byKind.set(setting.kind, [setting]);
        this.#samples.push(setting);
      }
    }
  }

  /** The settings that a key stands for, such as the `defocus` of each exposure. Often none. */
  meaningOf(stray: Stray): Setting[] {
    const { key, value } = stray;
    const word = squash(key);
    if (stray.holder.includes("target") && DISCOVERY_WORDS.includes(word)) return [];
    const words = wordsOf(key);
    const otherName = lookUp(OTHER_NAMES, word);
    const fitting = this.#samples.filter(
      (one) =>
        (isBeside(one, stray) || !COMMON_WORDS.includes(one.name)) &&
        (!one.isBlock || typeof value === "object"),
    );
    const beside = fitting.filter((one) => isBeside(one, stray));
    const sample =
      fitting.find(({ name }) => squash(name) === word) ??
      beside.find(({ name }) => hasSameWords(words, name) || isSureSlip(word, name)) ??
      fitting.find(({ kind }) => otherName && kind.endsWith(`.${otherName}`)) ??
      fitting.find(({ name }) => words.length > 1 && hasSameWords(words, name)) ??
      [...beside, ...fitting].find(
        ({ name }) => word.length >= SHORTEST_SURE_TYPO && isTypo(word, squash(name)),
      ) ??
      looseMatch(stray, beside);
    return (sample && this.#byKind.get(sample.kind)) ?? [];
  }
}

/** A mere likeness counts only where the real key is absent, and the value would suit it. */
function looseMatch({ key, value }: Stray, beside: readonly Setting[]): Setting | undefined {
  const nearest = nearestName(
    key,
    beside.map(({ name }) => name),
  );
  const [word, words] = [squash(key), wordsOf(key)];
  const holding = beside.filter(({ name }) => isPartOf(words, name));
  const alike = [beside.find(({ name }) => name === nearest), !holding[1] && holding[0]];
  const unset = beside.filter(({ given }) => given === undefined);
  return (
    unset.find(({ name }) => isTypo(word, squash(name))) ??
    unset.find((one) => alike.includes(one) && (one.schema?.safeParse(value).success ?? true))
  );
}
