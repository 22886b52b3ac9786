import { DAY_MS, InputError, quote, siderealTarget, suggestChoice, type Target } from "@aeon/core";
import { chooseInstrument, type Wishes, wishedExposures } from "@aeon/core/requests";
import { INSTRUMENTS } from "../facts/instruments.ts";
import { RSS_FILTERS, SALTICAM_FILTERS } from "../facts/names.generated.ts";
import { firstSemesterOf, semesterAt } from "../facts/semester.ts";
import { block, magnitudeOf } from "./block.ts";
import type { InstrumentSetup } from "./instruments/setup.ts";
import type { BlockRequest } from "./schema.ts";

/** Around the sky, so that one is always far from the Sun. */
const EXAMPLES = [
  { name: "NGC 300", ra: 13.7227, dec: -37.6844, V: 8.1 },
  { name: "NGC 1851", ra: 78.5282, dec: -40.0466, V: 7.2 },
  { name: "NGC 3132", ra: 151.7573, dec: -40.4364, V: 10 },
  { name: "M83", ra: 204.254, dec: -29.8658, V: 7.5 },
  { name: "M55", ra: 294.9988, dec: -30.9648, V: 6.5 },
];

const EQUINOX_MS = Date.UTC(2000, 2, 20);

export const UNKNOWN_MAGNITUDE = { band: "V", min: 10, max: 20 } as const;

function exampleTarget(now: Date): Target {
  const sunRaDeg = ((+now - EQUINOX_MS) / DAY_MS / 365.2422) * 360;
  const nearness = ({ ra }: { ra: number }): number => Math.cos(((ra - sunRaDeg) * Math.PI) / 180);
  const { V, ...place } = EXAMPLES.reduce((a, b) => (nearness(a) <= nearness(b) ? a : b));
  return siderealTarget({ ...place, magnitudes: [{ band: "V", value: V }] });
}

/** A filter as SALT spells it, or by its last word: `V`, or `r` for `SDSS r'`. */
function chooseFilter<Name extends string>(wish: string, names: readonly Name[]): Name {
  const found =
    names.find((name) => name.toLowerCase() === wish.toLowerCase()) ??
    names.find((name) => [wish, `${wish}'`].includes(name.split(" ").at(-1) ?? ""));
  if (found) return found;
  throw new InputError(`There is no filter ${quote(wish)}. ${suggestChoice(wish, names)}`);
}

function setupOf(name: (typeof INSTRUMENTS)[number], wishes: Wishes): InstrumentSetup {
  const wished = wishedExposures(wishes);
  const { filters = [], exposureCount = 1 } = wishes;
  if (name === "Salticam") {
    const exposures = wished.map(({ filter = "SDSS r'", exposureTimeS = 60 }) => ({
      filter: chooseFilter(filter, SALTICAM_FILTERS),
      exposureTimeS,
    }));
    return { name, exposures, exposureCount };
  }
  const timesS = wished.map(({ exposureTimeS = 600 }) => exposureTimeS);
  if (name === "RSS") {
    if (wished.length > 1)
      throw new InputError("An RSS block has one filter and one exposure time.");
    const filter = chooseFilter(filters[0] ?? "pc03850", [...RSS_FILTERS, ...SALTICAM_FILTERS]);
    const order = RSS_FILTERS.find((one) => one === filter && one.startsWith("pc"));
    const exposures = { exposureTimeS: timesS[0] ?? 0, exposureCount };
    if (!order) return { name, mode: "imaging", filter, ...exposures };
    const optics = { slit: "PL0150N001", grating: "pg0900", gratingAngleDeg: 14 } as const;
    return { name, mode: "longslit", ...optics, filter: order, ...exposures };
  }
  if (filters.length > 0) throw new InputError(`${name} has no filters to choose from.`);
  const cycles = exposureCount;
  if (name === "HRS") {
    return {
      name,
      mode: "LOW RESOLUTION",
      blueExposureTimesS: timesS,
      redExposureTimesS: timesS,
      cycles,
    };
  }
  const steps = timesS.map((exposureTimeS) => ({ exposureTimeS }));
  return { name, gratingAngleDeg: 37, steps, cycles };
}

/** What a starter is made from, beside the user's wishes. */
export interface StarterOptions extends Wishes {
  /** Decides the semester, and the target if none is wished. Default: the clock. */
  now?: Date | undefined;
}

/**
 * A request to start from. Without wishes, it passes the check at any date. Where a target's
 * magnitude is not known it says V 10 to 20, which you should correct.
 * @throws InputError if a wish cannot be met.
 * @example
 * ```ts
 * import { starterRequest } from "@aeon/salt";
 *
 * console.log(starterRequest("rss", { exposureTimesS: [900] }).blocks[0]?.instrument);
 * ```
 */
export function starterRequest(instrument: string, options: StarterOptions = {}): BlockRequest {
  const { now = new Date(), ...wishes } = options;
  const setup = setupOf(chooseInstrument(instrument, INSTRUMENTS), wishes);
  const { target = exampleTarget(now), window: { start = "now", end = "+30d" } = {} } = wishes;
  const isForLater = !wishes.window && firstSemesterOf(wishes.proposal) > semesterAt(now);
  const first = block({
    target,
    targetDetails: { type: "Unknown", magnitude: magnitudeOf(target) ?? UNKNOWN_MAGNITUDE },
    priority: 2,
    conditions: {
      transparency: "Clear",
      maxLunarPhasePercent: 100,
      minMoonDeg: 30,
      maxSeeingArcsec: 2.5,
    },
    windows: [...(wishes.windows ?? (isForLater ? [] : [{ start, end }]))],
    finderCharts: [{ imageServer: "POSS2/UKSTU Red" }],
    instrument: setup,
  });
  return { proposalCode: wishes.proposal ?? `${semesterAt(now)}-SCI-000`, blocks: [first] };
}
