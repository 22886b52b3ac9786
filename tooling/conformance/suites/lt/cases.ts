import type { IooObservation, LtObservation, LtRequest } from "@aeon/lt";

/** One observation, in the terms of each client. */
export interface Case {
  aeon: LtRequest;
  aeonlib: object;
}

/** AEONlib's, in its order, less the retired one. */
const FILTERS: IooObservation["filter"][] = [
  "U",
  "R",
  "G",
  "I",
  "Z",
  "B",
  "V",
  "Halpha6566",
  "Halpha6634",
  "Halpha6705",
  "Halpha6755",
];

/** None has `&` or `<`, with which AEONlib sends a document that is not well-formed. */
const TARGETS = [
  { name: "M1", ra: 83.633083, dec: 22.0145 },
  { name: "α Ori é", ra: 85.19, dec: -0.5 },
  { name: "Sirius", ra: 101.287155, dec: -16.716116 },
  { name: "Near 0 h", ra: 0.00004, dec: 59.999999 },
];

function setups(
  index: number,
): { model: string; instrument: object; observations: LtObservation[] }[] {
  const [exposureTimeS, exposureCount] = [30.5 + 60 * index, 1 + index];
  const exposures = { exposureTimeS, exposureCount };
  const binning = index % 2 ? 1 : 2;
  const filters = FILTERS.slice(3 * index, 3 * index + 3);
  const times = filters.map((filter) => [filter, [exposureTimeS, exposureCount]]);
  return [
    ...(["red", "blue"] as const).map((grating) => ({
      model: "Sprat",
      instrument: { grating, exp_time: exposureTimeS, exp_count: exposureCount },
      observations: [{ instrument: "Sprat" as const, grating, ...exposures }],
    })),
    {
      model: "Ioo",
      instrument: { binning: `${binning}x${binning}`, ...Object.fromEntries(times) },
      observations: filters.map((filter) => ({
        instrument: "IO:O",
        filter,
        binning,
        ...exposures,
      })),
    },
  ];
}

export const CASES: Case[] = TARGETS.flatMap((target, index) =>
  setups(index).map(({ observations, ...instrument }) => {
    const window = { start: "2027-01-05T18:00:00Z", end: `2027-01-1${index}T08:30:00Z` };
    const [maxAirmass, maxSeeingArcsec, maxSkyBrightnessMag] = [
      2 + index / 4,
      1 + index,
      2 * index,
    ];
    const photometric = index % 2 === 0;
    const constraints = { maxAirmass, maxSeeingArcsec, maxSkyBrightnessMag, photometric };
    const config = {
      project: "TESTPROP",
      max_airmass: maxAirmass,
      max_seeing: maxSeeingArcsec,
      max_skybrightness: maxSkyBrightnessMag,
      photometric: photometric ? "clear" : "light",
    };
    return {
      aeon: { proposal: "TESTPROP", target, window, constraints, observations },
      aeonlib: { ...instrument, config, target, window },
    };
  }),
);
