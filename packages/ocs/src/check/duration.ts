import type { Salvaged } from "@aeon/core/schema";
import type { Overheads } from "../facts/equipment.ts";
import { findOption, type Instrument, lookUp, type ModeKind } from "../facts/instrument.ts";
import type { ParsedRequest } from "../request/group.ts";
import type { ConfigurationDraft, Observatory } from "./observatory.ts";

// Terms are added in the portal's order. Sums are rounded up, so their last bit can be a second.

type Equipment = Pick<Observatory, "catalogue" | "overheads" | "retired"> & { onlyKnown?: boolean };

/** The telescope time of a request. */
export interface Duration {
  /** Rounded up. */
  totalS: number;
  /** Whether it rests on overheads that are not known. */
  estimate: boolean;
  /** Each instrument's share, unrounded. */
  byInstrument: Map<string, number>;
}

const UNKNOWN_OVERHEADS: Overheads = {
  requestS: 0,
  configurationS: 0,
  perExposureS: 0,
  elementChangeS: 0,
  acquisitionExposureS: 0,
  estimate: true,
};

/** The costs of one instrument. Asking for one that is not known marks the sum as an estimate. */
class Costs {
  readonly overheads: Overheads;
  readonly #instrument: Instrument;
  estimate: boolean;

  private constructor(instrument: Instrument, overheads = UNKNOWN_OVERHEADS) {
    this.#instrument = instrument;
    this.overheads = overheads;
    this.estimate = overheads.estimate ?? false;
  }

  static of(code: string, equipment: Equipment): Costs | undefined {
    const instrument =
      lookUp(equipment.catalogue.instruments, code) ?? lookUp(equipment.retired, code)?.facts;
    const overheads = lookUp(equipment.overheads, code);
    const isLeftOut = equipment.onlyKnown && overheads?.estimate;
    return instrument && new Costs(instrument, isLeftOut ? undefined : overheads);
  }

  #known(overheadS: number | undefined): number {
    this.estimate ||= overheadS === undefined;
    return overheadS ?? 0;
  }

  /** Undefined for a mode that the instrument lacks in exactly this spelling. */
  modeS(kind: ModeKind, code = ""): number | undefined {
    const mode = lookUp(this.#instrument.modes[kind]?.options, code);
    return mode && this.#known(mode.overheadS);
  }

  typeS(code = ""): number {
    return this.#known(lookUp(this.#instrument.types, code)?.overheadS);
  }

  exposuresS({ instrument_configs = [] }: ConfigurationDraft): number {
    const { options = {}, default: usual = "" } = this.#instrument.modes.readout ?? {};
    return instrument_configs.reduce((sum, config) => {
      const mode = findOption(options, config?.mode || usual);
      const readoutS = this.#known(this.modeS("readout", mode)) + this.overheads.perExposureS;
      return sum + (config?.exposure_count ?? 0) * ((config?.exposure_time ?? 0) + readoutS);
    }, 0);
  }
}

/** The same equipment without its borrowed overheads, which must not refuse a request. */
export function withoutEstimates({ catalogue, overheads, retired }: Equipment): Equipment {
  return { catalogue, overheads, retired, onlyKnown: true };
}

/** Whether a configuration loops for its `repeat_duration`. */
export const isRepeat = ({ type }: ConfigurationDraft): boolean =>
  type?.includes("REPEAT") ?? false;

/** What one pass through a configuration's exposures takes, with readout. */
export function onePassS(
  configuration: ConfigurationDraft,
  equipment: Equipment,
): number | undefined {
  return Costs.of(configuration.instrument_type ?? "", equipment)?.exposuresS(configuration);
}

function elementChanges(
  configuration: ConfigurationDraft,
  previous: ConfigurationDraft | undefined,
): number {
  let before = previous?.instrument_configs?.at(-1)?.optical_elements ?? {};
  let changes = 0;
  for (const config of configuration.instrument_configs ?? []) {
    const elements = config?.optical_elements ?? {};
    if (Object.keys(elements).some((key) => elements[key] !== before[key])) changes++;
    before = elements;
  }
  return changes;
}

function configurationS(
  configuration: ConfigurationDraft,
  previous: ConfigurationDraft | undefined,
  costs: Costs,
): number {
  const { overheads } = costs;
  const { acquisition_config: acquisition, guiding_config: guiding, type } = configuration;
  let sum =
    (isRepeat(configuration) ? configuration.repeat_duration : undefined) ??
    costs.exposuresS(configuration) + overheads.configurationS;
  sum += elementChanges(configuration, previous) * overheads.elementChangeS;
  const acquiringS =
    acquisition?.mode === "OFF" ? undefined : costs.modeS("acquisition", acquisition?.mode);
  if (acquiringS !== undefined) {
    sum += acquiringS;
    sum += acquisition?.exposure_time || overheads.acquisitionExposureS;
  }
  if (guiding?.optional === false && guiding.mode !== "OFF") {
    sum += costs.modeS("guiding", guiding.mode) ?? 0;
  }
  return type === previous?.type ? sum : sum + costs.typeS(type);
}

/** The telescope time of a request whose configurations have been checked and completed. */
export function requestDuration(
  request: Salvaged<ParsedRequest>,
  equipment: Equipment,
): Duration | undefined {
  const passes = new Map<string, { costs: Costs; passS: number }>();
  let previous: ConfigurationDraft | undefined;
  for (const configuration of request.configurations ?? []) {
    const code = configuration?.instrument_type ?? "";
    const { costs = Costs.of(code, equipment), passS = 0 } = passes.get(code) ?? {};
    if (!configuration || !costs) return undefined;
    passes.set(code, { costs, passS: passS + configurationS(configuration, previous, costs) });
    previous = configuration;
  }

  const repeats = request.configuration_repeats ?? 1;
  const busyS = [...passes.values()].reduce((sum, { passS }) => sum + passS * repeats, 0);
  const duration: Duration = { totalS: 0, estimate: false, byInstrument: new Map() };
  for (const [code, { costs, passS }] of passes) {
    // Instruments share the request's padding in proportion to their time.
    const share = busyS > 0 ? (passS * repeats) / busyS : 1 / passes.size;
    const ownS = passS * repeats + share * costs.overheads.requestS;
    duration.byInstrument.set(code, ownS);
    duration.totalS += ownS;
    duration.estimate ||= costs.estimate;
  }
  duration.totalS = Math.ceil(duration.totalS);
  return Number.isFinite(duration.totalS) ? duration : undefined;
}
