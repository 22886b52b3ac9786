import { ConfigurationError } from "./errors.ts";

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** What every client takes, beside its credentials. */
export interface ClientOptions {
  /** Default: `AEON_<ID>_API_ROOT`, then the service's public address. */
  apiRoot?: string | undefined;
  /** Default: the global `fetch`. */
  fetch?: typeof fetch | undefined;
  /** Limit on one attempt, body included. Default: `AEON_<ID>_TIMEOUT_MS`, then 60,000. */
  timeoutMs?: number | undefined;
  /** Further attempts at a call that is safe to repeat. Default: `AEON_<ID>_RETRIES`, then 3. */
  retries?: number | undefined;
  /** Where `AEON_*` settings are looked up. Default: `process.env`, where there is one. */
  env?: Environment | undefined;
}

/** The variable behind a setting: `("lco", "TOKEN")` gives `AEON_LCO_TOKEN`. */
export function settingName(service: string, setting: string): string {
  return `AEON_${service}_${setting}`.toUpperCase().replaceAll("-", "_");
}

/** The value of `AEON_<SERVICE>_<SETTING>`. A blank one counts as unset. */
export function readSetting(
  service: string,
  setting: string,
  env: Environment = globalThis.process?.env ?? {},
): string | undefined {
  return env[settingName(service, setting)]?.trim() || undefined;
}

/** As {@link readSetting}, for a whole number of at least `min`. */
export function readCount(
  service: string,
  setting: string,
  min: number,
  env?: Environment,
): number | undefined {
  const text = readSetting(service, setting, env);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min) return Number(text);
  throw new ConfigurationError(
    `${settingName(service, setting)} must be a whole number of at least ${min}, not "${text}".`,
    { service },
  );
}
