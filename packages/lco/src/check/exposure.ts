import { InputError, quote, suggestChoice } from "@aeon/core";
import { chooseInstrument } from "@aeon/core/requests";
import { CAMERAS, type CalculatorFilter, type Camera, FILTERS } from "../facts/calculator.ts";
import { bandName } from "./brightness.ts";

/** What to ask the calculator. Give two of `magnitude`, `exposureTimeS` and `snr`. */
export interface ExposureQuestion {
  /** `sinistro`, `qhy600` or `muscat`, or the whole code. */
  instrument: string;
  /** The portal's code, such as `V` or `rp`. A small `r` is `rp` too. */
  filter: string;
  /** Of a point source: Vega in U, B, V, R and I, and AB in the rest. */
  magnitude?: number | undefined;
  exposureTimeS?: number | undefined;
  /** Signal to noise in one exposure. */
  snr?: number | undefined;
  /** Default 1.3. */
  airmass?: number | undefined;
  /** Default `half`. */
  moon?: "new" | "half" | "full" | undefined;
}

/** The calculator's answer, with what it went by. */
export interface ExposureEstimate {
  /** If it was sought, the faintest tenth of a magnitude that reaches the signal to noise. */
  magnitude: number;
  /** If it was sought, the fewest whole seconds that reach the signal to noise. */
  exposureTimeS: number;
  /** What that magnitude and time give, to a tenth. */
  snr: number;
  /** The instrument's whole code. */
  instrument: string;
  filter: string;
  magnitudeSystem: "Vega" | "AB";
  airmass: number;
  moon: "new" | "half" | "full";
  /** Whether the brightest pixel may fill, in a seeing of 2″. */
  maySaturate: boolean;
}

/** All of a star's light is taken to fall in a circle 3″ across. */
const APERTURE_ARCSEC2 = (Math.PI / 4) * 3 ** 2;
const SEEING_SIGMA_ARCSEC = 2 / 2.354;
const RANGES = {
  magnitude: [-30, 40],
  exposureTimeS: [1e-6, 1e9],
  snr: [1e-3, 1e6],
  airmass: [1, 40],
} as const;

/** The calculator's code for a filter of a camera. */
export function calculatorFilter(code: string, name: string): CalculatorFilter {
  const known = Object.keys(CAMERAS[code]?.zeroPoints ?? {}) as CalculatorFilter[];
  const found =
    known.find((one) => FILTERS[one].band === bandName(name)) ??
    known.find((one) => !/^[ugriz]$/i.test(name) && one.toLowerCase() === name.toLowerCase());
  if (found) return found;
  throw new InputError(
    `LCO's calculator has no filter ${quote(name)} for ${code}. ${suggestChoice(name, known)}`,
  );
}

function checkQuestion(question: ExposureQuestion): void {
  const { magnitude, exposureTimeS, snr, moon = "half" } = question;
  if ([magnitude, exposureTimeS, snr].filter((one) => one !== undefined).length !== 2) {
    throw new InputError(
      "Give two of the magnitude, the exposure time and the signal to noise. The third is worked out.",
    );
  }
  for (const [key, [least, most]] of Object.entries(RANGES)) {
    const value = question[key as keyof typeof RANGES] ?? least;
    if (typeof value === "number" && value >= least && value <= most) continue;
    throw new InputError(`${key} is ${quote(value)}, but must be from ${least} to ${most}.`);
  }
  const phases = Object.keys(FILTERS.V.sky);
  if (phases.includes(moon)) return;
  throw new InputError(`The Moon cannot be ${quote(moon)}. ${suggestChoice(moon, phases)}`);
}

/** The root above 0 of x² = bx + c. */
const root = (b: number, c: number): number => (b + Math.sqrt(b ** 2 + 4 * c)) / 2;

/**
 * Works out a star's magnitude, exposure time or signal to noise from the other two, as LCO's
 * exposure time calculator does. It is a model: seeing, defocus and a host galaxy play no part.
 * @throws InputError for a camera or a filter that the calculator lacks.
 * @example
 * ```ts
 * import { calculateExposure } from "@aeon/lco";
 *
 * const question = { instrument: "muscat", filter: "ip", magnitude: 21, snr: 20 };
 * console.log(calculateExposure({ ...question, moon: "new", airmass: 1.2 }).exposureTimeS); // 239
 * ```
 */
export function calculateExposure(question: ExposureQuestion): ExposureEstimate {
  const instrument = chooseInstrument(question.instrument, Object.keys(CAMERAS));
  const filter = calculatorFilter(instrument, question.filter);
  checkQuestion(question);
  const { airmass = 1.3, moon = "half", snr: wanted = 0 } = question;
  const camera = CAMERAS[instrument] as Camera;
  const { extinction, sky } = FILTERS[filter];
  const zeroPoint = camera.zeroPoints[filter] as number;
  const dimmedZeroPoint = zeroPoint - extinction * (airmass - 1);
  const pixels = APERTURE_ARCSEC2 / camera.pixelArcsec ** 2;

  // Rates are in electrons a second, within the aperture.
  const rateOf = (magnitude: number): number => 10 ** (-0.4 * (magnitude - dimmedZeroPoint));
  const background =
    APERTURE_ARCSEC2 * 10 ** (-0.4 * (sky[moon] - zeroPoint)) + pixels * camera.darkCurrent;
  const readVariance = pixels * camera.readNoiseE ** 2;
  function timeFor(rate: number): number {
    const scale = (wanted / rate) ** 2;
    return Math.ceil(root(scale * (rate + background), scale * readVariance));
  }
  function faintestIn(timeS: number): number {
    const electrons = root(wanted ** 2, wanted ** 2 * (background * timeS + readVariance));
    return Math.floor(10 * (dimmedZeroPoint - 2.5 * Math.log10(electrons / timeS))) / 10;
  }

  const magnitude = question.magnitude ?? faintestIn(question.exposureTimeS as number);
  const exposureTimeS = question.exposureTimeS ?? timeFor(rateOf(magnitude));
  const signal = rateOf(magnitude) * exposureTimeS;
  const snr = signal / Math.sqrt(signal + background * exposureTimeS + readVariance);
  const peakShare = 1 - Math.exp(-((camera.pixelArcsec / SEEING_SIGMA_ARCSEC) ** 2) / 2);
  return {
    magnitude,
    exposureTimeS,
    snr: Math.round(10 * snr) / 10,
    instrument,
    filter,
    magnitudeSystem: /^[UBVRI]$/.test(filter) ? "Vega" : "AB",
    airmass,
    moon,
    maySaturate: signal * peakShare > camera.saturationE,
  };
}
