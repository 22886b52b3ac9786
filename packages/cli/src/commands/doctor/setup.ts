import { DAY_MS, type Environment, parseTime, settingName } from "@aeon/core";
import type { Probe } from "@aeon/core/cli";
import { isFromDotEnv } from "../../io/environment.ts";
import { type Finding, info, warning } from "./finding.ts";
import { shownValue } from "./redact.ts";

const STALE_AFTER_DAYS = 365;

/** A facility under examination. */
export interface Patient {
  id: string;
  probe: Probe;
  /** The facilities of its plugin. The settings of `gemini-ocs` begin as those of `gemini` do. */
  siblings: readonly string[];
  env: Environment;
}

const sourceOf = (name: string): string => (isFromDotEnv(name) ? ".env" : "the environment");

/** The variable that gives a setting its value, if any does. */
function variableFor({ id, probe, env }: Patient, setting: string): string | undefined {
  return [id, probe.fallbackId ?? id]
    .map((owner) => settingName(owner, setting))
    .find((name) => env[name]?.trim());
}

/** The variables that would have to be set for all of some settings to have a value. */
export const missing = (patient: Patient, settings: readonly string[] = []): string[] =>
  settings
    .filter((setting) => !variableFor(patient, setting))
    .map((setting) => settingName(patient.id, setting));

function settingsOf(owner: string, { env, siblings }: Patient): string[] {
  const prefix = settingName(owner, "");
  const longer = siblings
    .map((id) => settingName(id, ""))
    .filter(({ length }) => length > prefix.length);
  return Object.keys(env)
    .filter((name) => name.startsWith(prefix) && !longer.some((one) => name.startsWith(one)))
    .map((name) => name.slice(prefix.length));
}

/** Each setting that has a value, and where it came from. */
export function describeSettings(patient: Patient): Finding[] {
  const { id, probe, env } = patient;
  const inherited = settingsOf(probe.fallbackId ?? id, patient).filter((own) =>
    own.endsWith("_ROOT"),
  );
  const found = [...new Set([...settingsOf(id, patient), ...inherited])]
    .filter((setting) => !probe.credentials?.includes(setting))
    .flatMap((setting) => variableFor(patient, setting) ?? [])
    .sort()
    .map((name) => {
      const value = shownValue(name, env[name]?.trim() ?? "") ?? "set";
      return info("setting", `${name} is ${value}, from ${sourceOf(name)}.`);
    });
  return found.length > 0 ? found : [info("setting", "Every setting is at its default.")];
}

/** Whether each part of the account is set. Half an account is a slip. */
export function describeCredentials(patient: Patient): Finding[] {
  const { credentials = [] } = patient.probe;
  const ofUnset = missing(patient, credentials).length < credentials.length ? warning : info;
  return credentials.map((setting) => {
    const name = variableFor(patient, setting);
    return name
      ? info("credentials", `${name} is set, from ${sourceOf(name)}.`)
      : ofUnset("credentials", `${settingName(patient.id, setting)} is not set.`);
  });
}

export function describeFacts({ facts = {} }: Probe, now: Date): Finding[] {
  return Object.entries(facts).map(([what, date]) => {
    const days = Math.max(0, Math.floor((now.getTime() - parseTime(date).getTime()) / DAY_MS));
    const age = `The bundled ${what} date from ${date}, ${days} day${days === 1 ? "" : "s"} ago.`;
    return days > STALE_AFTER_DAYS
      ? warning("facts", `${age} Look for a newer release.`)
      : info("facts", age);
  });
}
