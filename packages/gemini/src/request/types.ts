import type { AngleInput, Target, TimeInput } from "@aeon/core";
import type * as choices from "../facts/choices.ts";
import type { ExposureTimeMode, GppInput, ObservingMode, TimeSpan } from "./mode-types.ts";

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
