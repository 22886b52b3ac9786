import { DAY_MS, formatTime } from "@aeon/core";
import type { Catalogue, Instrument, ModeKind } from "@aeon/ocs";
import { PROPOSALS } from "@aeon/portal";
import type { Random } from "./random.ts";
import { anyTarget, type Fields, star } from "./targets.ts";

/** Where the portal's clock stands. */
export const NOW = new Date("2027-01-15T05:20:00Z");

export interface Exposure extends Fields {
  optical_elements: Fields;
  extra_params: Fields;
}
export interface Configuration extends Fields {
  target: Fields;
  constraints: Fields;
  instrument_configs: [Exposure, ...Exposure[]];
}
export interface Request extends Fields {
  location: Fields;
  windows: Fields[];
  configurations: [Configuration, ...Configuration[]];
}
export interface Group extends Fields {
  requests: [Request, ...Request[]];
}

const SITES: Record<string, string[]> = {
  "0m4": ["coj", "cpt", "elp", "lsc", "ogg", "tfn"],
  "1m0": ["coj", "cpt", "elp", "lsc", "tfn"],
  "2m0": ["coj", "ogg"],
};

export const inDays = (days: number): Date =>
  new Date(NOW.getTime() + Math.round((days * DAY_MS) / 1000) * 1000);

export const span = (from: number, to: number): Fields => ({
  start: formatTime(inDays(from)),
  end: formatTime(inDays(to)),
});

/** Mostly one item, and at times up to `most`. */
function some<Item>(random: Random, most: number, make: () => Item): [Item, ...Item[]] {
  const more = random.chance(0.7) ? 0 : random.whole(1, most - 1);
  return [make(), ...Array.from({ length: more }, make)];
}

/** Builds requests for one instrument out of what it offers. */
export class Author {
  constructor(
    readonly random: Random,
    readonly code: string,
    readonly instrument: Instrument,
  ) {}

  static of(random: Random, { instruments }: Catalogue): Author {
    return new Author(random, ...random.pick(Object.entries(instruments)));
  }

  /** At times nothing, where the portal has a default. */
  #mode(kind: ModeKind): string | undefined {
    const group = this.instrument.modes[kind];
    if (!group || (group.default && this.random.chance(0.4))) return undefined;
    return this.random.pick(Object.keys(group.options));
  }

  #exposure(rotator_mode: string | undefined): Exposure {
    const { random, instrument } = this;
    const mode = this.#mode("readout");
    const { options = {}, default: usual = "" } = instrument.modes.readout ?? {};
    const { min = 0.1, max = min + 300 } = options[mode ?? usual]?.rules?.exposure_time ?? {};
    const exposure_time = Math.max(random.real(min, max, random.pick([0, 0, 1, 2])), min || 0.1);
    const elements = Object.entries(instrument.elements).map(([key, all]) => [
      key,
      random.pick(all),
    ]);
    const cameras = [..."griz"].map((band, at) => [
      `exposure_time_${band}`,
      exposure_time / 2 ** at,
    ]);
    return {
      exposure_time,
      exposure_count: random.pick([1, 1, 2, 3, 7]),
      mode: random.chance(0.05) ? mode?.toUpperCase() : mode,
      rotator_mode,
      optical_elements: Object.fromEntries(elements),
      extra_params: {
        ...(instrument.modes.rotator && { rotator_angle: random.real(0, 360, 1) }),
        ...(instrument.modes.exposure && Object.fromEntries(cameras)),
        exposure_mode: this.#mode("exposure"),
        ...random.maybe(0.1, { offset_ra: random.real(-60, 60, 1) }),
      },
      ...random.maybe(0.03, { rois: [{ x1: random.whole(0, 200), y2: random.whole(1, 500) }] }),
    };
  }

  configuration(target: Fields): Configuration {
    const { random, instrument } = this;
    const offered = Object.keys(instrument.types).filter(
      (name) => instrument.types[name]?.schedulable !== false,
    );
    const type = random.chance(0.5) ? `${instrument.defaultType}` : random.pick(offered);
    const [rotator, acquisition] = [this.#mode("rotator"), this.#mode("acquisition")];
    const instrument_configs = some(random, 3, () => this.#exposure(rotator));
    const passS = instrument_configs.reduce(
      (sum, one) => sum + Number(one.exposure_count) * (Number(one.exposure_time) + 50),
      0,
    );
    return {
      type,
      instrument_type: this.code,
      target,
      instrument_configs,
      constraints: {
        ...random.maybe(0.6, { max_airmass: random.real(1.2, 3.5, 1) }),
        ...random.maybe(0.5, { min_lunar_distance: random.pick([0, 10, 20, 45, 60]) }),
        ...random.maybe(0.15, { max_lunar_phase: random.real(0.1, 1, 2) }),
      },
      acquisition_config: {
        mode: random.chance(0.05) ? acquisition?.toLowerCase() : acquisition,
        ...random.maybe(0.2, { exposure_time: random.whole(0, 60) }),
        ...(acquisition === "BRIGHTEST" && { extra_params: { acquire_radius: 5 } }),
      },
      guiding_config: { mode: this.#mode("guiding"), ...random.maybe(0.4, { optional: false }) },
      ...(type === "SCRIPT" && { extra_params: { script_name: "focus" } }),
      ...(type.includes("REPEAT") && { repeat_duration: Math.ceil(passS * random.real(1, 2)) }),
    };
  }

  /** @param day - Days from now at which its first window opens. */
  request(day: number, days: number): Request {
    const { random, instrument } = this;
    const first = anyTarget(random, inDays(day));
    const target = (): Fields => (random.chance(0.7) ? first : star(random, inDays(day)));
    const configurations = some(random, 3, () => this.configuration({ ...target() }));
    const repeating = configurations.find(({ repeat_duration }) => repeat_duration);
    if (repeating && random.chance(0.4)) repeating.fill_window = true;
    const sites = SITES[instrument.telescopeClass];
    const later = day + random.real(0, 2) * days;
    return {
      configurations,
      location: {
        telescope_class: instrument.telescopeClass,
        ...(sites && random.maybe(0.25, { site: random.pick(sites) })),
      },
      windows: [span(day, day + days), ...(random.chance(0.15) ? [span(later, later + 1)] : [])],
      ...random.maybe(0.1, { configuration_repeats: random.whole(1, 3) }),
    };
  }

  /** A day in either semester, and clear of their ends. At times one that has passed. */
  day(): number {
    const { random } = this;
    return random.chance(0.1) ? random.real(-2, 0) : random.pick([0, 181]) + random.real(0, 155);
  }

  /** A group that is meant to be valid, though the sky may have other plans. */
  group(): Group {
    const { random } = this;
    const type = random.pick([..."NNNNNNNNTR"]);
    const requests = some(random, 2, (): Request => {
      if (type === "R") {
        const window = {
          ...span(-random.real(0, 1), 1),
          ...random.maybe(0.5, { start: undefined }),
        };
        return { ...this.request(0, 1), windows: [window] };
      }
      const day = this.day();
      const days = random.chance(0.15) ? random.real(0.1, 1) : random.real(1, 3.5);
      return this.request(day, days + Math.max(-day, 0));
    });
    return {
      name: "generated",
      proposal: PROPOSALS.ample,
      ipp_value: random.pick([1, 1.05, "1.05", 0.5, 2]),
      observation_type: { T: "TIME_CRITICAL", R: "RAPID_RESPONSE" }[type] ?? "NORMAL",
      operator: requests.length > 1 ? "MANY" : "SINGLE",
      requests,
    };
  }
}
