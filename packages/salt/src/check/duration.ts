import { ditherSteps, plateSteps, type Setup } from "../request/instruments/setup.ts";

// SALT does not publish its formula. These are fitted to its records of blocks from 2017 to 2021.
const ACQUISITION_S = 575;
const RSS_ARC_S = 130;
const SALTICAM_FRAME_S = { Slow: 33.2, Fast: 13.7 };
const RSS_READOUT_S = { fixed: 3.9, Slow: 55.3, Fast: 26.4 };
// No record shows these, so they are guesses.
const OFFSET_S = 30;
const FLAT_S = 120;

interface Cost {
  exposureS: number;
  overheadS: number;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

function costOf(setup: Setup): Cost {
  if (setup.name === "HRS") {
    const longerArmS = Math.max(sum(setup.blueExposureTimesS), sum(setup.redExposureTimesS));
    return { exposureS: setup.cycles * longerArmS, overheadS: 0 };
  }
  const calibrationS = (setup.flat ? FLAT_S : 0) + ("arc" in setup && setup.arc ? RSS_ARC_S : 0);
  if (setup.name === "NIRWALS") {
    return {
      exposureS: setup.cycles * sum(setup.steps.map(({ exposureTimeS }) => exposureTimeS)),
      overheadS: calibrationS + (setup.cycles * setup.steps.length - 1) * OFFSET_S,
    };
  }
  const rounds = setup.cycles * setup.exposureCount * ditherSteps(setup);
  const fixedS = calibrationS + (ditherSteps(setup) - 1) * OFFSET_S;
  if (setup.name === "Salticam") {
    return {
      exposureS: rounds * sum(setup.exposures.map(({ exposureTimeS }) => exposureTimeS)),
      overheadS: fixedS + rounds * setup.exposures.length * SALTICAM_FRAME_S[setup.readoutSpeed],
    };
  }
  const frames = rounds * Math.max(1, plateSteps(setup).length);
  const readoutS =
    RSS_READOUT_S.fixed + RSS_READOUT_S[setup.readoutSpeed] / (setup.binRows * setup.binColumns);
  const betweenS = setup.detectorMode === "Normal" ? readoutS : 0;
  return { exposureS: frames * setup.exposureTimeS, overheadS: fixedS + frames * betweenS };
}

/** The estimated time of one visit, and the part of it that is sure: its exposures. */
export function durationOf(
  setups: readonly Setup[],
  iterations: readonly number[] = [],
): { durationS: number; leastS: number } {
  const total = (part: keyof Cost): number =>
    sum(setups.map((setup, index) => costOf(setup)[part] * (iterations[index] ?? 1)));
  const leastS = total("exposureS");
  const overheadS = ACQUISITION_S + total("overheadS");
  return { durationS: Math.ceil(leastS + overheadS), leastS };
}
