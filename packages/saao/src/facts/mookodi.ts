// How Mookodi is used, by SAAO's wiki. The portal's list of instruments carries none of this.

export const IMAGER = "1M0A_MOOKODI-IMG";
export const SPECTROGRAPH = "1M0A_MOOKODI_SPEC";

/** The shutter wears, so it is to stay open through a series of exposures shorter than this. */
export const SHORT_EXPOSURE_S = 60;

/** Centres the coordinates, and not the brightest star near them, which may be another one. */
export const ON_TARGET = {
  acquisition_config: { mode: "AcN:OFF&Acq:ON" },
  guiding_config: { mode: "GUIDE ON" },
} as const;

export const isShortSeries = (exposureTimeS: number, isSeveral: boolean): boolean =>
  isSeveral && exposureTimeS < SHORT_EXPOSURE_S;

/** The quiet, slow readout, unless the shutter has to stay open, which only the fast one offers. */
export const readoutFor = (
  exposureTimeS: number,
  isSeveral: boolean,
): "1x1HighFastOpen" | "1x1HighSlowAuto" =>
  isShortSeries(exposureTimeS, isSeveral) ? "1x1HighFastOpen" : "1x1HighSlowAuto";

/** `Clear` stands in the second wheel, and the Sloan filters in the first. */
export const imageBeam = <Filter extends string>(filter: Filter) =>
  ({
    filter: (filter === "Clear" ? "out" : filter) as Exclude<Filter, "Clear"> | "out",
    obfilter: filter === "Clear" ? "Clear" : "out",
    slit: "out",
    grism: "out",
  }) as const;

export const spectrumBeam = <Slit extends string>(slit: Slit) =>
  ({ filter: "out", obfilter: "OrdBlck_Fltr", slit, grism: "in" }) as const;
