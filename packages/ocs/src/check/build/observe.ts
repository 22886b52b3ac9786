import { InputError, quote, suggestChoice } from "@aeon/core";
import { type Catalogue, type Instrument, lookUp } from "../../facts/instrument.ts";
import { configurationSchema, type OcsConfiguration } from "../../request/configuration.ts";
import { toOcsTarget } from "../../request/convert-target.ts";
import { createReport } from "../findings.ts";
import { checkConfiguration } from "../rules/configuration.ts";
import type { Lamp, Observation } from "./observation-types.ts";

type InstrumentConfig = OcsConfiguration["instrument_configs"][number];

/** An observation of any instrument. */
export interface AnyObservation extends Partial<Omit<OcsConfiguration, "target">> {
  target: Observation<Instrument>["target"];
  exposures: readonly Record<string, unknown>[];
  arc?: Lamp;
  flat?: Lamp;
}

function toInstrumentConfig(
  exposure: Record<string, unknown>,
  instrument: Instrument,
): InstrumentConfig {
  const fields = Object.entries(exposure);
  const isElement = ([key]: [string, unknown]): boolean => Object.hasOwn(instrument.elements, key);
  return {
    exposure_count: 1,
    ...Object.fromEntries(fields.filter((field) => !isElement(field))),
    optical_elements: {
      ...instrument.defaultElements,
      ...Object.fromEntries(fields.filter(isElement)),
    },
  } as InstrumentConfig;
}

/** One lamp exposure for each distinct set-up of the science exposures. */
function lampConfiguration(science: OcsConfiguration, type: string, lamp: Lamp): OcsConfiguration {
  const { exposure_time, exposure_count = 1 } = lamp;
  const configs = science.instrument_configs.map(({ extra_params, ...config }) => {
    const { offset_ra: _ra, offset_dec: _dec, ...parameters } = extra_params ?? {};
    return { ...config, exposure_time, exposure_count, extra_params: parameters };
  });
  const { instrument_type, target, constraints, guiding_config } = science;
  return {
    type,
    instrument_type,
    target,
    constraints,
    guiding_config,
    acquisition_config: {},
    instrument_configs: [...new Map(configs.map((one) => [JSON.stringify(one), one])).values()],
  };
}

function withLamp(
  inner: OcsConfiguration[],
  science: OcsConfiguration,
  type: string,
  lamp: Lamp | undefined,
): OcsConfiguration[] {
  if (!lamp) return inner;
  const unless = (when: Lamp["when"]): OcsConfiguration[] =>
    lamp.when === when ? [] : [lampConfiguration(science, type, lamp)];
  return [...unless("after"), ...inner, ...unless("before")];
}

/** Fills in modes and defaults. Mistakes stay as they are, for a check to report all at once. */
function complete(configuration: OcsConfiguration, catalogue: Catalogue): OcsConfiguration {
  const { data } = configurationSchema.safeParse(configuration);
  if (!data) return configuration;
  checkConfiguration(data, [], { catalogue }, createReport([], ""));
  // Naming the rotator mode is a choice that can call for an angle, so it stays the caller's.
  for (const [index, config] of data.instrument_configs.entries()) {
    if (!configuration.instrument_configs[index]?.rotator_mode) delete config.rotator_mode;
  }
  return data;
}

export function observe(
  catalogue: Catalogue,
  code: string,
  observation: AnyObservation,
): OcsConfiguration[] {
  const instrument = lookUp(catalogue.instruments, code.toUpperCase());
  if (!instrument) {
    const choices = suggestChoice(code, Object.keys(catalogue.instruments));
    throw new InputError(`There is no instrument ${quote(code)}. ${choices}`);
  }
  const { target: targets, exposures, arc, flat, type, ...settings } = observation;
  const arcType = "ARC_LAMP" in instrument.types ? "ARC_LAMP" : "ARC";
  return [targets].flat().flatMap((target) => {
    const science: OcsConfiguration = {
      type: type ?? instrument.defaultType ?? Object.keys(instrument.types)[0] ?? "",
      instrument_type: code,
      target: "kind" in target ? toOcsTarget(target) : target,
      constraints: {},
      acquisition_config: {},
      guiding_config: {},
      ...settings,
      instrument_configs: exposures.map((exposure) => toInstrumentConfig(exposure, instrument)),
    };
    const withArc = withLamp([science], science, arcType, arc);
    return withLamp(withArc, science, "LAMP_FLAT", flat).map((one) => complete(one, catalogue));
  });
}
