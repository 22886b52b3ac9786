import { factsOf } from "../facts/instruments.ts";
import type { Observation } from "../request/schema.ts";

// The scheduler's nominal charges in seconds, for the sequence that the server makes of a request.
const GROUP_S = 20;
const SLEW_S = 60;
const SELECT_INSTRUMENT_S = 10;
const OFFSET_S = 8;
const GUIDER_SWITCH_S = 10;
/** Two acquisitions, the slit image and the arc. */
const SPRAT_EXTRAS_S = 130;
const LONGEST_UNGUIDED_S = 120;

const differ = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) !== JSON.stringify(other);
const offsetOf = ({ offset }: Observation): number[] => [
  offset?.raArcsec ?? 0,
  offset?.decArcsec ?? 0,
];

function setupOf({
  instrument,
  filter,
  grating,
  rotorSpeed = "slow",
  binning,
}: Observation): unknown[] {
  return [instrument, filter, grating, rotorSpeed, binning ?? factsOf(instrument)?.binnings.at(-1)];
}

const countOf = ({ instrument, exposureCount = 1 }: Observation): number =>
  instrument === "Moptop" ? 1 : exposureCount;

/** The time with the shutter open, which no estimate can shorten. */
export const exposedS = (observations: Observation[]): number =>
  observations.reduce((sum, one) => sum + countOf(one) * one.exposureTimeS, 0);

/** What it takes to bring an observation's target onto its instrument. */
function movingS(next: Observation, last: Observation | undefined): number {
  const swapS = last && last.instrument !== next.instrument ? SELECT_INSTRUMENT_S : 0;
  if (!last || differ(last.target, next.target)) {
    return swapS + SLEW_S + (offsetOf(next).some(Boolean) ? OFFSET_S : 0) + SELECT_INSTRUMENT_S;
  }
  return swapS + (differ(offsetOf(last), offsetOf(next)) ? OFFSET_S + SELECT_INSTRUMENT_S : 0);
}

/**
 * The length of one run of a group, or null with an instrument that is unknown or retired.
 * @param observations - Each with its target.
 */
export function durationS(observations: Observation[]): number | null {
  let [totalS, wantsGuider, isGuiding] = [GROUP_S + exposedS(observations), false, false];
  for (const [index, next] of observations.entries()) {
    const [facts, last] = [factsOf(next.instrument), observations[index - 1]];
    if (!facts || facts.isRetired) return null;
    const moveS = movingS(next, last);
    if (last && moveS > 0) {
      totalS += GUIDER_SWITCH_S;
      isGuiding = false;
    }
    // Once one observation has wanted the guider, all later ones get it.
    wantsGuider ||= next.exposureTimeS > LONGEST_UNGUIDED_S || next.instrument === "Sprat";
    if (wantsGuider && !isGuiding) totalS += GUIDER_SWITCH_S;
    isGuiding = wantsGuider;
    if (!last || differ(setupOf(last), setupOf(next))) totalS += facts.configureS;
    if (next.instrument === "Sprat") totalS += SPRAT_EXTRAS_S;
    totalS += moveS + countOf(next) * facts.readoutS;
  }
  return Math.round((totalS + (isGuiding ? GUIDER_SWITCH_S : 0)) * 1000) / 1000;
}
