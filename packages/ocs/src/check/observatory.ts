import type { Path, Site } from "@aeon/core";
import type { Wishes } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import type { Overheads, RetiredInstrument, Telescope } from "../facts/equipment.ts";
import type { Catalogue, Instrument } from "../facts/instrument.ts";
import type { OcsConfiguration, ParsedConfiguration } from "../request/configuration.ts";
import type { Findings } from "./findings.ts";

/** A configuration under check. Whatever was malformed has been reported and is absent. */
export type ConfigurationDraft = Salvaged<ParsedConfiguration>;

/** What a rule about one configuration works on. */
export interface ConfigurationScope {
  /** The configuration, as far as it could be read. */
  configuration: ConfigurationDraft;
  /** Where it stands in the request group. */
  path: Path;
  /** The instrument's code, as the catalogue spells it. */
  code: string;
  /** What its instrument offers. */
  instrument: Instrument;
  /** Where the rule reports. */
  findings: Findings;
}

/** One set of exposures of a {@link Sketch}, with its optical elements beside its other fields. */
export interface SketchedExposure extends Record<string, unknown> {
  filter?: string | undefined;
  /** In seconds. */
  exposure_time: number;
  exposure_count: number;
  extra_params: Record<string, unknown>;
}

/** A starting request before it is built. */
export interface Sketch extends Pick<OcsConfiguration, "acquisition_config" | "guiding_config"> {
  exposures: SketchedExposure[];
}

/** What a starting request is for. */
export interface SketchScope {
  /** The instrument's code, as the catalogue spells it. */
  code: string;
  wishes: Wishes;
  warn(message: string): void;
}

/** What Aeon knows about an observatory that runs the Observatory Control System. */
export interface Observatory {
  /** Lower-case; also the `<ID>` of its `AEON_<ID>_*` settings. */
  id: string;
  /** Its full name, for people. */
  name: string;
  /** Its public API root. */
  defaultRoot?: string;
  /** Its instruments. */
  catalogue: Catalogue;
  /** By instrument code. Without them a duration is an estimate. */
  overheads?: Readonly<Record<string, Overheads>>;
  /** Its sites, one for each code, for planning. */
  sites?: readonly Site[];
  /** Without them a request's site is not checked. */
  telescopes?: readonly Telescope[];
  /** By instrument code. */
  retired?: Readonly<Record<string, RetiredInstrument>>;
  /** Rules that it adds to the portal's. They run first, and may change the configuration. */
  rules?: readonly ((scope: ConfigurationScope) => void)[];
  /** True where the portal's codes for sites, enclosures and telescopes are not known. */
  hasUnknownPlaces?: boolean;
  /** Fits a starting request to how its instrument is used. It is what heeds `snr`. */
  tailor?: ((sketch: Sketch, scope: SketchScope) => Sketch) | undefined;
}
