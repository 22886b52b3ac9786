import type { Target } from "@aeon/core";
import type { Constraints, OcsTarget } from "@aeon/ocs";
import { type Configuration, observe } from "../facts/instruments.generated.ts";
import {
  IMAGER,
  imageBeam,
  ON_TARGET,
  readoutFor,
  SPECTROGRAPH,
  spectrumBeam,
} from "../facts/mookodi.ts";

/** A Sloan filter, or `Clear` for all the light. */
export type MookodiFilter = "u'" | "g'" | "r'" | "i'" | "z'" | "Clear";

/** Binning, gain, speed and shutter. `Open` leaves the shutter open between exposures. */
export type MookodiReadout = "1x1HighSlowAuto" | "1x1HighFastAuto" | "1x1HighFastOpen";

/** One set of exposures. */
export interface MookodiExposure<Readout = MookodiReadout> {
  /** In seconds. */
  exposure_time: number;
  /** Default 1. */
  exposure_count?: number;
  /** Default: `1x1HighFastOpen` for several exposures under 60 s, and else `1x1HighSlowAuto`. */
  mode?: Readout;
}

/** One set of images. */
export interface MookodiImage<Readout = MookodiReadout> extends MookodiExposure<Readout> {
  /** The one filter in the beam. */
  filter: MookodiFilter;
}

/** Where to point, and under what sky. */
export interface MookodiPointing {
  /** Several targets are observed in turn, each with all the exposures. */
  target: Target | OcsTarget | readonly (Target | OcsTarget)[];
  /** Default: the portal's, which are airmass 1.6 and 30° from the Moon. */
  constraints?: Constraints;
  /** Default `AcN:OFF&Acq:ON`. `AcN:ON&Acq:ON` goes on to the brightest star within 3″. */
  acquisition_config?: { mode: "AcN:OFF&Acq:OFF" | "AcN:OFF&Acq:ON" | "AcN:ON&Acq:ON" };
  /** Default `GUIDE ON`. */
  guiding_config?: { mode: "GUIDE ON" | "GUIDE OFF"; optional?: boolean };
}

/** What {@link mookodiImages} takes. */
export interface MookodiImages extends MookodiPointing {
  /** In the order in which they are taken. */
  exposures: readonly MookodiImage<MookodiReadout | "2x2HighFastOpen">[];
}

/** What {@link mookodiSpectrum} takes. */
export interface MookodiSpectrum extends MookodiPointing, MookodiExposure {
  /** `mk-wide` is 4″ across, and `mk-narrow` 2″. Default `mk-wide`. */
  slit?: "mk-wide" | "mk-narrow";
  /** Images to take after the spectrum, in the same configuration. Default: none. */
  images?: readonly MookodiImage[];
}

function timed<Readout extends string>({
  mode,
  exposure_count = 1,
  ...rest
}: MookodiExposure<Readout>) {
  return {
    ...rest,
    exposure_count,
    mode: mode ?? readoutFor(rest.exposure_time, exposure_count > 1),
  };
}

function image<Readout extends string>({ filter, ...exposure }: MookodiImage<Readout>) {
  return { ...timed(exposure), ...imageBeam(filter) };
}

function pointed({
  acquisition_config = ON_TARGET.acquisition_config,
  guiding_config = ON_TARGET.guiding_config,
  ...rest
}: MookodiPointing) {
  return { ...rest, acquisition_config, guiding_config };
}

/**
 * Builds the configurations for images with Mookodi, with the wheels and the shutter set to suit.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { mookodiImages } from "@aeon/saao";
 *
 * const target = siderealTarget({ name: "NGC 2808", ra: 138.013, dec: -64.8635 });
 * const [images] = mookodiImages({
 *   target,
 *   exposures: [{ filter: "r'", exposure_time: 10, exposure_count: 30 }],
 * });
 * console.log(images?.instrument_configs[0]?.mode); // 1x1HighFastOpen
 * ```
 */
export function mookodiImages({
  exposures,
  ...pointing
}: MookodiImages): Configuration<"1M0A_MOOKODI-IMG">[] {
  return observe(IMAGER, { ...pointed(pointing), exposures: exposures.map(image) });
}

/**
 * Builds the configurations for a spectrum with Mookodi, and for any images that go with it.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { mookodiSpectrum } from "@aeon/saao";
 *
 * const target = siderealTarget({ name: "SN 1987A", ra: 83.8666, dec: -69.2697 });
 * const [spectrum] = mookodiSpectrum({ target, exposure_time: 600, slit: "mk-narrow" });
 * console.log(spectrum?.instrument_configs[0]?.optical_elements?.grism); // in
 * ```
 */
export function mookodiSpectrum(spectrum: MookodiSpectrum): Configuration<"1M0A_MOOKODI_SPEC">[] {
  const {
    slit = "mk-wide",
    images = [],
    exposure_time,
    exposure_count,
    mode,
    ...pointing
  } = spectrum;
  const first = { ...timed({ exposure_time, exposure_count, mode }), ...spectrumBeam(slit) };
  return observe(SPECTROGRAPH, {
    ...pointed(pointing),
    exposures: [first, ...images.map(image)],
  });
}
