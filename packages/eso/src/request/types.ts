import type { AngleInput, TimeInput } from "@aeon/core";

/** What a template's parameter holds. */
export type ParameterValue = string | number | boolean | readonly (string | number)[];

/** Where an OB points, in ESO's fields and units. */
export interface EsoTarget {
  /** What the target is called. */
  name: string;
  /** Degrees, or sexagesimal hours. It may be left out beside an `ephemeris`. */
  ra?: AngleInput;
  /** Degrees, decimal or sexagesimal. It may be left out beside an `ephemeris`. */
  dec?: AngleInput;
  /** The only one that Aeon sends. */
  equinox?: "J2000";
  /** The Julian year at which the position holds. From 1800 to 2200. Default 2000. */
  epoch?: number;
  /** Times cos(dec), in arcseconds per year. Default 0. */
  properMotionRa?: number;
  /** In arcseconds per year. Default 0. */
  properMotionDec?: number;
  /** Differential tracking, in arcseconds per second. Default 0. */
  differentialRa?: number;
  /** Differential tracking, in arcseconds per second. Default 0. */
  differentialDec?: number;
}

/** Observing constraints. Which there are depends on the instrument. Default: those of the run. */
export interface EsoConstraints {
  /** A name for the set. */
  name?: string;
  /** The highest airmass. */
  airmass?: number;
  /** Such as `Clear` or `Variable, thin cirrus`. */
  skyTransparency?: string;
  /** The greatest lit fraction of the Moon, from 0 to 1. */
  fli?: number;
  /** The worst seeing, in arcseconds. */
  seeing?: number;
  /** The least distance from the Moon, in degrees. */
  moonDistance?: number;
  /** The earliest start, in minutes from the end of astronomical twilight. */
  twilight?: number;
  /** The most precipitable water vapour, in millimetres. */
  waterVapour?: number;
  /** The turbulence category, spelt as in the instrument package. */
  atm?: string;
  /** Any other that the instrument has. */
  [name: string]: string | number | boolean | undefined;
}

/** A text file for a template. */
export interface TextFile {
  /** The name under which ESO keeps it. */
  name: string;
  /** What it holds. */
  text: string;
}

/** One template of an OB. */
export interface EsoTemplate {
  /** As the instrument package names it. */
  templateName: string;
  /** Values by ESO's keyword. The rest keep their defaults. */
  parameters?: Readonly<Record<string, ParameterValue | undefined>>;
  /** By keyword, for parameters of the types `file` and `paramfile`. */
  files?: Readonly<Record<string, TextFile>>;
}

/** A finding chart. */
export interface FindingChart {
  /** The name under which ESO keeps it. */
  name: string;
  /** A JPEG of at most 1 MiB, as bytes or in base64. */
  jpeg: Uint8Array | string;
}

/** When an OB may start. ESO keeps whole minutes, so the window is rounded inwards. */
export interface AbsoluteWindow {
  /** When it opens. */
  from: TimeInput;
  /** When it closes. */
  to: TimeInput;
}

/** The local sidereal times within which the whole OB runs. It may pass 24:00. */
export interface SiderealWindow {
  /** `HH:MM`, from `00:00` to `24:00`. */
  from: string;
  /** Likewise. */
  to: string;
}

/**
 * One observation block, with all that belongs to it.
 * @typeParam Template - The instrument's templates, as `packageTypes` writes them.
 * @typeParam Constraints - Likewise its constraints.
 */
export interface EsoRequest<Template = EsoTemplate, Constraints = EsoConstraints> {
  /** The run's `progId`, such as `116.28N5.001`, or its `runId`. */
  run: string | number;
  /** That of the run, such as `FORS2`. */
  instrument: string;
  /** The OB's name: letters, digits, spaces and `+ - _ .` */
  name: string;
  /** The name of a folder at the top of the run, which is made if need be. Default: none. */
  folder?: string;
  /** The id of an OB to copy and fill in, as a target of opportunity needs. Default: a new OB. */
  duplicateOf?: number;
  /** The OB's rank among your own, from 1. */
  userPriority?: number;
  /** Words for the observer. */
  obsDescription?: {
    /** A name for the sequence of templates. */
    name?: string;
    /** Free text. */
    userComments?: string;
    /** Only some instruments have it. */
    instrumentComments?: string;
  };
  /** Where it points. */
  target: EsoTarget;
  /** For a moving target, the text of an ephemeris file, as `ephemerisFromTable` writes it. */
  ephemeris?: string;
  /** Under which conditions it may run. */
  constraints?: Constraints;
  /** In order, the acquisition first. In a copy, each fills in the next template of its name. */
  templates?: readonly Template[];
  /** When it may start. Default: at any time of the run. */
  absoluteTimeConstraints?: readonly AbsoluteWindow[];
  /** At which sidereal times it may run. Default: at any. */
  siderealTimeConstraints?: readonly SiderealWindow[];
  /** At most five. */
  findingCharts?: readonly FindingChart[];
}
