import { ConfigurationError } from "../errors.ts";
import { type ClientOptions, readSetting, settingName } from "../settings.ts";
import { sleep } from "../sleep.ts";
import { quote } from "../words.ts";

const FIRST_PAUSE_MS = 100;

/**
 * A wait in milliseconds, from a client's options, else its settings: `waitMs` is `AEON_<ID>_WAIT_MS`.
 * @throws ConfigurationError unless it is a number of at least 0.
 */
export function readWaitMs<Name extends string>(
  service: string,
  options: ClientOptions & { [Key in Name]?: number | undefined },
  name: Name,
  defaultMs: number,
): number {
  const setting = name.replace(/[A-Z]/g, "_$&");
  const given = options[name] ?? readSetting(service, setting, options.env) ?? defaultMs;
  if (Number(given) >= 0) return Number(given);
  throw new ConfigurationError(
    `${name}, or ${settingName(service, setting)}, must be a number of at least 0, not ${quote(given)}.`,
    { service },
  );
}

/**
 * The turns at which to ask whether a service has finished. The first is at once and the last at the
 * limit, and the pauses between them double. Each turn gives the milliseconds waited so far.
 */
export async function* pollingTurns(
  limitMs: number,
  longestPauseMs: number,
  signal?: AbortSignal,
): AsyncGenerator<number> {
  const start = performance.now();
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, longestPauseMs)) {
    yield performance.now() - start;
    const leftMs = limitMs - (performance.now() - start);
    if (leftMs <= 0) return;
    await sleep(Math.min(pauseMs, leftMs), signal);
  }
}
