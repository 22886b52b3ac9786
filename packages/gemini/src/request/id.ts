import { InputError, quote } from "@aeon/core";
import { SERVICE } from "../facts/site.ts";

export const PROGRAM = /^(p-[\da-f]+|G-[\w-]+)$/;
export const OBSERVATION = /^(o-[\da-f]+|G-[\w-]+-\d+)$/;

/** A programme of the older system, or one of its observations. */
export const isOfOcs = (name: unknown): boolean => /^G[NS]-/.test(String(name));

export const OCS_ADVICE =
  "Programmes that begin with GN- or GS- are in the older system: use the facility gemini-ocs.";

export const programKey = (name: string): object =>
  name.startsWith("p-") ? { programId: name } : { programReference: name };

/** @throws InputError unless it is an observation's id or reference. */
export function observationKey(id: number | string): object {
  const name = String(id).trim();
  if (OBSERVATION.test(name)) {
    return name.startsWith("o-") ? { observationId: name } : { observationReference: name };
  }
  const advice = isOfOcs(name) ? OCS_ADVICE : "Give one like o-3b4 or G-2027A-0123-Q-0001.";
  throw new InputError(`${quote(id)} names no observation in GPP. ${advice}`, { service: SERVICE });
}
