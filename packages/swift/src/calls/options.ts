import { type ClientOptions, ConfigurationError, quote, readSetting } from "@aeon/core";
import { type ProtocolVersion, SERVICE } from "../facts/service.ts";

/** Options of {@link swift}. */
export interface SwiftOptions extends ClientOptions {
  /** Default: `AEON_SWIFT_PROTOCOL`, then `"2"`. */
  protocol?: ProtocolVersion | undefined;
  /** Default: `AEON_SWIFT_USERNAME`. Without one, calls are anonymous. */
  username?: string | undefined;
  /** Version 2 also takes the password or an API key. Default: `AEON_SWIFT_SHARED_SECRET`. */
  sharedSecret?: string | undefined;
  /** Pause between looks at a queued job of version 1.2. Default 1,000. */
  pollIntervalMs?: number | undefined;
  /** How long to wait for a queued job of version 1.2. Default 120,000. */
  queueTimeoutMs?: number | undefined;
  /** Gets each warning that the service attaches to an answer. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Who is calling. */
export interface Account {
  username: string;
  secret: string;
}

/** The service's name, and secret, for nobody. */
export const ANONYMOUS = "anonymous";

export const ACCOUNT_SETTINGS = "AEON_SWIFT_USERNAME and AEON_SWIFT_SHARED_SECRET";

export function protocolVersion({ protocol, env }: SwiftOptions): ProtocolVersion {
  const version = `${protocol ?? readSetting(SERVICE, "PROTOCOL", env) ?? "2"}`;
  if (version === "2" || version === "1.2") return version;
  throw new ConfigurationError(
    `Swift's protocol (AEON_SWIFT_PROTOCOL) is 2 or 1.2, not ${quote(version)}.`,
    { service: SERVICE },
  );
}

/** The account to call with, or undefined for anonymous calls. */
export function findAccount(options: SwiftOptions): Account | undefined {
  const username = options.username ?? readSetting(SERVICE, "USERNAME", options.env);
  const secret = options.sharedSecret ?? readSetting(SERVICE, "SHARED_SECRET", options.env);
  if (username === ANONYMOUS || (!username && !secret)) return undefined;
  if (username && secret) return { username, secret };
  throw new ConfigurationError(
    `The Swift account has no ${username ? "shared secret" : "user name"}. Set both ${ACCOUNT_SETTINGS}, or neither.`,
    { service: SERVICE },
  );
}

export function callerName(options: SwiftOptions): string {
  return findAccount(options)?.username ?? ANONYMOUS;
}

/** @param purpose - What cannot be done anonymously, as the subject of a sentence. */
export function requireAccount(options: SwiftOptions, purpose: string): Account {
  const account = findAccount(options);
  if (account) return account;
  throw new ConfigurationError(`${purpose} needs a Swift account. Set ${ACCOUNT_SETTINGS}.`, {
    service: SERVICE,
  });
}
