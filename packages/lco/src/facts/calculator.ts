// The constants of LCO's exposure time calculator, as revised in 2023.

/** The filters that it knows, by the portal's codes. */
export type CalculatorFilter = keyof typeof FILTERS;

/** What the atmosphere and the sky do in one filter. */
interface FilterFacts {
  /** Its name among magnitudes. */
  band: string;
  /** In magnitudes per airmass. */
  extinction: number;
  /** In magnitudes per square arcsecond, by the Moon's phase. */
  sky: { new: number; half: number; full: number };
}

export const FILTERS = {
  U: { band: "U", extinction: 0.54, sky: { new: 23.0, half: 20.0, full: 17.0 } },
  B: { band: "B", extinction: 0.23, sky: { new: 22.5, half: 20.5, full: 17.8 } },
  V: { band: "V", extinction: 0.12, sky: { new: 21.6, half: 20.3, full: 17.5 } },
  R: { band: "R", extinction: 0.09, sky: { new: 20.6, half: 20.0, full: 17.4 } },
  I: { band: "I", extinction: 0.04, sky: { new: 19.8, half: 18.8, full: 17.0 } },
  up: { band: "u", extinction: 0.59, sky: { new: 23.5, half: 21.0, full: 18.0 } },
  gp: { band: "g", extinction: 0.14, sky: { new: 22.0, half: 20.3, full: 17.6 } },
  rp: { band: "r", extinction: 0.08, sky: { new: 21.1, half: 20.2, full: 17.5 } },
  ip: { band: "i", extinction: 0.06, sky: { new: 20.6, half: 19.7, full: 17.5 } },
  zs: { band: "z", extinction: 0.04, sky: { new: 20.2, half: 19.2, full: 16.8 } },
  Y: { band: "Y", extinction: 0.03, sky: { new: 19.4, half: 18.0, full: 16.5 } },
} satisfies Record<string, FilterFacts>;

/** A camera on its telescope. */
export interface Camera {
  pixelArcsec: number;
  readNoiseE: number;
  /** In electrons a second in each pixel. */
  darkCurrent: number;
  saturationE: number;
  /** The magnitude that gives one electron a second at the zenith. */
  zeroPoints: Partial<Record<CalculatorFilter, number>>;
}

/** By instrument code. */
export const CAMERAS: Record<string, Camera> = {
  "0M4-SCICAM-QHY600": {
    pixelArcsec: 0.73,
    readNoiseE: 3,
    darkCurrent: 0.04,
    saturationE: 47_000,
    zeroPoints: {
      B: 21.4,
      V: 21.4,
      R: 21.2,
      I: 20.3,
      up: 17.5,
      gp: 21.8,
      rp: 21.2,
      ip: 20.1,
      zs: 18.4,
    },
  },
  "1M0-SCICAM-SINISTRO": {
    pixelArcsec: 0.389,
    readNoiseE: 8,
    darkCurrent: 0.002,
    // Only 4,300 ADU, so it may have lost a digit. It never gives more than a warning.
    saturationE: 10_000,
    zeroPoints: {
      U: 21.4,
      B: 23.5,
      V: 23.5,
      R: 23.8,
      I: 23.2,
      up: 22.45,
      gp: 24.3,
      rp: 23.8,
      ip: 23.5,
      zs: 22.2,
      Y: 20.3,
    },
  },
  "2M0-SCICAM-MUSCAT": {
    pixelArcsec: 0.27,
    readNoiseE: 14.5,
    darkCurrent: 0.005,
    saturationE: 462_000,
    zeroPoints: { gp: 25.4, rp: 25.2, ip: 24.5, zs: 24.3 },
  },
};
