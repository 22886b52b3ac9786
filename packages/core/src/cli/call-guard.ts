import type { Environment } from "../settings.ts";

/** Shared between copies of this package, and kept when an environment is spread into another. */
const GUARD = Symbol.for("aeon.call-guard");

/** A call that a client is about to make. */
export interface PlannedCall {
  /** The id of the service. */
  service: string;
  /** Where the call goes. */
  url: URL;
  /** The variable that sets the client's root, such as `AEON_LCO_ARCHIVE_ROOT`. */
  rootVariable: string;
  /** Whether repeating the call does no harm. */
  safe: boolean;
  /** Absent where the call carries no credentials. */
  credentials?: {
    /** The origin that gets them. */
    origin: string;
    /** The secrets that the client keeps, such as a token. */
    kept: readonly string[];
    /** The secrets of this call alone, such as a password or a signature. */
    passing: readonly string[];
  };
}

/** Sees each call before anything is sent, and throws to stop it. */
export type CallGuard = (call: PlannedCall) => void | Promise<void>;

type Guarded = Environment & { [GUARD]?: CallGuard };

export const guardOf = (env: Guarded | undefined): CallGuard | undefined => env?.[GUARD];

/**
 * A copy of an environment whose clients put each call before `guard`, after any earlier guard.
 * The guard travels with the settings because they are all that a plugin hands to its client.
 */
export function guardCalls(env: Environment, guard: CallGuard): Environment {
  const guarded: Guarded = {
    ...env,
    async [GUARD](call) {
      await guardOf(env)?.(call);
      await guard(call);
    },
  };
  return guarded;
}
