import type { RequestSummary } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import { type Instrument, lookUp, type ModeKind } from "./catalogue/instrument.ts";
import type { ParsedRequest } from "./language/group.ts";
import type { ConfigurationDraft, Observatory, Overheads } from "./observatory.ts";

type Equipment = Pick<Observatory, "catalogue" | "overheads" | "retired">;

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

  static of(
    { instrument_type: code = "" }: ConfigurationDraft,
    equipment: Equipment,
  ): Costs | undefined {
    const instrument =
      lookUp(equipment.catalogue.instruments, code) ?? lookUp(equipment.retired, code)?.facts;
    return instrument && new Costs(instrument, lookUp(equipment.overheads, code));
  }

  #known(overheadS: number | undefined): number {
    this.estimate ||= overheadS === undefined;
    return overheadS ?? 0;
  }

  modeS(kind: ModeKind, code: string | undefined): number {
    const group = this.#instrument.modes[kind];
    return group ? this.#known(lookUp(group.options, code || (group.default ?? ""))?.overheadS) : 0;
  }

  typeS(code = ""): number {
    return this.#known(lookUp(this.#instrument.types, code)?.overheadS);
  }

  exposuresS({ instrument_configs = [] }: ConfigurationDraft): number {
    return instrument_configs.reduce((sum, config) => {
      const readoutS = this.modeS("readout", config?.mode) + this.overheads.perExposureS;
      return sum + (config?.exposure_count ?? 0) * ((config?.exposure_time ?? 0) + readoutS);
    }, 0);
  }
}

/** Whether a configuration loops for its `repeat_duration`. */
export const isRepeat = ({ type }: ConfigurationDraft): boolean =>
  type?.includes("REPEAT") ?? false;

/** The least that one pass through a configuration's exposures takes, with readout. */
export function onePassS(
  configuration: ConfigurationDraft,
  equipment: Equipment,
): number | undefined {
  const costs = Costs.of(configuration, equipment);
  // Borrowed overheads must not refuse a request.
  const borrowedS = costs?.overheads.estimate ? costs.overheads.perExposureS : 0;
  const count = (configuration.instrument_configs ?? []).reduce(
    (sum, one) => sum + (one?.exposure_count ?? 0),
    0,
  );
  return costs && costs.exposuresS(configuration) - count * borrowedS;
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
  if (acquisition?.mode && acquisition.mode !== "OFF") {
    sum += costs.modeS("acquisition", acquisition.mode);
    sum += acquisition.exposure_time || overheads.acquisitionExposureS;
  }
  if (guiding?.optional === false && guiding.mode !== "OFF") {
    sum += costs.modeS("guiding", guiding.mode);
  }
  return type === previous?.type ? sum : sum + costs.typeS(type);
}

/** The telescope time of a request whose configurations have been checked and completed. */
export function requestDuration(
  request: Salvaged<ParsedRequest>,
  equipment: Equipment,
): RequestSummary | undefined {
  let passS = 0;
  let weightedPaddingS = 0;
  let estimate = false;
  let previous: ConfigurationDraft | undefined;
  let paddingS = 0;
  for (const configuration of request.configurations ?? []) {
    const costs = configuration && Costs.of(configuration, equipment);
    if (!costs) return undefined;
    const seconds = configurationS(configuration, previous, costs);
    passS += seconds;
    paddingS = costs.overheads.requestS;
    weightedPaddingS += seconds * paddingS;
    estimate ||= costs.estimate;
    previous = configuration;
  }
  // Instruments share the request's padding in proportion to their time.
  if (passS > 0) paddingS = weightedPaddingS / passS;
  const totalS = passS * (request.configuration_repeats ?? 1) + paddingS;
  return { durationS: Math.ceil(Number(totalS.toFixed(6))), estimate };
}
