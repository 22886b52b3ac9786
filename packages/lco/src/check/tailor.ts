import { InputError } from "@aeon/core";
import type { Sketch, SketchedExposure, SketchScope } from "@aeon/ocs";
import { CAMERAS, FILTERS } from "../facts/calculator.ts";
import { magnitudeIn } from "./brightness.ts";
import { calculateExposure, calculatorFilter } from "./exposure.ts";

const MUSCAT = "2M0-SCICAM-MUSCAT";
const MUSCAT_FILTERS = ["gp", "rp", "ip", "zs"] as const;
/** A longer exposure gathers cosmic rays, and one cloud spoils all of it. */
const LONGEST_S = 1800;

/** The magnitude to go by in a filter. All that is assumed is said. */
function magnitudeFor(filter: string, { code, wishes, warn }: SketchScope): number | undefined {
  const { target } = wishes;
  const known = wishes.magnitudes ?? (target?.kind === "sidereal" ? target.magnitudes : []) ?? [];
  const found = magnitudeIn(FILTERS[calculatorFilter(code, filter)].band, known);
  if (!found) {
    const where = known.length > 0 ? ` in or near ${filter}` : "";
    warn(`No magnitude is known${where}, so the signal to noise does not set the exposure time.`);
    return undefined;
  }
  const { from, value, isConverted } = found;
  if (isConverted) warn(`${filter} goes by the magnitude in ${from.band}, as for a white star.`);
  if (!from.band && !wishes.magnitudes)
    warn("The magnitude has no band, and is used in each filter.");
  if (from.time) warn(`The magnitude is that of ${from.time.slice(0, 10)}, and may have changed.`);
  return value;
}

function timed(exposure: SketchedExposure, snr: number, scope: SketchScope): SketchedExposure {
  const { code: instrument, wishes, warn } = scope;
  const { filter = "" } = exposure;
  const magnitude = magnitudeFor(filter, scope);
  if (magnitude === undefined) return exposure;
  const inParts = (count: number) =>
    calculateExposure({
      instrument,
      filter,
      magnitude,
      moon: wishes.moon,
      snr: snr / count ** 0.5,
    });
  // MuSCAT's cameras share one count.
  const isFixed = instrument === MUSCAT || wishes.exposureCount !== undefined;
  const parts = isFixed ? 1 : Math.ceil(inParts(1).exposureTimeS / LONGEST_S);
  const { exposureTimeS, maySaturate } = inParts(parts);
  if (parts > 1) warn(`In ${filter}, several exposures together reach the signal to noise.`);
  if (maySaturate) warn(`The star may saturate in ${filter}.`);
  return {
    ...exposure,
    exposure_time: exposureTimeS,
    exposure_count: wishes.exposureCount ?? parts,
  };
}

/** MuSCAT's four cameras expose together. One that is not asked for takes the longest time. */
function atOnce(exposures: readonly SketchedExposure[], code: string): SketchedExposure[] {
  const timesS = new Map(
    exposures.map((one) => [calculatorFilter(code, one.filter ?? ""), one.exposure_time]),
  );
  if (timesS.size < exposures.length) {
    throw new InputError(`${code} takes one exposure time for each of its four filters.`);
  }
  const longestS = Math.max(...timesS.values());
  const times = MUSCAT_FILTERS.map((filter) => [
    `exposure_time_${FILTERS[filter].band}`,
    timesS.get(filter) ?? longestS,
  ]);
  return exposures.slice(0, 1).map(({ filter: _, ...first }) => ({
    ...first,
    exposure_time: longestS,
    extra_params: { ...first.extra_params, ...Object.fromEntries(times) },
  }));
}

/** Sets the exposure times that reach a signal to noise, and gives MuSCAT's filters to its cameras. */
export function tailor(sketch: Sketch, scope: SketchScope): Sketch {
  const { code, wishes } = scope;
  const { snr } = wishes;
  let { exposures } = sketch;
  if (snr !== undefined) {
    if (!Object.hasOwn(CAMERAS, code)) {
      throw new InputError(
        `LCO's calculator knows Sinistro, the QHY600 and MuSCAT, but not ${code}. Give exposure times.`,
      );
    }
    if (code === MUSCAT && !wishes.filters?.length) {
      exposures = exposures.flatMap((one) => MUSCAT_FILTERS.map((filter) => ({ ...one, filter })));
    }
    exposures = exposures.map((exposure) => timed(exposure, snr, scope));
  }
  const isByCamera = code === MUSCAT && exposures.some(({ filter }) => filter);
  return { ...sketch, exposures: isByCamera ? atOnce(exposures, code) : exposures };
}
