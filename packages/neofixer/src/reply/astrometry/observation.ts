import type { Vector3 } from "@aeon/core";

/** What every kind of observation has. */
export interface ObservationBase {
  /** Where its first line stands in the text, from 1. */
  line: number;
  /** Unpacked: the number if there is one, else the provisional or temporary designation. */
  object: string;
  /** The designation in the MPC's packed form. */
  packed: string;
  /** Unpacked, where the record has one beside the number. */
  provisional: string | null;
  /** Whether it has the discovery asterisk. */
  discovery: boolean;
  /** Column 14: a note or a program code. From ADES, its `notes`. */
  note: string | null;
  /** Column 15, such as `C` for CCD. A blank is given as `P`, photographic. ADES's `mode` is given as its letter, if it has one. */
  type: string;
  /** In UTC. */
  time: Date;
  /** Where it was published. */
  reference: string | null;
  /** The MPC's code of the observatory; for radar, of the receiver. */
  station: string;
  /** From ADES: every field that has a value, by its name and as it was written. */
  ades?: Record<string, string>;
}

/** A J2000 position on the sky. */
export interface Astrometry {
  /** Right ascension, in degrees. */
  raDeg: number;
  /** Declination, in degrees. */
  decDeg: number;
  /** Apparent magnitude. */
  magnitude: number | null;
  /** The photometric band of the magnitude. */
  band: string | null;
  /** The MPC's letter for the star catalogue, or ADES's name for one that has no letter. */
  catalogue: string | null;
  /** From ADES: one sigma on the sky, so with the cosine of the declination. */
  raSigmaArcsec?: number | null;
  /** From ADES: one sigma. */
  decSigmaArcsec?: number | null;
}

/** An observation from a fixed observatory. */
export interface OpticalObservation extends ObservationBase, Astrometry {
  /** Tells the kinds of observation apart. */
  kind: "optical";
}

/** An observation from space. */
export interface SpacecraftObservation extends ObservationBase, Astrometry {
  /** Tells the kinds of observation apart. */
  kind: "spacecraft";
  /** Geocentric, on the J2000 equator. */
  observerKm: Vector3;
  /** The same, where the record gives it in au. */
  observerAu: Vector3 | null;
}

/** An observation by a roving observer. */
export interface RovingObservation extends ObservationBase, Astrometry {
  /** Tells the kinds of observation apart. */
  kind: "roving";
  /** East positive, from 0 to 360. */
  longitudeDeg: number;
  /** Latitude in degrees, north positive. */
  latitudeDeg: number;
  /** The observer's height, in metres. */
  heightM: number;
}

/** An echo's delay, its Doppler shift, or both. */
export interface RadarObservation extends ObservationBase {
  /** Tells the kinds of observation apart. */
  kind: "radar";
  /** Round trip, in microseconds. */
  delayUs: number | null;
  /** Uncertainty of the delay, in microseconds. */
  delaySigmaUs: number | null;
  /** Doppler shift, in hertz. */
  dopplerHz: number | null;
  /** Uncertainty of the shift, in hertz. */
  dopplerSigmaHz: number | null;
  /** The transmitter's frequency, in megahertz. */
  frequencyMhz: number;
  /** The MPC's code of the transmitter. */
  transmitter: string;
  /** What the echo is referred to. */
  bounce: "surface" | "centre-of-mass";
}

/** One observation. A two-line record is one. */
export type Observation =
  OpticalObservation | SpacecraftObservation | RovingObservation | RadarObservation;

/** A record that could not be read. */
export interface UnreadRecord {
  /** From 1. */
  line: number;
  /** Its line, or both lines. From XML, its fields. */
  text: string;
  /** Why it could not be read. */
  message: string;
}

/** Every record of a text, as either an observation or a problem. */
export interface Observations {
  /** In the order of the text. */
  observations: Observation[];
  /** The records that could not be read. */
  problems: UnreadRecord[];
}
