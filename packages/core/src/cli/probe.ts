import type { CallOptions } from "../call-options.ts";
import type { ClientOptions } from "../settings.ts";

/**
 * One small read through the facility's own client, which throws as it would for a user.
 * Pass `options` both to the factory and to the call. A call that is not `safe` is stopped.
 */
export type ProbeRead = (options: ClientOptions & CallOptions) => Promise<unknown>;

/**
 * How `aeon doctor` tries a facility's service. Settings go by their last words: `TOKEN` stands for
 * `AEON_<ID>_TOKEN`.
 *
 * @example
 * ```ts
 * import type { Probe } from "@aeon/core/cli";
 * import { lco } from "@aeon/lco";
 *
 * const probe: Probe = {
 *   credentials: ["TOKEN"],
 *   read: (options) => lco(options).instruments(options),
 *   readSignedIn: (options) => lco(options).profile(options),
 * };
 * ```
 */
export interface Probe {
  /** A read that needs no account. Leave it out where the service has none. */
  read?: ProbeRead;
  /** A read that fails on wrong credentials. It is made in place of `read` when all are set. */
  readSignedIn?: ProbeRead;
  /** The settings that make up an account. */
  credentials?: readonly string[];
  /** Settings without which there is nothing to try, such as an `API_ROOT` that has no default. */
  needs?: readonly string[];
  /** The facility whose credentials and roots stand in where this one's are not set. */
  fallbackId?: string | undefined;
  /** What every user should know of the service, a sentence or two each. They are shown as warnings. */
  cautions?: readonly string[];
  /** When each set of bundled facts was current: `{ instruments: "2026-07-04" }`. */
  facts?: Readonly<Record<string, string>> | undefined;
}
