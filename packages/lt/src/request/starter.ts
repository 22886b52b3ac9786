import { formatDec, formatRa, InputError, quote, suggestChoice, type Target } from "@aeon/core";
import { chooseInstrument, type Wishes, wishedExposures } from "@aeon/core/requests";
import {
  INSTRUMENT_NAMES,
  INSTRUMENTS,
  type InstrumentFacts,
  type LtInstrument,
} from "../facts/instruments.ts";
import type { LtObservation, LtRequest, LtTarget } from "./types.ts";

/** So near the pole that it is up on every night, below an airmass of 2.5. */
const ALWAYS_UP: LtTarget = { name: "NGC 188", ra: "00:47:28", dec: "+85:15:00" };

const USUAL: Record<LtInstrument, { choice?: string; exposureTimeS: number; count?: number }> = {
  "IO:O": { choice: "R", exposureTimeS: 60, count: 1 },
  LOCI: { choice: "R", exposureTimeS: 60, count: 1 },
  RISE: { exposureTimeS: 5, count: 100 },
  LIRIC: { choice: "J", exposureTimeS: 10, count: 9 },
  Sprat: { choice: "red", exposureTimeS: 300, count: 1 },
  Moptop: { choice: "R", exposureTimeS: 400 },
};

/** Their U, G, R, I and Z are what people write as `r'`, `rp` or `SDSS-R`. */
const SLOAN_CAMERAS: readonly LtInstrument[] = ["IO:O", "LOCI"];
const SLOAN_NAME = /^(?:(?:sdss|sloan)[ _-]?)?([ugriz])['′’p]?$/i;

function writtenTarget(target: Target): LtTarget {
  if (target.kind !== "sidereal") {
    throw new InputError(
      `${target.name} moves, but the Liverpool Telescope takes only fixed targets.`,
    );
  }
  const { name, raDeg, decDeg, pmRaMasYr, pmDecMasYr, epochYear } = target;
  const motion = (pmRaMasYr || pmDecMasYr) && {
    pmRaMasYr: pmRaMasYr ?? 0,
    pmDecMasYr: pmDecMasYr ?? 0,
    epochYear: epochYear ?? 2000,
  };
  const [ra, dec] = [formatRa(raDeg, { decimals: 4 }), formatDec(decDeg, { decimals: 3 })];
  return { name, ra, dec, ...(motion || {}) };
}

/** For Sprat, a wish for a filter chooses the grating. */
function lightPath(instrument: LtInstrument, wished: string | undefined): object {
  const { choices }: InstrumentFacts = INSTRUMENTS[instrument];
  const key = choices.grating ? "grating" : "filter";
  if (wished === undefined) return choices[key] ? { [key]: USUAL[instrument].choice } : {};
  const plain = SLOAN_CAMERAS.includes(instrument) ? wished.replace(SLOAN_NAME, "$1") : wished;
  const choice = choices[key]?.find((name) => name.toLowerCase() === plain.toLowerCase());
  if (choice) return { [key]: choice };
  const others = suggestChoice(wished, choices[key] ?? []);
  throw new InputError(`${instrument} has no ${key} ${quote(wished)}. ${others}`);
}

/**
 * A request to start from. Without wishes, it passes the check at any date.
 * @throws InputError if a wish cannot be met.
 */
export function starterRequest(name: string, wishes: Wishes = {}): LtRequest {
  const instrument = chooseInstrument(name, INSTRUMENT_NAMES);
  const usual = USUAL[instrument];
  const { target, window, exposureCount = usual.count } = wishes;
  if (instrument === "Moptop" && (exposureCount ?? 1) !== 1) {
    throw new InputError(
      "Moptop takes no count. Give the length of the whole run as its exposure time.",
    );
  }
  const observations = wishedExposures(wishes).map(({ filter, exposureTimeS }) => ({
    instrument,
    ...lightPath(instrument, filter),
    exposureTimeS: exposureTimeS ?? usual.exposureTimeS,
    ...(usual.count && { exposureCount }),
  }));
  return {
    proposal: wishes.proposal ?? "YOUR-PROPOSAL",
    target: target ? writtenTarget(target) : ALWAYS_UP,
    window: { start: window?.start ?? "now", end: window?.end ?? "+7d" },
    constraints: {
      maxAirmass: wishes.maxAirmass ?? (target ? 2 : 2.5),
      maxSeeingArcsec: 2,
      maxSkyBrightnessMag: 4,
      photometric: false,
    },
    observations: observations as LtObservation[],
  };
}
