import { siderealTarget } from "@aeon/core";
import type { Instrument, ModeKind, RequestGroup } from "@aeon/ocs";
import { catalogue, observe, requestGroup } from "@aeon/saao";

export const NOW = new Date("2027-01-01T12:00:00Z");
export const TERMS = {
  target: { name: "Example", ra: 84, dec: -40 },
  window: { start: "2027-01-05T18:00:00Z", end: "2027-01-06T03:30:00Z" },
};

/** An observation in neither client's words. */
export interface Case {
  name: string;
  code: string;
  telescopeClass: string;
  type: string;
  timeS: number;
  repeatS: number | undefined;
  readout: string | undefined;
  acquisition: string | undefined;
  guiding: string | undefined;
  elements: Record<string, string | undefined>;
}

/** Enough for the longest list of choices to come round once. */
const TURNS = 11;

function casesOf([code, instrument]: [string, Instrument]): Case[] {
  return Array.from({ length: TURNS }, (_, turn) => {
    const pick = (choices: readonly string[]) => choices[turn % choices.length];
    const mode = (kind: ModeKind) => pick(Object.keys(instrument.modes[kind]?.options ?? {}));
    const type = pick(Object.keys(instrument.types)) ?? "";
    const elements = Object.entries(instrument.elements).map(([key, all]) => [key, pick(all)]);
    return {
      name: `${code} ${turn}`,
      code,
      telescopeClass: instrument.telescopeClass,
      type,
      timeS: 10 + 20 * turn,
      repeatS: type.startsWith("REPEAT") ? 1200 : undefined,
      readout: mode("readout"),
      acquisition: mode("acquisition"),
      guiding: mode("guiding"),
      elements: Object.fromEntries(elements),
    };
  });
}

const whole = Object.entries(catalogue.instruments).flatMap(casesOf);

/** Every type, mode and element of every instrument, and one exposure of half a second. */
export const cases: Case[] = [
  ...whole,
  ...whole.slice(0, 1).map((one) => ({ ...one, name: "half a second", timeS: 0.5 })),
];

export function groupOf(one: Case): RequestGroup {
  const observation = {
    type: one.type,
    target: siderealTarget(TERMS.target),
    constraints: { max_airmass: 1.8 },
    acquisition_config: { mode: one.acquisition },
    guiding_config: { mode: one.guiding, optional: true },
    repeat_duration: one.repeatS,
    exposures: [
      { exposure_time: one.timeS, exposure_count: 2, mode: one.readout, ...one.elements },
    ],
  };
  // The cases come from the catalogue at run time, where the exact types cannot follow.
  const configurations = observe(one.code as never, observation as never);
  return requestGroup({ name: one.name, proposal: "P", windows: [TERMS.window], configurations });
}
