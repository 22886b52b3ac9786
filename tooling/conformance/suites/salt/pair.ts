import { attach, type Block, type InstrumentSetup } from "@aeon/salt";

/** One block, as each client is told of it. */
export interface Case {
  aeon: Block;
  aeonlib: object;
}

export const FILES = { "chart.pdf": "%PDF-1.7 a chart", "field.rsmt": "a mask" };
export const attached = (name: keyof typeof FILES) =>
  attach(name, new TextEncoder().encode(FILES[name]));

const place = { name: "M104", ra: 189.99763, dec: -11.62309 };
export const target = { ...place, type: "Galaxy", magnitude: { min: 8, max: 9 } } as const;
export const theirTarget = {
  ...place,
  type: "ICRS",
  target_type: "Galaxy",
  magnitude_range: { min_magnitude: 8, max_magnitude: 9, bandpass: "V" },
};
export const theirAcquisition = { finder_charts: ["chart.pdf"], position_angle: null };

export const pair = (
  instrument: InstrumentSetup,
  theirs: object,
  more: Partial<Block> = {},
  theirMore = {},
): Case => ({
  aeon: {
    name: "B",
    code: "b-1",
    priority: 1,
    target,
    finderCharts: [attached("chart.pdf")],
    instrument,
    ...more,
  },
  aeonlib: {
    name: "B",
    identifier: "b-1",
    priority: 1,
    ranking: "high",
    num_visits: 1,
    constraints: {
      transparency: "clear",
      max_lunar_phase_percentage: 100,
      min_lunar_distance: 30,
      max_seeing: 2.5,
    },
    target: theirTarget,
    acquisition: theirAcquisition,
    instrument: theirs,
    ...theirMore,
  },
});
