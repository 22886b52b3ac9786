import { DAY_MS, siderealTarget, type Target, wrapDeg } from "@aeon/core";
import { chooseInstrument } from "@aeon/core/requests";
import {
  type Catalogue,
  type FieldRule,
  type FieldRules,
  type Instrument,
  type ModeKind,
  schedulableCodes,
} from "../../facts/instrument.ts";
import { requestGroup } from "../../request/build/request-group.ts";
import type { RequestGroup } from "../../request/group.ts";
import { observe } from "./observe.ts";

const EXPOSURE_S = 60;
const USUAL_ELEMENTS = ["rp", "r", "r'", "V", "slit_2.0as"];

/** Around the equator, so that both hemispheres see one of them at any season. */
const TARGETS = [
  { name: "M77", ra: 40.6696, dec: -0.0133 },
  { name: "M42", ra: 83.8221, dec: -5.3911 },
  { name: "M48", ra: 123.43, dec: -5.75 },
  { name: "M104", ra: 189.9976, dec: -11.6231 },
  { name: "M5", ra: 229.6384, dec: 2.081 },
  { name: "M11", ra: 282.77, dec: -6.27 },
  { name: "M2", ra: 323.3626, dec: -0.8233 },
] as const;

function targetNearMidnight(now: Date): Target {
  const sinceEquinoxDays = (now.getTime() - Date.UTC(2000, 8, 22)) / DAY_MS;
  const midnightRaDeg = (sinceEquinoxDays / 365.2422) * 360;
  const offDeg = (ra: number): number => Math.abs(wrapDeg(ra - midnightRaDeg + 180) - 180);
  return siderealTarget(
    TARGETS.reduce((best, one) => (offDeg(one.ra) < offDeg(best.ra) ? one : best)),
  );
}

const within = (wanted: number, { min = -Infinity, max = Infinity }: FieldRule = {}): number =>
  Math.min(Math.max(wanted, min), max);

/** A value for each parameter that must be given. */
function neededParameters(rules: FieldRules | undefined): Record<string, unknown> {
  const needed = Object.entries(rules?.extra_params?.fields ?? {}).filter(
    ([name, rule]) => rule.default === undefined && (rule.required || name === "rotator_angle"),
  );
  return Object.fromEntries(
    needed.map(([name, rule]) => [
      name,
      rule.allowed?.[0] ?? within(name.startsWith("exposure_time") ? EXPOSURE_S : 0, rule),
    ]),
  );
}

function chooseMode({ modes }: Instrument, kind: ModeKind): { mode?: string; rules?: FieldRules } {
  const { default: preferred, options = {} } = modes[kind] ?? {};
  const mode = preferred ?? schedulableCodes(options)[0];
  return { mode, rules: options[mode ?? ""]?.rules };
}

/**
 * A request for an instrument that passes the check, for someone to make their own.
 * @param name - The instrument's code, or a part of it that no other has.
 * @param now - Decides the target: one that is up around midnight.
 */
export function starterRequest(catalogue: Catalogue, name: string, now: Date): RequestGroup {
  const code = chooseInstrument(name, Object.keys(catalogue.instruments));
  const instrument = catalogue.instruments[code] as Instrument;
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
  const target = targetNearMidnight(now);
  const configurations = observe(catalogue, code, {
    target,
    constraints: { max_airmass: 1.6, min_lunar_distance: 30 },
    acquisition_config: block("acquisition"),
    guiding_config: block("guiding"),
    exposures: [
      {
        ...Object.fromEntries(elements),
        exposure_time: within(EXPOSURE_S, readout?.rules?.exposure_time),
        mode: readout?.mode,
        rotator_mode: rotator?.mode,
        extra_params: Object.assign(
          {},
          ...[readout, rotator, exposure].map((one) => neededParameters(one?.rules)),
        ),
      },
    ],
  });
  // Ten days outlast the Moon's passing.
  const windows = [{ start: "now", end: "+10d" }];
  return requestGroup(catalogue, {
    name: target.name,
    proposal: "YOUR-PROPOSAL",
    windows,
    configurations,
  });
}
