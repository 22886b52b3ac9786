import type { FieldRules, Instrument, ModeKind } from "../../facts/instrument.ts";

/** The blocks of a configuration whose `extra_params` an instrument can put limits on. */
export type Block =
  "configuration" | "instrument_configs" | "acquisition_config" | "guiding_config";

/** Parameters that the portal itself reads or writes, on any instrument. */
const PORTAL_PARAMETERS: Record<Block, readonly string[]> = {
  configuration: ["dither_pattern", "script_name", "self_guide"],
  instrument_configs: ["offset_ra", "offset_dec", "bin_x", "bin_y"],
  acquisition_config: [],
  guiding_config: [],
};
const MODE_KINDS: Record<Block, readonly ModeKind[]> = {
  configuration: [],
  instrument_configs: ["readout", "rotator", "exposure"],
  acquisition_config: ["acquisition"],
  guiding_config: ["guiding"],
};

/** The rules on the `extra_params` of a block, out of the rules on a whole configuration. */
function parameterRules(rules: FieldRules | undefined, block: Block): FieldRules {
  const own = block === "configuration" ? rules : (rules?.[block]?.items ?? rules?.[block])?.fields;
  return own?.extra_params?.fields ?? {};
}

function listParameters(instrument: Instrument, block: Block): string[] {
  const ofInstrument = [instrument, ...Object.values(instrument.types)].map(({ rules }) =>
    parameterRules(rules, block),
  );
  const ofModes = MODE_KINDS[block]
    .flatMap((kind) => Object.values(instrument.modes[kind]?.options ?? {}))
    .map(({ rules }) => parameterRules(rules, "configuration"));
  const names = [...ofInstrument, ...ofModes].flatMap((rules) => Object.keys(rules));
  const exposure = block === "instrument_configs" && instrument.modes.exposure;
  return [
    ...new Set([...names, ...PORTAL_PARAMETERS[block], ...(exposure ? ["exposure_mode"] : [])]),
  ];
}

const knownByInstrument = new WeakMap<Instrument, Partial<Record<Block, string[]>>>();

/** The names in a block's `extra_params` that an instrument acts on. The portal stores any other. */
export function knownParameters(instrument: Instrument, block: Block): readonly string[] {
  const cache = knownByInstrument.get(instrument) ?? {};
  knownByInstrument.set(instrument, cache);
  cache[block] ??= listParameters(instrument, block);
  return cache[block];
}
