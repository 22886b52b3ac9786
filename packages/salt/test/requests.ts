import type { Block, BlockRequest, InstrumentSetup } from "../src/index.ts";
import { PROPOSAL } from "./stand-in.ts";

export const now = new Date("2027-03-01T12:00:00Z");

export const M83 = { name: "M83", ra: 204.254, dec: -29.8658, magnitude: { min: 7.5 } };

const optics = {
  name: "RSS",
  grating: "pg0900",
  gratingAngleDeg: 14,
  filter: "pc03850",
  exposureTimeS: 300,
} as const;

export const SETUPS = {
  salticam: { name: "Salticam", exposures: [{ filter: "SDSS r'", exposureTimeS: 30 }] },
  imaging: { name: "RSS", mode: "imaging", filter: "pi06530", exposureTimeS: 60 },
  longslit: { ...optics, mode: "longslit", slit: "PL0150N001" },
  mos: { ...optics, mode: "mos", mask: { file: "field.rsmt", base64: "UEsFBg==" } },
  ifu: { ...optics, mode: "ifu" },
  hrs: {
    name: "HRS",
    mode: "HIGH STABILITY",
    blueExposureTimesS: [600],
    redExposureTimesS: [300, 300],
  },
  nirwals: {
    name: "NIRWALS",
    gratingAngleDeg: 37,
    steps: [{ exposureTimeS: 100 }, { exposureTimeS: 100, offsetXArcsec: 10, exposureType: "Sky" }],
  },
} satisfies Record<string, InstrumentSetup>;

export const request = (changes: Partial<Block> = {}): BlockRequest => ({
  proposalCode: PROPOSAL,
  blocks: [
    {
      name: "M83",
      priority: 2,
      target: M83,
      windows: [{ start: "now", end: "+7d" }],
      finderCharts: [{ imageServer: "POSS2/UKSTU Red" }],
      instrument: SETUPS.longslit,
      ...changes,
    },
  ],
});
