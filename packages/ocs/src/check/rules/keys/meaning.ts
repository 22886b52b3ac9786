import { nearestName, type Path } from "@aeon/core";
import { lookUp } from "../../../facts/instrument.ts";
import type { Setting } from "./settings.ts";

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
/** A shorter word is too easily two letters away from an unrelated one. */
const SHORTEST_FAR_TYPO = 7;

const squash = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

export const isWithin = (inner: Path, outer: Path): boolean =>
  outer.every((step, depth) => step === inner[depth]);

export const isBeside = (setting: Setting, { holder }: Stray): boolean =>
  setting.holder.length === holder.length && isWithin(setting.holder, holder);

/** Whether two words differ in at most two neighbouring letters. */
function isTypo(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shorter && one[head] === other[head]) head++;
  while (head + tail < shorter && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return Math.max(one.length, other.length) - head - tail <= Math.min(2, shorter / 2);
}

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
    const otherName = lookUp(OTHER_NAMES, word);
    const fitting = this.#samples.filter(
      (one) =>
        (isBeside(one, stray) || !COMMON_WORDS.includes(one.name)) &&
        (!one.isBlock || typeof value === "object"),
    );
    const beside = fitting.filter((one) => isBeside(one, stray));
    const sample =
      fitting.find(({ name }) => squash(name) === word) ??
      fitting.find(({ kind }) => otherName && kind.endsWith(`.${otherName}`)) ??
      beside.find(({ name }) => isTypo(word, squash(name))) ??
      fitting.find(({ name }) => word.length >= SHORTEST_FAR_TYPO && isTypo(word, squash(name))) ??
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
  const setting = beside.find(({ name }) => name === nearest);
  const suits = setting?.schema?.safeParse(value).success ?? true;
  return suits && setting?.given === undefined ? setting : undefined;
}
