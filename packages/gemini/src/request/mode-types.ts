import type * as choices from "../facts/choices.ts";

/** A wavelength, in one unit. */
export type Wavelength =
  | { /** In nm. */ nanometers: number }
  | { /** In Å. */ angstroms: number }
  | { /** In µm. */ micrometers: number }
  | { /** In whole pm. */ picometers: number };

/** A length of time, in one unit. */
export type TimeSpan =
  | { /** In seconds. */ seconds: number }
  | { /** In minutes. */ minutes: number }
  | { /** In hours. */ hours: number };

/** A part that is sent as it is, in the fields of GPP's schema, and that only GPP checks. */
export type GppInput = Record<string, unknown>;

/** How long to expose. Give one of the two. */
export interface ExposureTimeMode {
  /** GPP works out the exposures that reach this ratio at this wavelength. */
  signalToNoise?: { /** The ratio. */ value: number /** Where it holds. */; at: Wavelength };
  /** Exposures of your own choice. */
  timeAndCount?: {
    /** Of one exposure. */
    time: TimeSpan;
    /** How many. */
    count: number;
    /** Where GPP reports the signal to noise. */
    at: Wavelength;
  };
}

/** How GMOS reads its detector. GPP chooses what is left out, and `null` clears a template's. */
export interface GmosReadout {
  /** The speed of the readout. */
  explicitAmpReadMode?: "SLOW" | "FAST" | null;
  /** The amplifiers' gain. */
  explicitAmpGain?: "LOW" | "HIGH" | null;
  /** The part of the detector that is read. */
  explicitRoi?: (typeof choices.REGIONS)[number] | null;
}

/** Imaging with GMOS. Without a template, `variant` and `filters` are required. */
export interface GmosImaging<Filter> extends GmosReadout {
  /** The order of the exposures: `{ grouped: {} }` by filter, or `{ interleaved: {} }`. */
  variant?: GppInput;
  /** At least one. */
  filters?: {
    /** Such as `R_PRIME`. */
    filter: Filter;
    /** Default: that of `scienceRequirements`. */
    exposureTimeMode?: ExposureTimeMode;
  }[];
  /** On both axes. */
  explicitBin?: (typeof choices.BINNINGS)[number] | null;
}

/** A long slit with GMOS. Without a template, `grating`, `fpu` and `centralWavelength` are required. */
export interface GmosLongSlit<Grating, Filter> extends GmosReadout {
  /** The disperser. */
  grating?: Grating;
  /** The slit, by its width in arcseconds. */
  fpu?: (typeof choices.LONG_SLITS)[number];
  /** From 360 to 1,030 nm. */
  centralWavelength?: Wavelength;
  /** Blocks the second order. */
  filter?: Filter | null;
  /** Default: that of `scienceRequirements`. */
  exposureTimeMode?: ExposureTimeMode;
  /** Along the spectrum. */
  explicitXBin?: (typeof choices.BINNINGS)[number] | null;
  /** Along the slit. */
  explicitYBin?: (typeof choices.BINNINGS)[number] | null;
  /** Shifts of the central wavelength, such as `{ nanometers: -5 }`. */
  explicitWavelengthDithers?: GppInput[] | null;
  /** Offsets of the telescope. */
  explicitTelescopeConfigs?: GppInput | null;
  /** How the target is put on the slit. */
  acquisition?: GppInput;
}

/** A filter of GMOS North. */
export type GmosNorthFilter = (typeof choices.NORTH_FILTERS)[number];
/** A filter of GMOS South. */
export type GmosSouthFilter = (typeof choices.SOUTH_FILTERS)[number];

/** The instrument and its setup. Give one. */
export interface ObservingMode {
  /** Imaging on Maunakea. */
  gmosNorthImaging?: GmosImaging<GmosNorthFilter>;
  /** Imaging on Cerro Pachón. */
  gmosSouthImaging?: GmosImaging<GmosSouthFilter>;
  /** Spectra on Maunakea. */
  gmosNorthLongSlit?: GmosLongSlit<(typeof choices.NORTH_GRATINGS)[number], GmosNorthFilter>;
  /** Spectra on Cerro Pachón. */
  gmosSouthLongSlit?: GmosLongSlit<(typeof choices.SOUTH_GRATINGS)[number], GmosSouthFilter>;
}
