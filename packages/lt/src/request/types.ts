import type { AngleInput, Target, TimeInput } from "@aeon/core";
import type { INSTRUMENTS } from "../facts/instruments.ts";

type Filters<Name extends "IO:O" | "LOCI" | "LIRIC" | "Moptop"> =
  (typeof INSTRUMENTS)[Name]["choices"]["filter"][number];

/** A fixed place in the sky, in the ICRS. */
export interface LtTarget {
  name: string;
  /** Degrees, or sexagesimal hours. */
  ra: AngleInput;
  /** Degrees, decimal or sexagesimal. */
  dec: AngleInput;
  /** In mas per year, times cos(dec). Aeon moves the target to the middle of the window. */
  pmRaMasYr?: number;
  /** In mas per year. */
  pmDecMasYr?: number;
  /** Julian year at which the position holds. Default 2000. */
  epochYear?: number;
}

/** What an observation has with any instrument. */
export interface ObservationBase {
  /** Default: the request's. */
  target?: LtTarget | Target;
  /** Where to point, in arcseconds from the target. Default: at it. */
  offset?: { raArcsec?: number; decArcsec?: number };
  /** In seconds, at least 1. Above 120, the autoguider is used. */
  exposureTimeS: number;
}

/** Images with IO:O. */
export interface IooObservation extends ObservationBase {
  instrument: "IO:O";
  /** U, G, R, I and Z are Sloan's; B and V are Bessell's. */
  filter: Filters<"IO:O">;
  /** Default 1. */
  exposureCount?: number;
  /** Default 2. */
  binning?: 1 | 2;
}

/** Images with LOCI. */
export interface LociObservation extends ObservationBase {
  instrument: "LOCI";
  /** All are Sloan's. */
  filter: Filters<"LOCI">;
  /** Default 1. */
  exposureCount?: number;
  /** Default 2. */
  binning?: 1 | 2;
}

/** Fast images with RISE, whose one filter is fixed. */
export interface RiseObservation extends ObservationBase {
  instrument: "RISE";
  /** Default 1. */
  exposureCount?: number;
  /** Default 2. */
  binning?: 1 | 2;
}

/** Infrared images with LIRIC. */
export interface LiricObservation extends ObservationBase {
  instrument: "LIRIC";
  /** The server takes H for FELH1500. */
  filter: Filters<"LIRIC">;
  /** LIRIC dithers on 9 points, so ask for 9 or more. Default 1. */
  exposureCount?: number;
}

/** Spectra with SPRAT, alone in their request. The server adds acquisition, a slit image and an arc. */
export interface SpratObservation extends ObservationBase {
  instrument: "Sprat";
  /** Which end of the spectrum the grism favours. */
  grating: "red" | "blue";
  /** Default 1. */
  exposureCount?: number;
}

/** Polarimetry with MOPTOP. It has no count: `exposureTimeS` is the length of the whole run. */
export interface MoptopObservation extends ObservationBase {
  instrument: "Moptop";
  filter: Filters<"Moptop">;
  /** Of the half-wave plate. Default `slow`. */
  rotorSpeed?: "slow" | "fast";
  /** Default 2. */
  binning?: 1 | 2;
}

/** One set of exposures, which RTML calls a Schedule. */
export type LtObservation =
  | IooObservation
  | LociObservation
  | RiseObservation
  | LiricObservation
  | SpratObservation
  | MoptopObservation;

/** The conditions under which a request may run. */
export interface LtConstraints {
  /** At least 1. Default: down to the telescope's limit of 21°. */
  maxAirmass?: number;
  /** In arcseconds. Default 2. */
  maxSeeingArcsec?: number;
  /**
   * In magnitudes above the dark sky. Up to 0.3 is dark; any other is raised to 0.75, 1.5, 2, 4, 6
   * or 10. Default 4.
   */
  maxSkyBrightnessMag?: number;
  /** Whether the sky must be photometric. Default false. */
  photometric?: boolean;
}

/** Repeats a request from the start of its window to the end. */
export interface LtSeries {
  /** Between runs, in seconds. At least 60. */
  intervalS: number;
  /** The whole width of each run's slot in seconds, below two intervals. Default: 0.95 interval. */
  toleranceS?: number;
}

/** A request for the Liverpool Telescope: observations that run in order, as one group. */
export interface LtRequest {
  /** The proposal to charge, as the telescope has listed it for RTML. */
  proposal: string;
  /** Opens the group's name at the telescope. Its first 20 letters and digits are kept. */
  name?: string;
  /** For each observation that has none of its own. The telescope cannot follow an orbit. */
  target?: LtTarget | Target;
  /** When it may run. The start is by default now. */
  window: { start?: TimeInput; end: TimeInput };
  constraints?: LtConstraints;
  /** Default: it runs once. */
  series?: LtSeries;
  /** From 1 to 1,000. */
  observations: LtObservation[];
  /**
   * Sends targets' names without a digest of the position. The telescope then observes the position
   * that a name first had in your programme, whatever this request says. Default false.
   */
  exactNames?: boolean;
}
