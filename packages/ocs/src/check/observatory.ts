import type { Path, Site } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { Overheads, RetiredInstrument, Telescope } from "../facts/equipment.ts";
import type { Catalogue, Instrument } from "../facts/instrument.ts";
import type { ParsedConfiguration } from "../request/configuration.ts";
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
}
