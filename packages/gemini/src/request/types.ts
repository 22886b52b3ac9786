import type { AngleInput, Target, TimeInput } from "@aeon/core";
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

/** A target's brightness in one band. */
export interface Brightness {
  /** Such as `SLOAN_R` or `V`. */
  band: (typeof choices.BANDS)[number];
  /** In `units`. */
  value: number;
  /** Such as `AB_MAGNITUDE`. */
  units: (typeof choices.BRIGHTNESS_UNITS)[number];
  /** In `units`. */
  error?: number;
}

/** A target's shape and light. Give one of the three; `pointSource` writes the usual one. */
export interface SourceProfile {
  /** An unresolved source, with a continuum or with lines. */
  point?: {
    /** A continuum, scaled to brightnesses. */
    bandNormalized?: {
      /** Its spectrum, such as `{ stellarLibrary: "A0_V" }` or `{ blackBodyTempK: 10000 }`. */
      sed: GppInput;
      /** At least one. */
      brightnesses: Brightness[];
    };
    /** In place of a continuum. */
    emissionLines?: GppInput;
  };
  /** A source of even surface brightness. */
  uniform?: GppInput;
  /** A source with a width. */
  gaussian?: GppInput;
}

/** A target in GPP's fields. Give `sidereal` or `nonsidereal`. */
export interface GeminiTarget {
  /** What it is called in the programme. */
  name: string;
  /** A fixed position in the ICRS. */
  sidereal?: {
    /** Degrees or sexagesimal hours, bare or in GPP's form. */
    ra: AngleInput | { /** In degrees. */ degrees: number } | { /** `05:34:31.9`. */ hms: string };
    /** Degrees, bare or in GPP's form. */
    dec: AngleInput | { /** In degrees. */ degrees: number } | { /** `+22:00:52`. */ dms: string };
    /** When the position holds. Default `J2000.000`. */
    epoch?: string;
    /** `ra`, times cos(dec), and `dec`, each as `{ milliarcsecondsPerYear }`. */
    properMotion?: Record<"ra" | "dec", Record<"milliarcsecondsPerYear", number>>;
    /** Not negative. */
    parallax?: Record<"milliarcseconds", number>;
    /** Such as `{ kilometersPerSecond: 1200 }`. */
    radialVelocity?: GppInput;
  };
  /** A body that Horizons knows, or an ephemeris. GPP takes no orbital elements. */
  nonsidereal?: {
    /** What kind of name `des` is. */
    keyType?: "COMET" | "ASTEROID_NEW" | "ASTEROID_OLD" | "MAJOR_BODY";
    /** Its designation at Horizons; a whole number for `ASTEROID_OLD` and `MAJOR_BODY`. */
    des?: string;
    /** In place of both: `{ gn, gs }`. */
    ephemeris?: GppInput;
  };
  /** Its shape and light. */
  sourceProfile: SourceProfile;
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

/** The worst conditions that will do. A clone keeps its template's where these are silent. */
export interface ConstraintSet {
  /** In arcseconds. Default `ONE_POINT_ZERO`. */
  imageQuality?: (typeof choices.IMAGE_QUALITIES)[number];
  /** In magnitudes. Default `POINT_THREE`. */
  cloudExtinction?: (typeof choices.CLOUD_EXTINCTIONS)[number];
  /** Default `BRIGHT`. */
  skyBackground?: "DARKEST" | "DARK" | "GRAY" | "BRIGHT";
  /** Default `WET`. */
  waterVapor?: "VERY_DRY" | "DRY" | "MEDIAN" | "WET";
  /** One of the two. Default: an airmass from 1 to 2. */
  elevationRange?: {
    /** Both from 1 to 3. */
    airMass?: Partial<Record<"min" | "max", number>>;
    /** Both from -5 to 5 hours. */
    hourAngle?: Partial<Record<"minHours" | "maxHours", number>>;
  };
}

/** When an observation may, or may not, run. */
export interface TimingWindow {
  /** Default `INCLUDE`. */
  inclusion?: "INCLUDE" | "EXCLUDE";
  /** In any form, such as `now`. */
  startUtc: TimeInput;
  /** Give `atUtc` or `after`. Default: never. */
  end?: {
    /** In any form, such as `+7d`. */
    atUtc?: TimeInput;
    /** The window's length. */
    after?: TimeSpan;
    /** Only with `after`. */
    repeat?: {
      /** From start to start, and longer than the window. */
      period: TimeSpan;
      /** Default: for ever. */
      times?: number;
    };
  };
}

/** An observation's properties, or with a template the changes to its clone. */
export interface GeminiObservation {
  /** Aeon adds a marker to it, by which it finds the observation again. */
  subtitle?: string;
  /** For the observer at the telescope. */
  observerNotes?: string | null;
  /** Needed where the programme has time in several. */
  scienceBand?: "BAND1" | "BAND2" | "BAND3" | "BAND4";
  /** Among the programme's own observations. */
  priority?: "LOW" | "MEDIUM" | "HIGH";
  /** Required without a template. */
  observingMode?: ObservingMode;
  /** The conditions. */
  constraintSet?: ConstraintSet;
  /** With a template, `tooActivation` and `timingWindows` are required. */
  schedulingConstraints?: {
    /** `RAPID` and `INTERRUPTING` make it a target of opportunity. Default `NONE`. */
    tooActivation?: "NONE" | "RAPID" | "INTERRUPTING";
    /** Whether it may be split or interrupted. */
    schedulingMode?: "UNCONSTRAINED" | "NO_SPLITTING" | "UNINTERRUPTIBLE";
    /** With none, it may run at any time. */
    timingWindows?: TimingWindow[];
  };
  /** The position angle. */
  posAngleConstraint?: {
    /** How it is chosen. */
    mode?: (typeof choices.ANGLE_MODES)[number];
    /** East of north. */
    angle?: Record<"degrees", number>;
  };
  /** What the science needs. */
  scienceRequirements?: {
    /** For whatever has none of its own. */
    exposureTimeMode?: ExposureTimeMode;
    /** Resolution and coverage. */
    spectroscopy?: GppInput;
    /** Field and kinds of filter. */
    imaging?: GppInput;
  };
  /** Ids of files that the programme already has, such as finding charts. */
  attachments?: string[];
}

/** One observation of one target, for a programme in GPP. */
export interface GeminiRequest {
  /** `G-2027A-0123-Q` or `p-1a2`. Default with a template: the template's. */
  program?: string;
  /** The observation to clone: `G-2027A-0123-Q-0001` or `o-3b4`. */
  template?: string;
  /** In GPP's fields, or a core `Target`, whose magnitudes stand in for a missing `sourceProfile`. */
  target: GeminiTarget | (Target & { /** Its shape and light. */ sourceProfile?: SourceProfile });
  /** What is to be done. */
  observation: GeminiObservation;
}
