import { readWaitMs } from "../requests/waiting.ts";
import type { ClientOptions } from "../settings.ts";

/** How a client deals with a submission whose reply was lost. */
export interface RecoveryOptions {
  /** How long to keep looking for it. Default: `AEON_<ID>_RECOVERY_MS`, then 8,000. */
  recoveryMs?: number | undefined;
  /**
   * How long it may still appear. A later call with a journal sends it again only after that.
   * Default: `AEON_<ID>_SETTLE_MS`, then 60,000 or what the facility's page says.
   */
  settleMs?: number | undefined;
}

/** The waits of a recovery. */
export interface RecoveryTimes {
  /** How long to keep looking before the outcome is called unknown. */
  recoveryMs: number;
  /** How long the facility may still be at work on a call that was lost. */
  settleMs: number;
}

const DEFAULT_RECOVERY_MS = 8000;
const DEFAULT_SETTLE_MS = 60_000;

/**
 * Reads the waits from a client's options and settings.
 * @param extraSettleMs - Added to the default, for a request that takes the facility long.
 * @throws ConfigurationError
 */
export function recoveryTimes(
  service: string,
  options: ClientOptions & RecoveryOptions,
  extraSettleMs = 0,
): RecoveryTimes {
  return {
    recoveryMs: readWaitMs(service, options, "recoveryMs", DEFAULT_RECOVERY_MS),
    settleMs: readWaitMs(service, options, "settleMs", DEFAULT_SETTLE_MS + extraSettleMs),
  };
}
