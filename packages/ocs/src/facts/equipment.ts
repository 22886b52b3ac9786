import type { Site } from "@aeon/core";
import type { Instrument } from "./instrument.ts";

/** The overheads of an instrument that a portal does not publish, in seconds. */
export interface Overheads {
  /** Charged once for each request, in seconds. */
  requestS: number;
  /** Charged for setting up a configuration, in seconds. */
  configurationS: number;
  /** Charged for each exposure beside its readout, in seconds. */
  perExposureS: number;
  /** For changing any optical element. */
  elementChangeS: number;
  /** The acquisition exposure, where a request gives none. */
  acquisitionExposureS: number;
  /** True where these are borrowed from a like instrument. */
  estimate?: boolean;
}

/** One telescope of an observatory. */
export interface Telescope {
  /** Its place, with its own pointing limits. */
  site: Site;
  /** The enclosure's code, such as `doma`. */
  enclosure: string;
  /** Its class and a letter, such as `1m0a`. */
  code: string;
  /** Codes of the instruments that it carries. */
  instruments: readonly string[];
}

/** An instrument that can no longer be asked for. */
export interface RetiredInstrument {
  /** Code of the instrument that took its place. */
  successor?: string;
  /** What is known of it, so that old requests still get their duration. */
  facts?: Instrument;
}
