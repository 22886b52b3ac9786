import { ConfigurationError, type Environment, proxyFor, readSetting } from "@aeon/core";
import { guardCalls, type ProbeRead } from "@aeon/core/cli";
import { type Finding, info } from "./finding.ts";
import { redactUrl } from "./redact.ts";
import { missing, type Patient } from "./setup.ts";
import { describeFailure, describeSuccess } from "./verdict.ts";

/** Unless the user has set their own, so that a dead service does not hold up the report. */
const TIMEOUT_MS = 20_000;

const notTried = (reason: string): Finding => info("not-tried", `Nothing was tried: ${reason}.`);

export function describeRoute(url: URL, env: Environment): Finding {
  const proxy = proxyFor(url, env);
  const way = proxy ? `through the proxy ${proxy.address} (${proxy.variable})` : "with no proxy";
  return info("proxy", `The call goes to ${redactUrl(url.origin)} ${way}.`);
}

async function attempt(
  read: ProbeRead,
  isSignedIn: boolean,
  patient: Patient,
  signal: AbortSignal,
): Promise<Finding[]> {
  const { id } = patient;
  let route: Finding | undefined;
  const env = guardCalls(patient.env, (call) => {
    if (!call.safe) throw new ConfigurationError("The probe was stopped: its call is not safe.");
    route ??= describeRoute(call.url, patient.env);
  });
  const limits = {
    ...(!readSetting(id, "TIMEOUT_MS", env) && { timeoutMs: TIMEOUT_MS }),
    ...(!readSetting(id, "RETRIES", env) && { retries: 0 }),
  };
  let outcome: Finding[];
  try {
    await read({ env, signal, ...limits });
    outcome = describeSuccess(isSignedIn);
  } catch (error) {
    signal.throwIfAborted();
    outcome = describeFailure(error, { isSignedIn, env, hasCalled: route !== undefined });
  }
  return route ? [route, ...outcome] : outcome;
}

/** Makes the one read that fits the settings, and says how it went. */
export async function tryRead(patient: Patient, signal: AbortSignal): Promise<Finding[]> {
  const { probe } = patient;
  const unset = missing(patient, probe.credentials);
  const hasAccount = Boolean(probe.credentials?.length) && unset.length === 0;
  const isSignedIn = hasAccount && probe.readSignedIn !== undefined;
  const read = isSignedIn ? probe.readSignedIn : probe.read;
  const needed = [...missing(patient, probe.needs), ...(read ? [] : unset)];
  if (needed.length > 0) return [notTried(`it needs ${needed.join(" and ")}`)];
  if (!read) return [notTried("the service has no harmless read")];

  const findings = await attempt(read, isSignedIn, patient, signal);
  if (!hasAccount || isSignedIn) return findings;
  return [...findings, info("sign-in", "The credentials were not tried: no read needs them.")];
}
