import { InputError, quote, suggestChoice } from "@aeon/core";
import { wishedExposures } from "@aeon/core/requests";
import {
  type FieldRule,
  type FieldRules,
  findCode,
  type Instrument,
  type ModeKind,
  schedulableCodes,
} from "../../facts/instrument.ts";
import type { Sketch, SketchScope } from "../observatory.ts";

const EXPOSURE_S = 60;
const USUAL_ELEMENTS = ["rp", "r", "r'", "V", "slit_2.0as"];

const within = (wanted: number, { min = -Infinity, max = Infinity }: FieldRule = {}): number =>
  Math.min(Math.max(wanted, min), max);

/** A value for each parameter that must be given. */
function neededParameters(
  rules: FieldRules | undefined,
  timeS = EXPOSURE_S,
): Record<string, unknown> {
  const needed = Object.entries(rules?.extra_params?.fields ?? {}).filter(
    ([name, rule]) => rule.default === undefined && (rule.required || name === "rotator_angle"),
  );
  return Object.fromEntries(
    needed.map(([name, rule]) => [
      name,
      rule.allowed?.[0] ?? within(name.startsWith("exposure_time") ? timeS : 0, rule),
    ]),
  );
}

function chooseMode({ modes }: Instrument, kind: ModeKind): { mode?: string; rules?: FieldRules } {
  const { default: preferred, options = {} } = modes[kind] ?? {};
  const mode = preferred ?? schedulableCodes(options)[0];
  return { mode, rules: options[mode ?? ""]?.rules };
}

const sloanLetter = (name: string): string | undefined => /^([ugriz])[ps'′]?$/.exec(name)?.[1];

/** A small `r` is Sloan's filter, though the portal would take it for Bessell's `R`. */
function chooseFilter(name: string, codes: readonly string[], { code, warn }: SketchScope): string {
  if (codes.includes(name)) return name;
  const letter = sloanLetter(name);
  const found = codes.find((one) => letter && sloanLetter(one) === letter) ?? findCode(codes, name);
  if (found === undefined) {
    throw new InputError(`${code} has no filter ${quote(name)}. ${suggestChoice(name, codes)}`);
  }
  const isInDoubt = /^[uri]$/i.test(name) && findCode(codes, name) !== undefined;
  if (isInDoubt) warn(`The filter ${quote(name)} is taken to be ${quote(found)}.`);
  return found;
}

/** What was wished, with the instrument's usual modes and elements for the rest. */
export function sketchOf(instrument: Instrument, scope: SketchScope): Sketch {
  const [readout, rotator, exposure] = (["readout", "rotator", "exposure"] as const).map((kind) =>
    chooseMode(instrument, kind),
  );
  const block = (kind: ModeKind): object => {
    const { mode, rules } = chooseMode(instrument, kind);
    const parameters = neededParameters(rules);
    return { mode, ...(Object.keys(parameters).length > 0 && { extra_params: parameters }) };
  };
  const elements = Object.entries(instrument.elements).map(([key, codes]) => [
    key,
    instrument.defaultElements?.[key] ??
      USUAL_ELEMENTS.find((one) => codes.includes(one)) ??
      codes[0],
  ]);
  const filters = instrument.elements.filter;
  const exposures = wishedExposures(scope.wishes).map(({ filter, exposureTimeS }) => ({
    ...Object.fromEntries(elements),
    ...(filter && { filter: filters ? chooseFilter(filter, filters, scope) : filter }),
    exposure_time: exposureTimeS ?? within(EXPOSURE_S, readout?.rules?.exposure_time),
    exposure_count: scope.wishes.exposureCount ?? 1,
    mode: readout?.mode,
    rotator_mode: rotator?.mode,
    extra_params: Object.assign(
      {},
      ...[readout, rotator, exposure].map((one) => neededParameters(one?.rules, exposureTimeS)),
    ),
  }));
  return { acquisition_config: block("acquisition"), guiding_config: block("guiding"), exposures };
}
