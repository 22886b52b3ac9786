import {
  InputError,
  type Magnitude,
  quote,
  siderealTarget,
  suggestChoice,
  type TimeInput,
} from "@aeon/core";
import { chooseInstrument, type Wishes, wishedExposures } from "@aeon/core/requests";
import { NORTH_FILTERS, SOUTH_FILTERS } from "../facts/choices.ts";
import { FILTER_WAVELENGTHS_NM } from "../facts/filters.ts";
import { geminiRequest } from "./body.ts";
import type { ExposureTimeMode, ObservingMode } from "./mode-types.ts";
import { pointSource } from "./target.ts";
import type { GeminiRequest, SourceProfile, TimingWindow } from "./types.ts";

export const SETUPS = [
  "gmos-north",
  "gmos-south",
  "gmos-north-long-slit",
  "gmos-south-long-slit",
] as const;

/** It passes high over both sites. */
export const EXAMPLE_TARGET = siderealTarget({
  name: "NGC 1068",
  ra: "02:42:40.7",
  dec: "-00:00:48",
});

export const KNOWN_BANDS = "ugriz, UBVRIYJHKLMNQ, G, BP or RP";

const squash = (name: string): string => name.toUpperCase().replace(/[^A-Z\d]/g, "");

/** `r`, `r'` and `rp` are `R_PRIME`. GMOS has a `Z` too, so there the case counts. */
function filterNamed(name: string, filters: readonly string[]): string {
  const wanted = /^([ugriz]['p]?|[UGRIZ]')$/.test(name) ? `${name[0]}_PRIME` : name;
  const filter = filters.find((one) => squash(one) === squash(wanted));
  if (filter) return filter;
  throw new InputError(`This GMOS has no filter ${quote(name)}. ${suggestChoice(name, filters)}`);
}

function exposureOf(
  { snr, exposureCount = 3 }: Wishes,
  seconds: number,
  nanometers: number,
): ExposureTimeMode {
  const at = { nanometers };
  if (snr !== undefined) return { signalToNoise: { value: snr, at } };
  return { timeAndCount: { time: { seconds }, count: exposureCount, at } };
}

function modeOf(setup: (typeof SETUPS)[number], wishes: Wishes): ObservingMode {
  const isNorth = setup.includes("north");
  const [gmos, offered] = isNorth ? ["gmosNorth", NORTH_FILTERS] : ["gmosSouth", SOUTH_FILTERS];
  const exposures = wishedExposures(wishes);
  if (!setup.endsWith("slit")) {
    const filters = exposures.map(({ filter: name = "r", exposureTimeS = 60 }) => {
      const filter = filterNamed(name, offered);
      const middleNm = FILTER_WAVELENGTHS_NM[filter] ?? 630;
      return { filter, exposureTimeMode: exposureOf(wishes, exposureTimeS, middleNm) };
    });
    return { [`${gmos}Imaging`]: { variant: { grouped: {} }, filters } };
  }
  if (exposures.length > 1)
    throw new InputError("A long slit takes one filter and one exposure time.");
  const { filter, exposureTimeS = 600 } = exposures[0] ?? {};
  return {
    [`${gmos}LongSlit`]: {
      grating: isNorth ? "B480_G5309" : "B480_G5327",
      fpu: "LONG_SLIT_1_00",
      ...(filter && { filter: filterNamed(filter, offered) }),
      centralWavelength: { nanometers: 600 },
      exposureTimeMode: exposureOf(wishes, exposureTimeS, 600),
    },
  };
}

/** The magnitudes that are wished, or else the target's. One without a band is taken for r. */
export function magnitudesOf({ target, magnitudes }: Wishes): Magnitude[] {
  const known = magnitudes ?? (target?.kind === "sidereal" ? target.magnitudes : undefined) ?? [];
  return known.map(({ band, value }) => ({ band: band || "r", value }));
}

/** Whether GPP can be told a true brightness. */
export const hasBrightness = (wishes: Wishes): boolean =>
  Boolean(pointSource(magnitudesOf(wishes)).point?.bandNormalized?.brightnesses.length);

function profileOf(wishes: Wishes): SourceProfile {
  if (hasBrightness(wishes)) return pointSource(magnitudesOf(wishes));
  if (wishes.snr === undefined) return pointSource([{ band: "r", value: 18 }]);
  throw new InputError(`A signal to noise needs a magnitude in one of ${KNOWN_BANDS}.`);
}

/** The example target is behind the Sun for some months, so its window is a semester. */
export function wishedWindow({ target, window }: Wishes): { start: TimeInput; end: TimeInput } {
  const { start = "now", end = target ? "+7d" : "+180d" } = window ?? {};
  return { start, end };
}

const windowsOf = (wishes: Wishes): TimingWindow[] =>
  (wishes.windows ?? [wishedWindow(wishes)]).map(({ start, end }) => ({
    startUtc: start,
    end: { atUtc: end },
  }));

/**
 * A request to start from. Where no magnitude is known it says r = 18, which you should correct.
 * @param name - `gmos-north` or `gmos-south` for imaging, or either with `-long-slit`.
 * @throws InputError if there is no such setup or filter.
 * @example
 * ```ts
 * import { starterRequest } from "@aeon/gemini";
 *
 * console.log(starterRequest("gmos-south", { filters: ["g", "r"], exposureTimesS: [120] }));
 * ```
 */
export function starterRequest(name: string, wishes: Wishes = {}): GeminiRequest {
  const observingMode = modeOf(chooseInstrument(name, SETUPS), wishes);
  return geminiRequest({
    program: wishes.proposal ?? "G-YOUR-PROGRAM",
    target: { ...(wishes.target ?? EXAMPLE_TARGET), sourceProfile: profileOf(wishes) },
    observation: {
      observingMode,
      constraintSet: {
        imageQuality: "ONE_POINT_ZERO",
        cloudExtinction: "POINT_THREE",
        skyBackground: "BRIGHT",
        waterVapor: "WET",
        elevationRange: { airMass: { min: 1, max: wishes.maxAirmass ?? 2 } },
      },
      schedulingConstraints: { tooActivation: "NONE", timingWindows: windowsOf(wishes) },
    },
  });
}
