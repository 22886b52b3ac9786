import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Catalogue,
  type FieldRule,
  type FieldRules,
  type Instrument,
  type ModeGroup,
  parseCatalogue,
} from "@aeon/ocs";

/** Newer than the portal's reply, but without its overheads, defaults and per-mode rules. */
interface Facts {
  facility: string;
  configuration_types: string[];
  readout_modes: string[];
  acquisition_modes: string[];
  guiding_modes: string[];
  rotator_modes: string[];
  optical_elements: Record<string, string[]>;
  configuration_extra_params: FieldRules;
  instrument_config_extra_params: FieldRules;
}

const REPLY = { file: "instruments-2025-04.json", date: new Date("2025-04-03") };
const FACTS = { file: "instrument-facts-2026-08.json", date: "2026-08-05" };

/** The listed codes, each with what the reply knew of it. */
function keep<Value>(
  codes: string[],
  known: Readonly<Record<string, Value>> = {},
): Record<string, Value | object> {
  return Object.fromEntries(codes.toSorted().map((code) => [code, known[code] ?? {}]));
}

function updateModes(codes: string[], known: ModeGroup | undefined): ModeGroup {
  const preferred = codes.length === 1 ? codes[0] : codes.find((code) => code === known?.default);
  return { ...(preferred && { default: preferred }), options: keep(codes, known?.options) };
}

function updateRules(facts: Facts): FieldRules {
  const extras = (fields: FieldRules): Record<string, FieldRule> =>
    Object.keys(fields).length > 0 ? { extra_params: { type: "dict", fields } } : {};
  const ofExposures = extras(facts.instrument_config_extra_params);
  return {
    ...extras(facts.configuration_extra_params),
    ...(ofExposures.extra_params && {
      instrument_configs: { type: "list", items: { type: "dict", fields: ofExposures } },
    }),
  };
}

function update(facts: Facts, known: Instrument | undefined): Instrument {
  const kinds = (["acquisition", "guiding", "readout", "rotator"] as const).filter(
    (kind) => facts[`${kind}_modes`].length > 0,
  );
  return {
    // The only instrument that the reply lacks is on the Blanco telescope, and has one type.
    telescopeClass: "4m0",
    defaultType: facts.configuration_types[0] ?? "",
    ...known,
    types: keep(facts.configuration_types, known?.types),
    modes: {
      ...known?.modes,
      ...Object.fromEntries(
        kinds.map((kind) => [kind, updateModes(facts[`${kind}_modes`], known?.modes[kind])]),
      ),
    },
    elements: Object.fromEntries(
      Object.entries(facts.optical_elements).map(([key, codes]) => [key, codes.toSorted()]),
    ),
    rules: updateRules(facts),
  };
}

/** The instruments of LCO, SOAR and Blanco: the portal's reply, corrected by the newer facts. */
export function lcoCatalogue(directory: string): Catalogue {
  const read = (file: string): unknown => JSON.parse(readFileSync(join(directory, file), "utf8"));
  const known = parseCatalogue(read(REPLY.file), REPLY.date).instruments;
  const current = Object.entries(read(FACTS.file) as Record<string, Facts>)
    .filter(([, { facility }]) => facility !== "SAAO")
    .toSorted(([a], [b]) => (a < b ? -1 : 1));
  return {
    date: FACTS.date,
    instruments: Object.fromEntries(
      current.map(([code, facts]) => [code, update(facts, known[code])]),
    ),
  };
}
